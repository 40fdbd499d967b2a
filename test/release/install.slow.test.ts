import { chromium } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { preview } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchOptions } from "../../scripts/find-chromium.js";

// Both sources are a clone of the last commit, so nothing that is built or uncommitted here can help them.

const root = mkdtempSync(join(tmpdir(), "meshless-install-"));
const clone = join(root, "clone");
const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
// As in a user's shell: without what npm and vitest set for this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST|NODE_ENV)/.test(name)),
);
const run = (cwd, command, ...words) => execFileSync(command, words, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** u = x^2 - 1.5x, which is -0.5 in the middle. */
const scene = {
  domain: { type: "box", min: [0], max: [1] },
  equations: ["u_xx = 2"],
  boundary: [{ conditions: ["u = -x/2"] }],
  probes: [[0.5]],
};

const program = (show) => `import { Refusal, type Result, type Scene, solve } from "meshless-lab";
const scene: Scene = ${JSON.stringify(scene)};
const result: Result = await solve(scene);
// @ts-expect-error A box has no radius.
const refusal = await solve({ ...scene, domain: { type: "box", radius: 1 } } satisfies Scene).catch((error) => error);
// @ts-expect-error There is no such status.
void (result.status === "fine");
${show}(result.probes.u[0].toFixed(3) + " " + (refusal instanceof Refusal));
`;

async function inBrowser(address, look) {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    await page.goto(address);
    return await look(page);
  } finally {
    await browser.close();
  }
}

beforeAll(() => void run(root, "git", "clone", "--quiet", process.cwd(), clone));
afterAll(() => rmSync(root, { recursive: true }));

describe.each([
  ["a tarball", () => join(clone, JSON.parse(run(clone, "npm", "pack", "--json"))[0].filename)],
  ["a git address", () => `git+${pathToFileURL(clone)}`],
])("installed from %s", (_, source) => {
  const project = mkdtempSync(join(root, "project-"));
  const here = (...words) => run(project, ...words);
  const write = (name, text) => writeFileSync(join(project, name), text);
  let installed;

  beforeAll(() => {
    write("package.json", '{"type": "module"}');
    here("npm", "install", "--no-audit", source());
    installed = readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."));
    const tools = ["typescript", "vite"].map((name) => `${name}@${devDependencies[name]}`);
    here("npm", "install", "--no-audit", "--save-dev", ...tools);
  });

  test("it brings zod and nothing else", () => expect(installed).toEqual(["meshless-lab", "zod"]));

  test("meshless solves a file, and sweeps on workers", () => {
    write("scene.json", JSON.stringify(scene));
    const meshless = (line) => here("npm", "exec", "--no", "--", "meshless", ...line.split(" "));
    expect(JSON.parse(meshless("solve scene.json --json")).probes.u[0]).toBeCloseTo(-0.5, 4);
    const table = meshless("sweep scene.json --vary method.epsilon --from 2 --to 4 --steps 3 --workers 2");
    expect(table.trim().split("\n")).toHaveLength(4);
  });

  test("meshless serves an app that solves", async () => {
    const server = spawn(join(project, "node_modules/.bin/meshless"), ["--port", "0"], { cwd: root });
    try {
      const [address] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
      const verdict = (page) =>
        page.getByRole("status", { name: "Verdict" }).getByText("Reliable").first().textContent();
      expect(await inBrowser(address, verdict)).toContain("Reliable");
    } finally {
      server.kill();
    }
  });

  test("the JSON Schema ships", () => {
    const keys = 'Object.keys(require("meshless-lab/scene.schema.json").properties).join()';
    expect(here("node", "--print", keys).trim().split(",")).toEqual(expect.arrayContaining(Object.keys(scene)));
  });

  test("the library runs in Node, with types", () => {
    write("node.ts", program("console.log"));
    here("node_modules/.bin/tsc", "--strict", "--module", "nodenext", "--target", "es2022", "node.ts");
    expect(here("node", "node.js")).toBe("-0.500 true\n");
  });

  test("the library runs in a Vite project, with types", async () => {
    write("page.ts", program("document.body.append"));
    write("index.html", '<body><script type="module" src="page.ts"></script></body>');
    here("node_modules/.bin/tsc", "--strict", "--noEmit", "--module", "preserve", "--target", "es2022", "page.ts");
    here("node_modules/.bin/vite", "build");
    const server = await preview({ root: project, configFile: false, preview: { host: "127.0.0.1", port: 0 } });
    try {
      const shown = await inBrowser(server.resolvedUrls.local[0], (page) => page.getByText(/\d/).innerText());
      expect(shown).toBe("-0.500 true");
    } finally {
      await server.close();
    }
  });
});
