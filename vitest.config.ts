import { defineConfig } from "vitest/config";

const SLOW = "test/**/*.slow.test.ts";

// `vitest run --mode slow` runs the slow tests, and only those.
export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === "slow"
      ? { include: [SLOW], testTimeout: 1_800_000, hookTimeout: 1_800_000, passWithNoTests: true }
      : { include: ["test/**/*.test.ts"], exclude: [SLOW], testTimeout: 120_000 }),
    isolate: false,
    maxWorkers: "100%",
  },
}));
