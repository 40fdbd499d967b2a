// Finds the browser for tests and benchmarks. Run as a script, it installs one if there is none.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

// prettier-ignore
const unwanted = [
  // Every window would load the address bar's pop-ups as web pages, which costs over a second of processor time.
  "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "PreloadTopChromeWebUI",
  // This list replaces Playwright's, so it repeats those that reach for the network or disturb a test.
  "AimEnabled", "AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "HttpsUpgrades",
  "HttpsFirstBalancedModeAutoEnable", "LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints",
  "PaintHolding", "PreconnectToSearch", "ThirdPartyStoragePartitioning", "Translate",
];

function onPath(name) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`CHROMIUM_PATH is ${setting}, but there is no such file.`);
  return setting || [...names.map(onPath), chromium.executablePath()].find((path) => path && existsSync(path));
}

function succeeds(command, ...words) {
  return spawnSync(command, words, { stdio: "inherit" }).status === 0;
}

function installWithApt() {
  if (!onPath("apt-get")) return false;
  const apt = process.getuid?.() === 0 ? ["apt-get"] : ["sudo", "-n", "apt-get"];
  return succeeds(...apt, "update") && succeeds(...apt, "install", "-y", "--no-install-recommends", "chromium");
}

function installWithPlaywright() {
  return succeeds(process.execPath, fileURLToPath(import.meta.resolve("@playwright/test/cli")), "install", "chromium");
}

/** What Playwright needs to start Chromium, which is installed first if need be. */
export function launchOptions() {
  const executablePath =
    findChromium() || (installWithApt() && findChromium()) || (installWithPlaywright() && findChromium());
  if (!executablePath) throw new Error("Chromium could not be installed. Install it, or set CHROMIUM_PATH to it.");
  // Without a graphics card, WebGL has to be drawn in software.
  const args = ["--disable-quic", "--enable-unsafe-swiftshader", `--disable-features=${unwanted.join()}`];
  return { executablePath, args };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(`Chromium: ${launchOptions().executablePath}`);
