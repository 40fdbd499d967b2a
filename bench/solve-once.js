import { solve } from "../dist/lib/index.js";

// Solves the scene in the first argument in a process of its own, so that the peak memory is that of one solve.

const start = performance.now();
let untilFormed, untilSolved;
const onProgress = ({ stage }) => {
  if (stage === "Ordering") untilFormed ??= performance.now() - start;
  if (stage === "Checking the answer") untilSolved ??= performance.now() - start;
};
const { error } = await solve(JSON.parse(process.argv[2]), { onProgress });
const milliseconds = performance.now() - start;
const megabytes = (1024 * process.resourceUsage().maxRSS) / 1e6;
console.log(
  JSON.stringify({ milliseconds, untilSolved, factoring: untilSolved - untilFormed, megabytes, error: error.u.max }),
);
