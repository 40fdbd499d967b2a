import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/find-chromium.js";

// Tests run against the production build.  test/browser/lab.ts serves it on a free port.
export default defineConfig({
  testDir: "test/browser",
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  use: { launchOptions: launchOptions(), viewport: { width: 1280, height: 800 }, actionTimeout: 30_000 },
});
