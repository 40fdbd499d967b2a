import { eddaoudy2018 } from "./eddaoudy2018/index.ts";
import { interpolation } from "./interpolation/index.ts";
import { kaewumpai2015 } from "./kaewumpai2015/index.ts";
import { layerPapers } from "./layer-papers.ts";
import { ling2009 } from "./ling2009/index.ts";
import { ling2016 } from "./ling2016/index.ts";
import { liu2001 } from "./liu2001/index.ts";
import { liu2005 } from "./liu2005/index.ts";
import { measured } from "./measured/index.ts";
import { memoryPapers } from "./memory-papers.ts";
import { reactionPapers } from "./reaction-papers.ts";
import { showcase } from "./showcase/index.ts";
import type { Example, Paper } from "./types.ts";

// Data only: nothing here imports the solvers. verify.ts and matrix.ts compute.

export const papers: Paper[] = [
  ling2016,
  ling2009,
  kaewumpai2015,
  eddaoudy2018,
  liu2001,
  liu2005,
  ...reactionPapers,
  ...memoryPapers,
  ...layerPapers,
  interpolation,
  measured,
  showcase,
];

export type GalleryEntry = Example & { paper: string; citation?: string };

export const examples: GalleryEntry[] = papers.flatMap(({ id, citation, examples: own }) =>
  own.map((example) => ({ ...example, paper: id, citation })),
);

export function findExample(id: string): GalleryEntry | undefined {
  return examples.find((example) => example.id === id);
}
