import type { Point } from "../core/geometry/points.ts";
import type { Solution } from "../core/scene/solution.ts";
import type { Spectrum } from "../core/study/spectrum.ts";
import type { Scene } from "../core/scene/schema.ts";
import type { Matrix } from "../core/linalg/matrix.ts";
import type { SelectColumnsOptions } from "../core/solvers/greedy/select-columns.ts";

/** Column selection on a plain matrix. It has no domain and no field, so it cannot be written as a scene. */
export interface MatrixProblem extends SelectColumnsOptions {
  matrix: Matrix;
}

/** What the gallery can be filtered by. */
export type Topic =
  | "interpolation"
  | "shape parameter"
  | "greedy selection"
  | "steady equations"
  | "local methods"
  | "solids and plates"
  | "waves"
  | "nonlinear"
  | "time"
  | "patterns"
  | "moving boundaries"
  | "memory"
  | "layers"
  | "refinement"
  | "three dimensions"
  | "real data";

export interface Traits {
  /** Beside those of its paper, and those that `topicsOf` reads from its scene. */
  topics?: Topic[];
  /** Takes over about two seconds to open. The gallery says so, and the browser tests skip it. */
  slow?: boolean;
  /** The codes of the warnings that it opens with, by design. The tests expect exactly these. */
  warns?: string[];
  /** Where its data come from, and their licence. */
  credit?: string;
  /** A cheaper scene that looks the same, for the thumbnail. Worth giving if `fit` takes over half a second. */
  sketch?(): Scene;
}

interface Description extends Traits {
  id: string;
  title: string;
  /** What it shows, then what to try. */
  lines: [string, string];
}

/** Scenes and matrices are made on demand, so that importing the gallery costs nothing. */
export type Example =
  (Description & { kind: "scene"; scene(): Scene }) | (Description & { kind: "matrix"; problem(): MatrixProblem });

/** What one solved variant offers to the figures. */
export interface Outcome {
  /** What a greedy solver chose, counted from 0 and in order; empty for other solvers. */
  rows: number[];
  columns: number[];
  /** For each greedy step: the largest residual after it, and the largest power function before it. */
  steps: { residual: number; powerBefore?: number }[];
  measures: Record<string, number>;
  /** Empty for a plain matrix. */
  nodes: Point[];
  /** Set if the scene was refused as its case allows. The rest is then empty. */
  refused?: boolean;
  /** Absent for a plain matrix. */
  solution?: Solution;
  /** Of a run: the eigenvalues of its operator. */
  spectrum?(): Spectrum;
  /** A scene's first field at any points. */
  valuesAt(points: Point[]): Float64Array;
}

/** Both ends count as inside. */
export interface Bound {
  min?: number;
  max?: number;
}

/** One number to meet. */
export interface Figure {
  quantity: string;
  /** Absent if the paper prints no number for this setting. */
  published?: number;
  /** From an implementation that shares no code with this one. */
  reference: number;
  accept: Bound;
  /** Takes the outcomes of the case's variants, in their order. */
  read(...outcomes: Outcome[]): number;
  note?: string;
  /** Why this figure is known not to be met. The tests then expect it to fail. */
  diagnosis?: string;
}

/** One setting of an example. Its variants are solved once, for all its figures. */
export interface Case {
  /** The id of the example. */
  example: string;
  setting: string;
  variants(): (Scene | MatrixProblem)[];
  figures: Figure[];
  slow?: boolean;
  /** A refusal of this key is an outcome, not a failure. */
  refusedAt?: string;
  /** Where the paper is misprinted or silent, and how it is read here. */
  note?: string;
  /** The paper evidently ran something else, so agreement with its numbers would be chance. */
  differsFromPaper?: boolean;
}

export interface Paper {
  /** First author and year. The two collections that come from no paper have a plain word. */
  id: string;
  title: string;
  citation?: string;
  /** The method in brief: a few paragraphs of Markdown, with TeX between dollar signs. */
  method?: string;
  /** Where the print is wrong or silent, and how it is read here. Markdown and TeX, as `method`. */
  misprints?: string[];
  /** Those of all its examples. */
  topics?: Topic[];
  examples: Example[];
  cases: Case[];
}

/** A figure with the value that was just computed for it. */
export interface VerifiedFigure {
  paper: string;
  /** The example's id, a comma, and the setting. */
  case: string;
  quantity: string;
  published: number | null;
  reference: number;
  accept: Bound;
  computed: number;
  met: boolean;
  reproducesPaper: boolean;
  note?: string;
  diagnosis?: string;
}
