import { readEquation, readExpression, readTest, withinSizeLimit } from "../expression/read.ts";
import type { Scope } from "../expression/scope.ts";
import { type Expression, subtract, unknown, unknownsOf, Uses, zero } from "../expression/tree.ts";
import type { Domain } from "../geometry/domain.ts";
import { assignOwners, type BoundaryPart, type Problem, type ScalarEquation } from "../problem/problem.ts";
import { fieldsOf, type Relation, relationOf } from "../problem/relation.ts";
import { compares, withTolerance } from "../problem/tolerant.ts";
import { Refusal } from "../refusal.ts";
import { plural } from "../words.ts";
import { anything, fieldNames, sourceAt } from "./build-scope.ts";
import { type Knowns, withExactSolution } from "./exact-solution.ts";
import { periodicAxes } from "./periodic.ts";
import type { Scene } from "./schema.ts";
import { formulasOf, startingValues } from "./starting-values.ts";

const highestOrder = 6;

function interpolationProblem(scene: Scene, scope: Scope): Problem {
  const fields = fieldNames(scene);
  if (fields.length > 1) throw new Refusal("fields", "interpolation has one field.");
  if (scene.boundary?.length)
    throw new Refusal("boundary", 'interpolation takes no boundary conditions. Remove them, or give "equations".');
  const foreign = scene.time ? "time" : scene.scalars?.length ? "scalars" : undefined;
  if (foreign) throw new Refusal(foreign, 'interpolation has no use for this. Remove it, or give "equations".');
  if (scope.usage.functionals.length > 0)
    throw new Refusal(scope.usage.functionals[0].key, "in an interpolation, integral() and at() belong in measures.");
  const target =
    scene.target === undefined
      ? undefined
      : readExpression(sourceAt("target", scene.target), { scope, allowed: Uses.position });
  const equation = relationOf(target ? "target" : "data", subtract(unknown(0), target ?? zero), scope.differentiator);
  return {
    kind: "interpolation",
    fields,
    equations: [equation],
    boundary: [],
    exact: [formulasOf(scene, "exact", scope)[0] ?? target],
    initial: [[]],
    scalars: [],
    scalarEquations: [],
    periodic: periodicAxes(scene),
  };
}

function checkedRelation(key: string, residual: Expression, scope: Scope): Relation {
  let relation!: Relation;
  withinSizeLimit(key, () => (relation = relationOf(key, residual, scope.differentiator)).source);
  if (relation.order > highestOrder)
    throw new Refusal(key, `this has a derivative of order ${relation.order}; the highest allowed is ${highestOrder}.`);
  if (unknownsOf([residual]).some(({ rate = 0 }) => rate > 1 && rate !== 2))
    throw new Refusal(
      key,
      "a derivative in time may have an order up to 1, or 2. For a higher one add a field, such as v = u_t.",
    );
  return relation;
}

function readResidual(key: string, text: string, allowed: number, knowns: Knowns): Relation {
  const { left, right } = readEquation(sourceAt(key, text), { scope: knowns.scope, allowed });
  return checkedRelation(
    key,
    subtract(left, right === "auto" ? withExactSolution(left, knowns, key) : right),
    knowns.scope,
  );
}

function readRelation(key: string, text: string, allowed: number, knowns: Knowns): Relation {
  const relation = readResidual(key, text, allowed, knowns);
  if (relation.terms.length > 0) return relation;
  const isScalar = unknownsOf([relation.residual]).some((unknown) => unknown.isScalar);
  throw new Refusal(
    key,
    `no unknown field is left in this line, so it determines nothing.${isScalar ? " The equations of scalars come last, after those of the fields." : ""}`,
  );
}

function readScalarEquation(key: string, text: string, knowns: Knowns): ScalarEquation {
  const relation = readResidual(key, text, Uses.position | Uses.field | Uses.time, knowns);
  if (relation.terms.length > 0 || relation.residual.uses & Uses.position)
    throw new Refusal(
      key,
      "this is the equation of a scalar, so fields and coordinates must stand inside integral() or at().",
    );
  if (!(relation.residual.uses & Uses.field))
    throw new Refusal(key, "no unknown is left in this line, so it determines nothing.");
  return relation;
}

function boundaryOf(scene: Scene, equations: Relation[], knowns: Knowns): BoundaryPart[] {
  const { scope, domain } = knowns;
  return (scene.boundary ?? []).map(({ where, conditions, weight = 1 }, k) => {
    const key = `boundary[${k}]`;
    const test = where?.trim()
      ? readTest(sourceAt(`${key}.where`, where), { scope, allowed: Uses.position | Uses.normal })
      : undefined;
    if (test && !compares(test))
      throw new Refusal(`${key}.where`, "this compares nothing. Write a test, such as x == 1 or y > 0.");
    const relations = conditions.map((text, i) => readRelation(`${key}.conditions[${i}]`, text, anything, knowns));
    return {
      key,
      weight,
      where:
        test &&
        withinSizeLimit(`${key}.where`, () =>
          withTolerance(test, domain.tolerance, scope.dimension, scope.differentiator),
        ),
      conditions: assignOwners(relations, equations),
    };
  });
}

function checkCount(texts: string[], fields: string[], scalars: string[]): void {
  if (texts.length === fields.length + scalars.length) return;
  const bare = texts.length >= fields.length ? scalars[texts.length - fields.length] : undefined;
  if (bare !== undefined)
    throw new Refusal(
      "equations",
      `the scalar ${bare} has no equation. Add one after those of the fields, such as integral(${fields[0]}) = 1.`,
    );
  const ofScalars = scalars.length > 0 ? ` and ${plural(scalars.length, "scalar")} (${scalars.join(", ")})` : "";
  throw new Refusal(
    "equations",
    `there must be one for each field${ofScalars && " and scalar"}, but there are ${plural(texts.length, "equation")} and ${plural(fields.length, "field")} (${fields.join(", ")})${ofScalars}.`,
  );
}

function differentialProblem(scene: Scene, texts: string[], scope: Scope, domain: Domain): Problem {
  const [fields, scalars] = [fieldNames(scene), scene.scalars ?? []];
  checkCount(texts, fields, scalars);
  const exact = formulasOf(scene, "exact", scope);
  const initial = startingValues(scene, scope, exact);
  const knowns = { problem: { fields, scalars, exact }, scope, domain };

  const equations = fields.map((_, k) => readRelation(`equations[${k}]`, texts[k], anything & ~Uses.normal, knowns));
  const named = texts
    .slice(fields.length)
    .map((text, k) => readScalarEquation(`equations[${fields.length + k}]`, text, knowns));
  const absent = fields.find((_, field) => !equations.some((equation) => fieldsOf(equation).includes(field)));
  if (absent) throw new Refusal("equations", `the field ${absent} occurs in no equation.`);
  const boundary = boundaryOf(scene, equations, knowns);
  const functionals = scope.usage.functionals.map(({ key, operand, point }): ScalarEquation => ({
    ...checkedRelation(key, operand, scope),
    over: point ?? "domain",
  }));

  const lines = [...equations, ...named, ...functionals, ...boundary.flatMap(({ conditions }) => conditions)];
  const used = new Set(unknownsOf(lines.map(({ residual }) => residual)).map(({ field }) => field));
  const idle = scalars.findIndex((_, k) => !used.has(fields.length + k));
  if (idle >= 0)
    throw new Refusal(
      `scalars[${idle}]`,
      `${scalars[idle]} occurs in no equation or condition, so nothing determines it.`,
    );
  const scalarEquations = [...named, ...functionals];
  return {
    kind: "differential",
    fields,
    equations,
    boundary,
    exact,
    initial,
    scalars,
    scalarEquations,
    periodic: periodicAxes(scene),
  };
}
export function buildProblem(scene: Scene, scope: Scope, domain: Domain): Problem {
  const given = (["equations", "target", "data"] as const).filter((key) => scene[key] !== undefined);
  if (given.length === 0)
    throw new Refusal(
      "equations",
      'there is nothing to solve. Give "equations", a "target" to interpolate, or "data".',
    );
  if (given.length > 1) throw new Refusal(given[1], `a scene has "${given[0]}" or "${given[1]}", not both.`);
  return scene.equations
    ? differentialProblem(scene, scene.equations, scope, domain)
    : interpolationProblem(scene, scope);
}
