import { illConditioned } from "../../solvers/solver.ts";
import type { Task } from "../../task.ts";
import type { Trial } from "./criteria.ts";

/** Past this condition number a smaller value only adds noise. */
const hopeless = 1e19;

/** An ill-conditioned trial must win by this factor, since part of its lead is luck and it comes with a warning. */
const handicap = 2;

/** Minimizes over a positive number, on a logarithmic scale, and remembers every trial. Smaller values condition worse. */
export class LineSearch {
  private readonly attempt: (value: number) => Task<Trial>;
  private readonly trials: (Trial & { value: number })[] = [];

  constructor(attempt: (value: number) => Task<Trial>) {
    this.attempt = attempt;
  }

  /** The best value so far, the earliest among equals; nothing if every trial failed. */
  get best(): number | undefined {
    const rating = ({ score, condition }: Trial): number => score * (condition > illConditioned ? handicap : 1);
    const winner = this.trials.reduce((best, trial) => (rating(trial) < 0.999 * rating(best) ? trial : best));
    return winner.score < Infinity ? winner.value : undefined;
  }

  /** Where the condition number passes `limit`, interpolated between the trials on either side. */
  whereConditionPasses(limit: number): number | undefined {
    const sorted = this.trials.toSorted((a, b) => b.value - a.value);
    const k = sorted.findIndex(({ condition }) => condition > limit);
    if (k <= 0) return sorted[k]?.value;
    const [good, bad] = [sorted[k - 1], sorted[k]];
    const fraction = Math.log(limit / good.condition) / Math.log(Math.min(bad.condition, 1e300) / good.condition);
    return good.value * (bad.value / good.value) ** fraction;
  }

  *visit(value: number): Task<Trial> {
    const known = this.trials.find((trial) => Math.abs(trial.value / value - 1) < 1e-9);
    if (known) return known;
    const trial = { ...(yield* this.attempt(value)), value };
    this.trials.push(trial);
    return trial;
  }

  /** Steps down from `high` until `low`, or until rounding has plainly taken over, which is not believed above `trusted`. */
  *scan(high: number, low: number, factor: number, trusted = high): Task<void> {
    for (let value = high, lost = 0; value >= Math.min(low, high) && lost < 4; value /= factor) {
      const { condition } = yield* this.visit(value);
      if (this.best === value) lost = 0;
      else if (condition > hopeless / 100 && value <= trusted) lost += condition > hopeless ? 2 : 1;
    }
  }

  /** Tries both neighbors of the best value, then halves the step, `rounds` times. */
  *refine(factor: number, rounds: number, [low, high]: [number, number]): Task<void> {
    for (let round = 0, step = factor; round < rounds; round++, step = Math.sqrt(step)) {
      const center = this.best;
      if (center === undefined) return;
      if (center * step <= high) yield* this.visit(center * step);
      if (this.best === center && center / step >= low) yield* this.visit(center / step);
    }
  }

  /** Walks from `start` in whichever direction improves, for at most `most` steps. */
  *descend(start: number, factor: number, most: number): Task<void> {
    yield* this.visit(start);
    for (const step of [factor, 1 / factor]) {
      for (let k = 1; k <= most; k++) {
        yield* this.visit(start * step ** k);
        if (this.best !== start * step ** k) break;
      }
      if (this.best !== start) return;
    }
  }
}
