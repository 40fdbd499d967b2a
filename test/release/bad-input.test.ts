import { checkReaders } from "./bad-input.ts";
import { smallScenes } from "./damaged-scenes.ts";

checkReaders({ seed: 1, runs: 200, solves: 60, scenes: smallScenes, patienceMs: 200 });
