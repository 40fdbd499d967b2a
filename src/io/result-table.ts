import type { Norms, Result } from "../core/scene/result.ts";
import type { Scene } from "../core/scene/schema.ts";
import type { Cell } from "./csv.ts";
import { writeLatex } from "./latex.ts";

type Row = [name: string, value: Cell];

const mostProbes = 20;

const normRows = (name: string, norms?: Norms): Row[] => [
  [`Max ${name}`, norms?.max],
  [`RMS ${name}`, norms?.rms],
];

/** The settings and figures of one solve. */
export function resultLatex(scene: Scene, result: Result): string {
  const { method, error = {}, probes } = result;
  const rows: Row[] = [
    ["Method", method.name],
    ["Kernel", method.kernel],
    ["ε", method.epsilon],
    ["Polynomial degree", method.degree < 0 ? "none" : method.degree],
    ["Smoothing", method.smoothing],
    ["Solver", method.solver],
    ["Nodes", result.nodes],
    ["Columns chosen", result.selected],
    ["Condition number", result.condition],
    ...Object.entries(error).flatMap(([field, norms]) => normRows(`error of ${field}`, norms)),
    ...(scene.equations ? normRows("residual", result.residual?.equation) : normRows("misfit", result.misfit)),
    ["Leave-one-out error", result.leaveOneOut],
    ...Object.entries({ ...result.scalars, ...result.measures }),
    ...Object.entries(probes).flatMap(([field, values]) =>
      values.slice(0, mostProbes).map((value, k): Row => [`${field}(${scene.probes![k].join(", ")})`, value]),
    ),
    ["Status", result.status],
  ];
  const known = rows.filter(([, value]) => value !== undefined);
  return writeLatex(["Quantity", "Value"], known, { caption: scene.title, digits: 4 });
}
