import type { Paper } from "./types.ts";

export const reactionPapers: Paper[] = [];
