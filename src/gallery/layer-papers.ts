import { kamran2025 } from "./kamran2025/index.ts";
import { ling2006 } from "./ling2006/index.ts";
import { refinement } from "./refinement/index.ts";
import type { Paper } from "./types.ts";

export const layerPapers: Paper[] = [ling2006, kamran2025, refinement];
