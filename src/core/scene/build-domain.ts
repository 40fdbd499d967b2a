import { TooLarge } from "../expression/derivative.ts";
import { readExpression, readTest } from "../expression/read.ts";
import type { Scope } from "../expression/scope.ts";
import { coordinate, postOrder, Uses } from "../expression/tree.ts";
import { Domain } from "../geometry/domain.ts";
import { implicit } from "../geometry/implicit.ts";
import { type Bounds, distance, extentsOf, type Point } from "../geometry/points.ts";
import { polar } from "../geometry/polar.ts";
import { ball, box, crossingSides, polygon, signedArea } from "../geometry/primitives.ts";
import { combine, type Shape } from "../geometry/shape.ts";
import { Refusal } from "../refusal.ts";
import { briefPoint, plural } from "../words.ts";
import { dimensionOfDomain, sourceAt } from "./build-scope.ts";
import type { DomainSpec, Scene } from "./schema.ts";

export function checkBounds({ min, max }: Bounds, dimension: number, key: string): void {
  if (min.length !== dimension || max.length !== dimension)
    throw new Refusal(key, `"min" and "max" must each have ${plural(dimension, "number")}.`);
  min.forEach((low, axis) => {
    const extent = max[axis] - low;
    if (!(extent > 0)) throw new Refusal(`${key}.max[${axis}]`, `must be greater than min[${axis}], which is ${low}.`);
  });
  ofUsableSize({ min, max }, key);
}

function ofUsableSize<Sized extends Bounds>(sized: Sized, key: string): Sized {
  if (
    extentsOf(sized).every(
      (extent, axis) => extent >= Math.max(1e-100, 1e-9 * Math.abs(sized.min[axis])) && extent <= 1e100,
    )
  )
    return sized;
  throw new Refusal(key, "this size is beyond double precision. Shift or rescale the coordinates.");
}

function checkedVertices(given: Point[], key: string): Point[] {
  const vertices = given.filter((vertex, i) => distance(vertex, given[(i + 1) % given.length]) > 0);
  const crossing = crossingSides(vertices)?.map((i) => briefPoint(vertices[i]));
  if (crossing)
    throw new Refusal(
      key,
      `the sides that start at ${crossing.join(" and ")} cross. List the vertices in order round the polygon.`,
    );
  if (signedArea(vertices) === 0) throw new Refusal(key, "the vertices enclose no area.");
  return vertices;
}

function buildShape(spec: DomainSpec, scope: Scope, key: string): Shape {
  if (dimensionOfDomain(spec) !== scope.dimension)
    throw new Refusal(key, `this part does not have ${plural(scope.dimension, "dimension")}, as the first one has.`);
  if ("min" in spec) checkBounds(spec, scope.dimension, key);
  switch (spec.type) {
    case "box":
      return box(spec.min, spec.max);
    case "ball":
      return ofUsableSize(ball(spec.center, spec.radius), key);
    case "polygon":
      return ofUsableSize(polygon(checkedVertices(spec.vertices, `${key}.vertices`)), key);
    case "polar": {
      const theta = coordinate(0);
      const radius = readExpression(sourceAt(`${key}.radius`, spec.radius), {
        scope: scope.with({ theta }),
        allowed: Uses.position,
      });
      if (postOrder([radius]).some((node) => node.kind === "coordinate" && node !== theta)) {
        throw new Refusal(`${key}.radius`, "the radius may depend on theta and parameters, but not on x, y or r.");
      }
      return ofUsableSize(polar(spec.center ?? [0, 0], radius, `${key}.radius`), key);
    }
    case "implicit":
      return implicit(
        readTest(sourceAt(`${key}.inside`, spec.inside), { scope, allowed: Uses.position }),
        spec,
        `${key}.inside`,
      );
    default:
      return combine(
        spec.type,
        spec.of.map((part, i) => buildShape(part, scope, `${key}.of[${i}]`)),
      );
  }
}

// Tracing a boundary costs more than a small solve, and the domain seldom changes while something is dragged.
let latest: { description: string; domain: Domain } | undefined;

export function buildDomain(spec: DomainSpec, scene: Scene, scope: Scope): Domain {
  const geometry = JSON.stringify(spec);
  const description = /"polar"|"implicit"/.test(geometry)
    ? JSON.stringify([spec, scene.parameters, scene.definitions, scene.fields])
    : geometry;
  if (latest?.description === description) return latest.domain;
  try {
    latest = { description, domain: new Domain(buildShape(spec, scope, "domain")) };
  } catch (error) {
    throw error instanceof TooLarge
      ? new Refusal("domain", "its formula is too large to find normals from. Simplify it.")
      : error;
  }
  return latest.domain;
}
