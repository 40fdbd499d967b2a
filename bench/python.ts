import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Runner } from "./race.ts";

const oneThread = Object.fromEntries(
  ["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"].map((name) => [name, "1"]),
);

export interface PythonPeer {
  runner(job: unknown): Runner;
  close(): void;
}

/** Starts a script of peers/, which answers each line of JSON with a lap that it timed itself. Nothing without SciPy. */
export function startScipy(script: string): PythonPeer | undefined {
  const python = ["python3", "python"].find((name) => spawnSync(name, ["-c", "import scipy"]).status === 0);
  if (!python) return undefined;
  const child = spawn(python, [fileURLToPath(new URL(`peers/${script}`, import.meta.url))], {
    env: { ...process.env, ...oneThread },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const replies = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    runner(job) {
      const request = `${JSON.stringify(job)}\n`;
      return async () => {
        child.stdin.write(request);
        const { done, value } = await replies.next();
        if (done) throw new Error(`${script} ended early.`);
        return JSON.parse(value);
      };
    },
    close: () => void child.stdin.end(),
  };
}
