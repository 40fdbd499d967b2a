import { interpolation } from "./interpolation/index.ts";
import { ling2009 } from "./ling2009/index.ts";
import { ling2016 } from "./ling2016/index.ts";
import { showcase } from "./showcase/index.ts";
import type { Example, Paper } from "./types.ts";

// Data only: nothing here imports the solvers. verify.ts and matrix.ts compute.

export const papers: Paper[] = [ling2016, ling2009, interpolation, showcase];

export type GalleryEntry = Example & { paper: string; citation?: string };

export const examples: GalleryEntry[] = papers.flatMap(({ id, citation, examples: own }) =>
  own.map((example) => ({ ...example, paper: id, citation })),
);

export function findExample(id: string): GalleryEntry | undefined {
  return examples.find((example) => example.id === id);
}
