import { type Place, stepBetween } from "../../geometry/interval-map.ts";
import type { End } from "../../problem/two-point.ts";

/** A point of a mesh, with the equation there as u_xx + convection*u_x + reaction*u = source. */
export interface Station extends Place {
  convection: number;
  reaction: number;
  source: number;
}

/** The mean over a cell of the test function that solves psi'' = z*psi', is 1 at the left and 0 at the right. */
function leftShare(z: number): number {
  return Math.abs(z) < 1e-3 ? 0.5 + z / 12 : 1 / (1 - Math.exp(-z)) - 1 / z;
}

/**
 * Exponentially fitted differences of second order, which are stable on cells of any Péclet number. The tridiagonal
 * system is eliminated in terms of the rise d over each cell, so that cells of 1e-18 beside cells of 1e-3 lose no digits.
 */
export function fittedDifferences(
  stations: readonly Station[],
  [first, last]: readonly Pick<End, "value" | "slope" | "source">[],
): Float64Array {
  const cells = stations.length - 1;
  // d = gains*u + offsets, with u at the cell's right end.
  const [gains, offsets] = [new Float64Array(cells), new Float64Array(cells)];
  // What lies to the left adds stiffness*u + load to a station's balance.
  let [stiffness, load] = [first.value / first.slope, -first.source / first.slope];
  for (let i = 0; i < cells; i++) {
    const a = stations[i];
    const b = stations[i + 1];
    const h = stepBetween(a, b);
    const share = leftShare((h * (a.convection + b.convection)) / 2);
    // Each end weights the equation at itself and, on the upwind side only, at the other end.
    const aFar = h * share * Math.max(0, share - 0.5);
    const bFar = h * (1 - share) * Math.max(0, 0.5 - share);
    const aOwn = h * share - aFar;
    const bOwn = h * (1 - share) - bFar;
    if (i === 0 && first.slope === 0) {
      gains[i] = 1;
      offsets[i] = -first.source / first.value;
    } else {
      const ofRise = (1 + aOwn * a.convection + aFar * b.convection) / h + aFar * b.reaction;
      const ofValue = stiffness + aOwn * a.reaction + aFar * b.reaction;
      gains[i] = ofValue / (ofValue - ofRise);
      offsets[i] = (load - aOwn * a.source - aFar * b.source) / (ofValue - ofRise);
    }
    const ofRise = (bOwn * b.convection + bFar * a.convection - 1) / h - bFar * a.reaction;
    stiffness = ofRise * gains[i] + bOwn * b.reaction + bFar * a.reaction;
    load = ofRise * offsets[i] - bOwn * b.source - bFar * a.source;
  }
  const values = new Float64Array(cells + 1);
  values[cells] =
    last.slope === 0
      ? last.source / last.value
      : (last.source + last.slope * load) / (last.value - last.slope * stiffness);
  for (let i = cells - 1; i >= 0; i--) values[i] = values[i + 1] - (gains[i] * values[i + 1] + offsets[i]);
  return values;
}
