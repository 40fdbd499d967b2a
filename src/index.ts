export { kernelNames } from "./core/kernels/catalog.ts";
export { limits } from "./core/limits.ts";
export { Refusal, type Remedy, type Span, type Warning } from "./core/refusal.ts";
export { parseScene } from "./core/scene/parse-scene.ts";
export type { Norms, Result } from "./core/scene/result.ts";
export type { Scene } from "./core/scene/schema.ts";
export { solve, type SolveOptions } from "./core/scene/solve.ts";
export type { Progress } from "./core/task.ts";
export {
  type ColumnSelection,
  type MatrixInput,
  selectColumns,
  type SelectColumnsOptions,
} from "./core/solvers/greedy/select-columns.ts";
