import { dot } from "./vector.ts";
import type { Block, Workspace } from "./workspace.ts";

// Lower bounds on the 2-norms of an upper triangle R and of its inverse, each in O(n^2). Both build a nearly extreme
// vector one entry at a time, mixing the old vector with the new direction in the best proportion.

/** The leading eigenvector of [a h; h d]. */
function leadingDirection(a: number, h: number, d: number): [number, number] {
  const angle = Math.atan2(2 * h, a - d) / 2;
  return [Math.cos(angle), Math.sin(angle)];
}

/** Entry k - 1 estimates the norm of the leading k by k triangle. */
export function leadingNorms(space: Workspace, r: Block, size: number): Float64Array {
  const image = new Float64Array(size);
  return image.map((_, k) => {
    const column = space.column(r, k).subarray(0, k + 1);
    const [c, s] = leadingDirection(dot(image, image), dot(column, image), dot(column, column));
    for (let i = 0; i <= k; i++) image[i] = c * image[i] + s * column[i];
    return Math.sqrt(dot(image, image));
  });
}

/** Estimates the norm of the inverse of the leading triangle, by a back substitution that picks its right side as it goes. */
export function inverseNorm(space: Workspace, r: Block, size: number): number {
  const pending = new Float64Array(size);
  let squared = 0;
  for (let k = size - 1; k >= 0; k--) {
    const column = space.column(r, k);
    const [diagonal, carried] = [column[k], pending[k]];
    if (diagonal === 0) return Infinity;
    const [c, s] = leadingDirection(1, -carried, squared * diagonal ** 2 + carried ** 2);
    const entry = (c - s * carried) / diagonal;
    squared = s * s * squared + entry * entry;
    for (let i = 0; i < k; i++) pending[i] = s * pending[i] + entry * column[i];
  }
  return Number.isNaN(squared) ? Infinity : Math.sqrt(squared);
}
