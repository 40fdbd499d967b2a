import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/find-chromium.js";

/** By the name of the file, or a tag in the title. */
const slow = /\.slow\.spec|@slow/;

// Tests run against the production build.  test/browser/lab.ts serves it on a free port.
export default defineConfig({
  testDir: "test/browser",
  projects: [
    { name: "quick", grepInvert: slow, timeout: 120_000 },
    { name: "slow", grep: slow, timeout: 1_800_000 },
  ],
  expect: { timeout: 30_000 },
  workers: 1,
  // On a busy machine software WebGL can stall a page. A test that needs its second try is reported as flaky.
  retries: process.env.CI ? 1 : 0,
  forbidOnly: true,
  reporter: "list",
  use: { launchOptions: launchOptions(), viewport: { width: 1280, height: 800 }, actionTimeout: 30_000 },
});
