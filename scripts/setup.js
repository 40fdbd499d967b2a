// Brings a checkout to a runnable state: installs packages when the lock file has changed, then compiles the SIMD module.
import { execSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function packagesAreCurrent() {
  const record = "node_modules/.package-lock.json";
  if (!existsSync(record) || statSync(record).size === 0) return false;
  const installed = JSON.parse(readFileSync(record, "utf8")).packages;
  const wanted = JSON.parse(readFileSync("package-lock.json", "utf8")).packages;
  return Object.entries(wanted).every(
    ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
  );
}

// `npm install --global` from a git address passes its setting on to this script.
if (!packagesAreCurrent()) execSync("npm ci --include=dev --ignore-scripts --global=false", { stdio: "inherit" });
await import("./compile-simd.js");
