import { checkReaders } from "./bad-input.ts";
import { smallScenes, storedScenes } from "./damaged-scenes.ts";

// FUZZ_SEED=7 tries other inputs.
const seed = Number(process.env.FUZZ_SEED ?? 2);

checkReaders({ seed, runs: 20_000, solves: 1500, scenes: [...smallScenes, ...storedScenes], patienceMs: 1000 });
