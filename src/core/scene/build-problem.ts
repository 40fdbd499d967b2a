import { readEquation, readExpression, readTest, withinSizeLimit } from "../expression/read.ts";
import type { Scope } from "../expression/scope.ts";
import { type Expression, rewrite, subtract, unknown, Uses, zero } from "../expression/tree.ts";
import type { Domain } from "../geometry/domain.ts";
import { assignOwners, type BoundaryPart, type Problem } from "../problem/problem.ts";
import { fieldsOf, linearRelation, type Relation } from "../problem/relation.ts";
import { compares, withTolerance } from "../problem/tolerant.ts";
import { Refusal } from "../refusal.ts";
import { plural, suggestion } from "../words.ts";
import { anything, fieldNames, sourceAt } from "./build-scope.ts";
import type { Scene } from "./schema.ts";

const highestOrder = 6;

function expressionsByField(scene: Scene, section: "exact" | "initial", scope: Scope): (Expression | undefined)[] {
  const fields = fieldNames(scene);
  const expressions: (Expression | undefined)[] = fields.map(() => undefined);
  for (const [name, text] of Object.entries(scene[section] ?? {})) {
    const key = `${section}.${name}`;
    if (!fields.includes(name))
      throw new Refusal(
        key,
        `"${name}" is not a field.${suggestion(name, fields) || ` The fields are ${fields.join(", ")}.`}`,
      );
    expressions[fields.indexOf(name)] = readExpression(sourceAt(key, text), { scope, allowed: Uses.position });
  }
  return expressions;
}

/** An expression with the exact solution in place of the fields. */
export function withExactSolution(
  expression: Expression,
  { fields, exact }: Pick<Problem, "fields" | "exact">,
  scope: Scope,
  key: string,
): Expression {
  return withinSizeLimit(key, () =>
    rewrite(expression, (node) => {
      if (node.kind !== "unknown") return node;
      const solution = exact[node.field];
      if (solution) return scope.differentiator.repeatedly(solution, node.derivative);
      throw new Refusal(
        key,
        `this needs an exact solution for ${fields[node.field]}. Give one under "exact", or type the right side out.`,
      );
    }),
  );
}

function interpolationProblem(scene: Scene, scope: Scope): Problem {
  const fields = fieldNames(scene);
  if (fields.length > 1) throw new Refusal("fields", "interpolation has one field.");
  if (scene.boundary?.length)
    throw new Refusal("boundary", 'interpolation takes no boundary conditions. Remove them, or give "equations".');
  const target =
    scene.target === undefined
      ? undefined
      : readExpression(sourceAt("target", scene.target), { scope, allowed: Uses.position });
  const equation = linearRelation(
    target ? "target" : "data",
    subtract(unknown(0), target ?? zero),
    scope.differentiator,
  );
  return {
    kind: "interpolation",
    fields,
    equations: [equation],
    boundary: [],
    exact: [expressionsByField(scene, "exact", scope)[0] ?? target],
  };
}

function differentialProblem(scene: Scene, texts: string[], scope: Scope, domain: Domain): Problem {
  const fields = fieldNames(scene);
  if (texts.length !== fields.length) {
    throw new Refusal(
      "equations",
      `there must be one for each field, but there are ${plural(texts.length, "equation")} and ${plural(fields.length, "field")} (${fields.join(", ")}).`,
    );
  }
  const exact = expressionsByField(scene, "exact", scope);
  expressionsByField(scene, "initial", scope);

  const readRelation = (key: string, text: string, allowed: number): Relation => {
    const { left, right } = readEquation(sourceAt(key, text), { scope, allowed });
    const residual = subtract(left, right === "auto" ? withExactSolution(left, { fields, exact }, scope, key) : right);
    let relation!: Relation;
    withinSizeLimit(key, () => (relation = linearRelation(key, residual, scope.differentiator)).source);
    if (relation.order > highestOrder)
      throw new Refusal(
        key,
        `this has a derivative of order ${relation.order}; the highest allowed is ${highestOrder}.`,
      );
    return relation;
  };
  const equations = texts.map((text, k) => readRelation(`equations[${k}]`, text, Uses.position | Uses.field));
  const absent = fields.find((_, field) => !equations.some((equation) => fieldsOf(equation).includes(field)));
  if (absent) throw new Refusal("equations", `the field ${absent} occurs in no equation.`);

  const boundary = (scene.boundary ?? []).map(({ where, conditions, weight = 1 }, k): BoundaryPart => {
    const key = `boundary[${k}]`;
    const test = where?.trim()
      ? readTest(sourceAt(`${key}.where`, where), { scope, allowed: Uses.position | Uses.normal })
      : undefined;
    if (test && !compares(test))
      throw new Refusal(`${key}.where`, "this compares nothing. Write a test, such as x == 1 or y > 0.");
    const relations = conditions.map((text, i) => readRelation(`${key}.conditions[${i}]`, text, anything));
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
  return { kind: "differential", fields, equations, boundary, exact };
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
