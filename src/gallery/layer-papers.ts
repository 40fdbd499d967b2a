import type { Paper } from "./types.ts";

export const layerPapers: Paper[] = [];
