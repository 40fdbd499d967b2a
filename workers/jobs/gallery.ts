import type { Task } from "../../src/core/task.ts";
import { findExample, papers } from "../../src/gallery/index.ts";
import { type MatrixResult, solveMatrix } from "../../src/gallery/matrix.ts";
import type { VerifiedFigure } from "../../src/gallery/types.ts";
import { verifyCase } from "../../src/gallery/verify.ts";

export function figuresOf(paper: string, index: number): Task<VerifiedFigure[]> {
  return verifyCase(paper, papers.find(({ id }) => id === paper)!.cases[index]);
}

/** A choice of columns, with the matrix itself if it is small enough to read. */
export interface MatrixAnswer extends MatrixResult {
  size: [rows: number, columns: number];
  entries?: number[][];
}

export function* matrixAnswerOf(id: string): Task<MatrixAnswer> {
  const example = findExample(id);
  if (example?.kind !== "matrix") throw new TypeError(`${id} is not a matrix example.`);
  const problem = example.problem();
  const { rows, columns, data } = problem.matrix;
  const rowAt = (_: unknown, i: number): number[] => Array.from({ length: columns }, (_entry, j) => data[i + j * rows]);
  const entries = Math.max(rows, columns) <= 8 ? Array.from({ length: rows }, rowAt) : undefined;
  return { ...(yield* solveMatrix(problem)), size: [rows, columns], entries };
}
