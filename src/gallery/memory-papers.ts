import type { Paper } from "./types.ts";

export const memoryPapers: Paper[] = [];
