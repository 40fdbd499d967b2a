import { abbasbandy2011 } from "./abbasbandy2011/index.ts";
import { mohammadi2014 } from "./mohammadi2014/index.ts";
import { patterns } from "./patterns/index.ts";
import { sarabadan2014 } from "./sarabadan2014/index.ts";
import { shivanian2021 } from "./shivanian2021/index.ts";
import type { Paper } from "./types.ts";
import { yimnak2014 } from "./yimnak2014/index.ts";

export const reactionPapers: Paper[] = [
  mohammadi2014,
  abbasbandy2011,
  yimnak2014,
  shivanian2021,
  sarabadan2014,
  patterns,
];
