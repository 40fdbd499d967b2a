import type { Points } from "../geometry/points.ts";
import { type Matrix, zeros } from "../linalg/matrix.ts";
import { applyQTransposed, triangleCondition } from "../linalg/qr.ts";
import { solveTriangular, substitute } from "../linalg/triangular.ts";
import { dot } from "../linalg/vector.ts";
import { type Block, subBlock, withWorkspace, type Workspace } from "../linalg/workspace.ts";
import type { GaussianSeries } from "./gaussian-series.ts";
import { addTerms, axisTables, type Term, termsByWeight } from "./gaussian-terms.ts";

// RBF-QR (Fornberg, Larsson and Flyer 2011). The Gaussians at the centers are C*D*f, where f lists the terms of their
// expansion, D their weights, and C the terms at the centers. With C = Q*[R1 R2] they span the same space as
//
//     psi = f1 + inv(D1)*inv(R1)*R2*D2*f2,
//
// in which the weights, however small, meet only as ratios.

export interface StableBasis {
  series: readonly GaussianSeries[];
  /** One for each center, and then the rest. */
  leading: Term[];
  trailing: Term[];
  /** psi_j = leading[j] + the sum over k of corrections(j, k)*trailing[k] */
  corrections: Matrix;
  /** The condition number of R1, which is about what rounding errors in the basis are multiplied by. */
  condition: number;
}

/** A column of C, with the reflections so far applied. `rest` is the length of what the chosen columns leave of it. */
interface Candidate {
  term: Term;
  column: Block;
  rest: number;
  /** Once `rest` is below this, it may be all noise. */
  doubtful: number;
}

const batchSize = 48;
/** What is left of a unit column that depends on others, for each unit of them that it takes to make it. */
const noise = 8e-15;
/** Only a column with less left than this can be all noise. */
const doubtful = 1e-6;
const logNegligible = Math.log(1e-17);

const logSize = ({ term, rest }: Candidate): number => term.logWeight + Math.log(rest);

/** QR of C*D with column pivoting, where C has endless columns and D is beyond the range of doubles. */
class TermFactorization {
  readonly chosen: Term[] = [];
  readonly factors: Block;
  candidates: Candidate[] = [];
  /** The heaviest term that is not yet a candidate. */
  upcoming: Term;
  private readonly source: Iterator<Term, never>;
  private readonly taus: number;
  private readonly space: Workspace;
  private readonly series: readonly GaussianSeries[];
  private readonly centers: Points;
  private tables: Matrix[] = [];

  constructor(space: Workspace, series: readonly GaussianSeries[], centers: Points) {
    this.space = space;
    this.series = series;
    this.centers = centers;
    this.factors = space.zeros(centers.count, centers.count);
    this.taus = space.reserve(centers.count);
    this.source = termsByWeight(series);
    this.upcoming = this.source.next().value;
  }

  nextTerm(): Term {
    const term = this.upcoming;
    this.upcoming = this.source.next().value;
    return term;
  }

  /** Q'*C for these terms. Rows are scaled so that the first term is 1 throughout, and all by 1/sqrt(count). */
  rotatedColumns(terms: Term[]): Block {
    const { space, series, centers } = this;
    if (terms.some(({ degrees }) => degrees.some((k, axis) => k >= (this.tables[axis]?.columns ?? 0)))) {
      const ahead = terms.map((term) => ({ ...term, degrees: term.degrees.map((k) => 2 * k) }));
      this.tables = axisTables(series, ahead, centers);
    }
    const { tables } = this;
    const scales = centers.axes[0].map((_, i) =>
      tables.reduce((scale, { data }) => scale / data[i], centers.count ** -0.5),
    );
    const block = space.zeros(centers.count, terms.length);
    addTerms(tables, terms, space.view(block.address, centers.count * terms.length), scales);
    applyQTransposed(space, { factors: this.factors, taus: this.taus, count: this.chosen.length }, block);
    return block;
  }

  admitBatch(): void {
    const terms = Array.from({ length: batchSize }, () => this.nextTerm());
    const block = this.rotatedColumns(terms);
    terms.forEach((term, j) => {
      const column = subBlock(block, 0, j, block.rows, 1);
      this.candidates.push({ term, column, rest: this.restOf(column), doubtful });
    });
  }

  /**
   * On a grid or a curve some terms depend on heavier ones. What rounding leaves of such a column must become exactly
   * zero, before any lighter term is chosen, or the ratio of their weights would magnify it.
   */
  dropIfNoise(candidate: Candidate): boolean {
    if (candidate.rest === 0 || candidate.rest > candidate.doubtful) return false;
    candidate.doubtful = candidate.rest / 2;
    const { space, factors, chosen } = this;
    const shares = substitute(
      space,
      factors,
      [{ part: "upper" }],
      space.column(candidate.column, 0).slice(0, chosen.length),
    );
    if (candidate.rest > noise * (2 + Math.sqrt(dot(shares, shares)))) return false;
    space.column(candidate.column, 0).fill(0, chosen.length);
    candidate.rest = 0;
    return true;
  }

  choose(pivot: Candidate): void {
    const { space, factors, chosen } = this;
    const { routines } = space;
    const k = chosen.length;
    const { address, rows } = subBlock(factors, k, k);
    space.column(factors, k).set(space.column(pivot.column, 0));
    routines.qrPanel(rows, 1, address, factors.stride, this.taus + 8 * k);
    chosen.push(pivot.term);
    this.candidates.splice(this.candidates.indexOf(pivot), 1);

    const [diagonal, [tau]] = [space.entry(factors, k, k), space.view(this.taus + 8 * k, 1)];
    space.column(factors, k)[k] = 1;
    for (const candidate of this.candidates) {
      if (candidate.rest === 0) continue;
      const tail = candidate.column.address + 8 * k;
      routines.axpy(rows, -tau * routines.dot(rows, address, tail), address, tail);
      candidate.rest = this.restOf(candidate.column);
    }
    space.column(factors, k)[k] = diagonal;
  }

  private restOf(column: Block): number {
    const tail = column.address + 8 * this.chosen.length;
    return Math.sqrt(this.space.routines.dot(column.rows - this.chosen.length, tail, tail));
  }
}

/** Chooses a term for each center. Returns the logarithm of the smallest pivot, unless that takes too many terms. */
function chooseLeading(qr: TermFactorization, count: number, mostTerms: number): number | undefined {
  let least = Infinity;
  while (qr.chosen.length < count) {
    let best: Candidate | undefined;
    for (const candidate of qr.candidates)
      if (candidate.rest > 0 && (!best || logSize(candidate) > logSize(best))) best = candidate;
    if (best && qr.dropIfNoise(best)) continue;
    if (best && logSize(best) >= qr.upcoming.logWeight) {
      least = Math.min(least, logSize(best));
      for (const other of qr.candidates) if (other.term.logWeight > best.term.logWeight) qr.dropIfNoise(other);
      qr.choose(best);
    } else if (qr.chosen.length + qr.candidates.length < mostTerms) qr.admitBatch();
    else return undefined;
  }
  return least;
}

/** A well-conditioned basis for the span of the Gaussians at the centers; nothing if it needs more than `mostTerms`. */
export function stableBasis(
  series: readonly GaussianSeries[],
  centers: Points,
  mostTerms: number,
): StableBasis | undefined {
  return withWorkspace((space) => {
    const { count } = centers;
    const qr = new TermFactorization(space, series, centers);
    const least = chooseLeading(qr, count, mostTerms);
    if (least === undefined) return undefined;
    const { chosen: leading, factors } = qr;
    const passedOver = qr.candidates.filter(({ term }) => term.logWeight > least + logNegligible);
    const lighter: Term[] = [];
    while (qr.upcoming.logWeight > least + logNegligible) {
      if (count + passedOver.length + lighter.push(qr.nextTerm()) > mostTerms) return undefined;
    }

    const trailing = [...passedOver.map(({ term }) => term), ...lighter];
    const shares = space.zeros(count, trailing.length);
    passedOver.forEach(({ column }, k) => space.column(shares, k).set(space.column(column, 0)));
    const rotated = qr.rotatedColumns(lighter);
    lighter.forEach((_, k) => space.column(shares, passedOver.length + k).set(space.column(rotated, k)));
    solveTriangular(space, factors, { part: "upper" }, shares);

    const corrections = zeros(count, trailing.length);
    trailing.forEach(({ logWeight }, k) => {
      const column = space.column(shares, k);
      for (let j = 0; j < count; j++) {
        const logRatio = logWeight - leading[j].logWeight;
        if (column[j] !== 0 && logRatio > -100) corrections.data[j + k * count] = column[j] * Math.exp(logRatio);
      }
    });
    return { series, leading, trailing, corrections, condition: triangleCondition(space, factors, count) };
  });
}
