// Preloaded into a child process, which it ends once that holds more than CAP_MB. An address-space limit would not do,
// since WebAssembly reserves gigabytes that it never touches.
import { isMainThread, Worker } from "node:worker_threads";

const watch = `setInterval(() => {
  if (process.memoryUsage.rss() > 1e6 * process.env.CAP_MB) process.kill(process.pid, "SIGKILL");
}, 20);`;

if (isMainThread) new Worker(watch, { eval: true, execArgv: [] }).unref();
