import { solve } from "../dist/lib/index.js";

// Solves the scene in the first argument in a process of its own, so that the peak memory is that of one solve.

const start = performance.now();
const { error } = await solve(JSON.parse(process.argv[2]));
const milliseconds = performance.now() - start;
const megabytes = (1024 * process.resourceUsage().maxRSS) / 1e6;
console.log(JSON.stringify({ milliseconds, megabytes, error: error.u.max }));
