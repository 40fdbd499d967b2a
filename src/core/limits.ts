import { Refusal, type Remedy } from "./refusal.ts";

export const limits = {
  denseBytes: 1e9,
  nodes: 500_000,
  timeSteps: 10_000_000,
  fileBytes: 50e6,
  linkBytes: 5e6,
  expressionLength: 20_000,
  expressionNesting: 200,
  /** Distinct operations in one expression once definitions and derivatives are expanded. */
  expressionSize: 100_000,
} as const;

/** Refuses a dense matrix that is too large, before it is allocated. */
export function checkDenseSize(
  rows: number,
  columns: number,
  key: string,
  alternative: string,
  entryBytes = 8,
  remedies: Remedy[] = [],
): void {
  const bytes = entryBytes * rows * columns;
  if (bytes <= limits.denseBytes) return;
  const [height, width] = [rows, columns].map((size) => size.toLocaleString("en-US"));
  const gigabytes = Number((bytes / 1e9).toPrecision(3));
  throw new Refusal(
    key,
    `a dense ${height} by ${width} matrix needs ${gigabytes} GB; the limit is 1 GB. ${alternative}`,
    { remedies },
  );
}
