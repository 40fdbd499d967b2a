// Compiles the AssemblyScript and embeds it in a TypeScript module, so Node, workers and bundlers all load it the same way.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";

const folder = "src/core/linalg/simd";
const target = "src/core/linalg/binary.generated.ts";
const flags = ["--enable", "simd", "--runtime", "stub", "-O3", "--noAssert"];

const hash = createHash("sha256").update(flags.join());
for (const name of readdirSync(folder).toSorted()) hash.update(readFileSync(`${folder}/${name}`));
const header = `// Compiled from simd/, source hash ${hash.digest("hex")}\n`;

if (!existsSync(target) || !readFileSync(target, "utf8").startsWith(header)) {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main([`${folder}/index.ts`, "--outFile", "simd.wasm", ...flags], {
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`The SIMD module did not compile:\n${stderr}`);
  writeFileSync(target, `${header}export const binary: string = "${Buffer.from(binary).toString("base64")}";\n`);
}
