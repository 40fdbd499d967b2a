import { maxAbs } from "../../../src/core/linalg/vector.ts";
import { coincidentGroups } from "../../../src/core/scene/build-nodes.ts";
import type { SelectionProgress } from "../../../src/core/scene/fit.ts";
import type { Discretization } from "../../../src/core/scene/methods/method.ts";
import { columnSites, rowSites } from "../../../src/core/scene/methods/sites.ts";
import type { Model } from "../../../src/core/scene/model.ts";
import type { Drivers } from "../../../src/core/solvers/greedy/selection.ts";

export type DriverName = keyof Drivers;

/** Absolute values in 255ths of the largest, which is all that a color can show. */
export interface DriverMap {
  levels: Uint8Array;
  max: number;
}

/** One greedy step. What it had chosen are the first `rows` and `columns` of the run's lists. */
export interface Take {
  rows: number;
  columns: number;
  /** The sizes of the pools, which may grow. */
  offered: { rows: number; columns: number };
  residual: number;
  condition: number;
  /** The largest power function before this step. */
  power?: number;
  reason: string;
  /** Absent from the steps that the memory budget passes over. */
  detail?: { coefficients: Float64Array; maps: Partial<Record<DriverName, DriverMap>> };
}

/** Each time this much is spent, only a quarter as many steps keep their detail. */
const bytesPerTier = 48e6;
/** The surface and its error, on the quick mesh. */
const bytesPerPicture = 24e3;

/** `twins` are indices that share a place, as the rows of a system do. They all show their largest value. */
function mapOf(values: Float64Array, twins: number[][]): DriverMap {
  const max = maxAbs(values);
  const levels = new Uint8Array(values.length);
  for (let i = 0; i < values.length; i++) levels[i] = 0.5 + (255 * Math.abs(values[i])) / max;
  for (const group of twins) {
    const level = Math.max(...group.map((i) => levels[i] ?? 0));
    for (const i of group) levels[i] = level;
  }
  return { levels, max };
}

/** The steps of a greedy run, kept small enough to be looked at again without solving. */
export class Recording {
  readonly takes: Take[] = [];
  readonly model: Model;
  latest?: SelectionProgress;
  private twins: Record<"rows" | "columns", number[][]> = { rows: [], columns: [] };
  private bytes = 0;

  constructor(model: Model) {
    this.model = model;
  }

  add(progress: SelectionProgress): void {
    const { step, discretization } = progress;
    if (discretization !== this.latest?.discretization) this.findTwins(discretization);
    this.latest = progress;
    const { residual, condition, reason, coefficients, drivers } = step;
    const { rows, columns } = discretization.system;
    const take: Take = {
      rows: step.rows.length,
      columns: step.columns.length,
      offered: { rows, columns },
      residual,
      condition,
      power: drivers.power && maxAbs(drivers.power),
      reason,
    };
    if (this.takes.length % 4 ** Math.floor(this.bytes / bytesPerTier) === 0) {
      take.detail = { coefficients: coefficients.slice(), maps: {} };
      this.bytes += coefficients.byteLength + bytesPerPicture;
      for (const [name, values] of Object.entries(drivers) as [DriverName, Float64Array][]) {
        take.detail.maps[name] = mapOf(values, this.twins[name === "dual" ? "columns" : "rows"]);
        this.bytes += values.length;
      }
    }
    this.takes.push(take);
  }

  private findTwins(discretization: Discretization): void {
    const { form, nodes = this.model.nodes } = discretization;
    if (form.size <= nodes.count) return;
    const [rows, columns] = [rowSites, columnSites].map((sitesOf) =>
      coincidentGroups(sitesOf(discretization)).filter(({ length }) => length > 1),
    );
    this.twins = { rows, columns };
  }
}
