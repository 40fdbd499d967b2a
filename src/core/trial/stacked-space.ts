import { orderOf, plainUnknown, type Unknown } from "../expression/tree.ts";
import { zeros } from "../linalg/matrix.ts";
import { indexRange } from "../linalg/vector.ts";
import type { Shapes, Sites } from "./local/basis.ts";
import type { TrialSpace } from "./space.ts";

/** At site i, entry j has the column `start + shapes[i].stencil[j]` and the value `shapes[i].values[slot*length + j]`. */
export interface SparseRows {
  shapes: Shapes[];
  slot: number;
  start: number;
}

/** A trial space that gives its matrices row by row. */
export interface RowSpace extends TrialSpace {
  /** Its rows are short, and so worth keeping. */
  isSparse: boolean;
  /** For each of the unknowns, its row at every site. */
  rowsAt(sites: Sites, unknowns: readonly Unknown[]): SparseRows[];
  /** If the coefficients of this unknown are its values at the nodes, the column of the first. */
  nodalStart(unknown: Unknown): number | undefined;
}

/**
 * The fields' coefficients and then the scalars make up one level. There is a level for each order of derivative in time,
 * so an equation is a function of one long vector, whatever scheme ties its levels together.
 */
export interface StackedSpace extends RowSpace {
  levelSize: number;
  /** The order of each level, from 0 up. */
  rates: readonly number[];
  firstScalar: number;
  /** The first column of an unknown's level. */
  offsetOf(unknown: Unknown): number;
}

const scalarShape: Shapes = { stencil: Int32Array.of(0), values: Float64Array.of(1) };

export function stackedSpace(space: RowSpace, fields: number, scalars: number, rates: readonly number[]): StackedSpace {
  const levelSize = space.size + scalars;
  const offsetOf = ({ rate = 0 }: Unknown): number => rates.indexOf(rate) * levelSize;
  const columnOf = (unknown: Unknown): number => offsetOf(unknown) + space.size + unknown.field - fields;
  const isField = ({ field }: Unknown): boolean => field < fields;
  return {
    isSparse: space.isSparse,
    levelSize,
    rates,
    offsetOf,
    firstScalar: space.size,
    size: rates.length * levelSize,
    addMatrix: (target, points, operator, columns) =>
      space.addMatrix(target, points, operator.filter(isField), columns),
    nodalStart(unknown) {
      const start = isField(unknown) ? space.nodalStart(unknown) : undefined;
      return start === undefined ? undefined : start + offsetOf(unknown);
    },
    rowsAt(sites, unknowns) {
      const ofFields = space.rowsAt(sites, unknowns.filter(isField));
      return unknowns.map((unknown) => {
        if (!isField(unknown))
          return { shapes: Array.from({ length: sites.count }, () => scalarShape), slot: 0, start: columnOf(unknown) };
        const rows = ofFields.shift()!;
        return { ...rows, start: rows.start + offsetOf(unknown) };
      });
    },
    evaluate(points, unknowns, coefficients) {
      const levels = rates.map((rate, level) => {
        const own = unknowns.filter((unknown) => isField(unknown) && (unknown.rate ?? 0) === rate);
        const part = coefficients.subarray(level * levelSize, level * levelSize + space.size);
        return own.length > 0 ? space.evaluate(points, own.map(plainUnknown), part) : [];
      });
      return unknowns.map((unknown) => {
        const level = rates.indexOf(unknown.rate ?? 0);
        if (level >= 0 && isField(unknown)) return levels[level].shift()!;
        const value = level < 0 ? NaN : orderOf(unknown.derivative) > 0 ? 0 : coefficients[columnOf(unknown)];
        return new Float64Array(points.count).fill(value);
      });
    },
  };
}

/** Any space by its dense rows, less the columns that are zero throughout. */
export function denseRowSpace(space: TrialSpace): RowSpace {
  const columns = indexRange(space.size);
  return {
    ...space,
    isSparse: false,
    nodalStart: () => undefined,
    rowsAt: (sites, unknowns) =>
      unknowns.map(({ field, derivative }) => {
        const { count } = sites;
        const matrix = zeros(count, space.size);
        space.addMatrix({ matrix, row: 0, column: 0 }, sites, [{ field, derivative }], columns);
        const stencil = columns.filter((j) =>
          matrix.data.subarray(j * count, (j + 1) * count).some((value) => value !== 0),
        );
        const shapes = Array.from({ length: count }, (_, i) => {
          const values = new Float64Array(stencil.length);
          for (let j = 0; j < stencil.length; j++) values[j] = matrix.data[i + stencil[j] * count];
          return { stencil, values };
        });
        return { shapes, slot: 0, start: 0 };
      }),
  };
}
