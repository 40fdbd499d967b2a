import { type CellRule, cellRule, cellsBetween, polygonRule } from "../../geometry/cell-rule.ts";
import { type Break, Cutter } from "../../geometry/cutter.ts";
import type { Domain } from "../../geometry/domain.ts";
import { evenlySpaced } from "../../geometry/grid.ts";
import { isOnBoundary, lengthOf, moved, type Point, pointAt, type Points } from "../../geometry/points.ts";
import { gaussRule } from "../../geometry/quadrature.ts";
import type { Spacing } from "../../trial/local/stencils.ts";
import { type TestFunction, testFunctions } from "./test-functions.ts";

export interface RegionSettings {
  region: "disc" | "box";
  /** The radius or half-width, in spacings. */
  regionSize: number;
  /** Make an interior node's disc smaller where it would cross the boundary. */
  shrink: boolean;
  testFunction: keyof typeof testFunctions;
  /** How a box is split for quadrature: so many cells an axis, cells no larger than the spacing, or at the test function's knots. */
  cells: number | "spacing" | "knots";
  /** Gauss points an axis in each cell. */
  gaussPoints: number;
}

/** A node's test region before it is cut to the domain. */
export interface TestRegion {
  shape: "disc" | "box";
  center: Point;
  radii: Point;
}

/** A disc that the boundary cuts becomes a polygon with this many sides. */
const discSides = 32;

/** The intervals, discs or boxes of a local weak form, with their quadrature and test functions. */
export class TestRegions {
  readonly isFlat: boolean;
  private readonly domain: Domain;
  private readonly nodes: Points;
  private readonly spacing: Spacing;
  private readonly settings: RegionSettings;
  private readonly profile: TestFunction;
  private readonly cutter?: Cutter;

  constructor(
    domain: Domain,
    nodes: Points,
    spacing: Spacing,
    settings: RegionSettings,
    breaks: readonly Break[] = [],
  ) {
    [this.domain, this.nodes, this.spacing, this.settings] = [domain, nodes, spacing, settings];
    this.profile = testFunctions[settings.testFunction];
    this.isFlat = settings.testFunction === "heaviside";
    if (domain.dimension === 2) this.cutter = new Cutter(domain, domain.spacingFor(nodes.count) / 6, breaks);
  }

  regionOf(node: number): TestRegion {
    const { region, regionSize, shrink } = this.settings;
    const center = pointAt(this.nodes, node);
    const radii = this.spacing(node).map((step) => regionSize * step);
    if (region === "box" || !this.cutter) return { shape: "box", center, radii };
    const full = Math.min(...radii);
    const radius =
      shrink && !isOnBoundary(this.nodes, node) ? Math.max(full / 20, this.cutter.clearance(center, full)) : full;
    return { shape: "disc", center, radii: [radius, radius] };
  }

  /** The test function and its gradient at a point of the region. */
  testAt({ shape, center, radii }: TestRegion, point: Point): number[] {
    const offsets = point.map((value, axis) => (value - center[axis]) / radii[axis]);
    if (shape === "disc") {
      const r = lengthOf(offsets);
      const [value, slope] = this.profile.at(r);
      return [value, ...offsets.map((offset) => (r === 0 ? 0 : (slope * offset) / (r * radii[0])))];
    }
    const products = [1];
    for (let axis = 0; axis < offsets.length; axis++) {
      const [value, slope] = this.profile.at(Math.abs(offsets[axis]));
      products.push((products[0] * Math.sign(offsets[axis]) * slope) / radii[axis]);
      for (let k = 0; k <= axis; k++) products[k] *= value;
    }
    return products;
  }

  ruleOf(node: number, region: TestRegion): CellRule {
    return region.shape === "disc" ? this.discRule(region) : this.boxRule(node, region);
  }

  private discRule({ center, radii: [radius] }: TestRegion): CellRule {
    const { gaussPoints } = this.settings;
    const direction = (k: number, count: number): Point => [
      Math.cos((2 * Math.PI * k) / count),
      Math.sin((2 * Math.PI * k) / count),
    ];
    if (this.cutter!.clearance(center, radius) < (1 - 1e-9) * radius) {
      const corners = Array.from({ length: discSides }, (_, k) => moved(center, direction(k, discSides), radius));
      return polygonRule(this.cutter!, corners, center, gaussPoints + (this.isFlat ? 0 : 2), this.isFlat ? 1 : 2);
    }
    const angles = 4 * gaussPoints;
    const normals = Array.from({ length: angles }, (_, k) => direction(k + 0.5, angles));
    const rings = [0, ...this.profile.knots.filter((knot) => knot > 0), 1];
    const radial = rings
      .slice(1)
      .flatMap((outer, k) =>
        gaussRule(gaussPoints).map(([t, share]) => [
          radius * (rings[k] + t * (outer - rings[k])),
          radius * share * (outer - rings[k]),
        ]),
      );
    const step = (2 * Math.PI) / angles;
    return {
      volume: normals.flatMap((normal) =>
        radial.map(([r, share]) => ({ point: moved(center, normal, r), weight: r * share * step })),
      ),
      edge: this.isFlat
        ? normals.map((normal) => ({ point: moved(center, normal, radius), weight: radius * step, normal }))
        : [],
      boundary: [],
    };
  }

  private boxRule(node: number, { center, radii }: TestRegion): CellRule {
    const { domain, settings } = this;
    const lines = center.map((middle, axis) => {
      const [low, high] = [
        Math.max(domain.min[axis], middle - radii[axis]),
        Math.min(domain.max[axis], middle + radii[axis]),
      ];
      if (settings.cells === "spacing")
        return [...evenlySpaced(low, high, Math.ceil((high - low) / this.spacing(node)[axis] - 1e-9) + 1)];
      if (settings.cells !== "knots") return [...evenlySpaced(low, high, settings.cells + 1)];
      const knots = new Set(
        [0, ...this.profile.knots].flatMap((knot) => [middle - knot * radii[axis], middle + knot * radii[axis]]),
      );
      return [
        low,
        ...[...knots]
          .filter((x) => x > low + domain.tolerance && x < high - domain.tolerance)
          .toSorted((a, b) => a - b),
        high,
      ];
    });
    const rules = cellsBetween(lines).map(([min, max]) =>
      cellRule(domain, this.cutter, min, max, settings.gaussPoints),
    );
    const isOnOuterSide = ({ point, normal }: { point: Point; normal?: Point }): boolean =>
      lines.some((line, axis) => Math.abs(normal![axis]) > 0.5 && point[axis] === line.at(normal![axis] > 0 ? -1 : 0));
    return {
      volume: rules.flatMap(({ volume }) => volume),
      edge: this.isFlat ? rules.flatMap(({ edge }) => edge).filter(isOnOuterSide) : [],
      boundary: rules.flatMap(({ boundary }) => boundary),
    };
  }
}
