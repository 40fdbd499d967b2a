import type { Bounds } from "../../core/geometry/points.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { without } from "../state/edits.ts";
import { mentions } from "../state/mentions.ts";

// Changes that take a scene into time, and out again.

const rateInTime = /_[xyz]*t[xyzt]*$|^(dt|caputo)$/;

/** The sign is such that a Laplacian written first diffuses, and the old solution is the new one's steady state. */
function evolving(equation: string, field: string): string {
  const [left, right = "0"] = equation.split(/(?<![<>=!])=(?!=)/).map((side) => side.trim());
  if (left.startsWith("-")) return `${field}_t - ${left.slice(1).trim()} = ${right}`;
  if (right === "auto") return `${field}_t - (${left}) = auto`;
  return `${field}_t = ${left}${right === "0" ? "" : ` - (${right})`}`;
}

function bumpIn({ min, max }: Bounds): string {
  const tidy = (value: number): number => Number(value.toPrecision(3));
  const width = Math.min(...min.map((low, axis) => max[axis] - low));
  const squares = min.map((low, axis) => {
    const [name, middle] = ["xyz"[axis], tidy((low + max[axis]) / 2)];
    return middle === 0 ? `${name}^2` : `(${name} ${middle < 0 ? "+" : "-"} ${Math.abs(middle)})^2`;
  });
  return `exp(-${tidy(40 / width ** 2)}*${squares.length > 1 ? `(${squares.join(" + ")})` : squares[0]})`;
}

/** Equations with no derivative in time get one. What has nothing to start from gets a bump, if it is the first field, or 0. */
export function withTime(scene: Scene, bounds?: Bounds): Scene {
  const { fields = ["u"], scalars = [], exact = {} } = scene;
  const isEvolving = mentions(scene, rateInTime);
  const equations = scene.equations?.map((text, k) => (isEvolving || !fields[k] ? text : evolving(text, fields[k])));
  const starts = [...fields, ...scalars.filter((name) => mentions(scene, `${name}_t`))].flatMap((name, k) =>
    name in exact ? [] : [[name, k === 0 && bounds ? bumpIn(bounds) : k < fields.length ? "0" : "1"]],
  );
  const initial = { ...Object.fromEntries(starts), ...scene.initial };
  return { ...without(scene, "nonlinear"), equations, initial, time: { end: 1 } };
}

/** A derivative in time that leads an equation goes with it. Any other is left for its author to remove. */
export function withoutTime(scene: Scene): Scene {
  const equations = scene.equations?.map((text) =>
    text
      .replace(/^\s*\p{L}[\p{L}\d]*_tt?\s*=/u, "0 =")
      .replace(/^\s*\p{L}[\p{L}\d]*_tt?\s*([+-])\s*/u, (_, sign) => (sign === "-" ? "-" : "")),
  );
  return { ...without(scene, "time", "initial"), equations };
}
