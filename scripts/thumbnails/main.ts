import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { examples } from "../../src/gallery/index.ts";
import type { Example } from "../../src/gallery/types.ts";
import { subjectOf } from "./subject.ts";
import { framed, matrixSvg, sceneSvg } from "./svg.ts";

// Arguments: the folder of the cache, and which of how many shares of the gallery to draw. Prints a Share as JSON.

export interface Share {
  pictures: { id: string; svg: string }[];
  remarks: string[];
}

const [cache, index, count] = process.argv.slice(2);
const painter = ["subject.ts", "svg.ts"].map((name) => readFileSync(new URL(name, import.meta.url), "utf8"));
const remarks: string[] = [];

/** The engine is no part of the key: a right solution looks the same whichever version computed it. */
function pictureOf(example: Example): string {
  if (example.kind === "matrix") return matrixSvg(example.problem().matrix);
  const { title: _title, description: _description, ...scene } = example.sketch?.() ?? example.scene();
  const isSlow = example.slow === true && !example.sketch;
  const key = createHash("sha256").update(JSON.stringify([scene, isSlow, painter]));
  const path = join(cache, `${key.digest("hex").slice(0, 24)}.svg`);
  if (existsSync(path)) return readFileSync(path, "utf8");

  const subject = subjectOf(scene, isSlow);
  if (!subject.values) remarks.push(`The thumbnail of ${example.id} shows only its nodes. Give it a cheaper sketch.`);
  const svg = sceneSvg(subject);
  writeFileSync(`${path}.${process.pid}`, svg);
  renameSync(`${path}.${process.pid}`, path);
  return svg;
}

mkdirSync(cache, { recursive: true });
const pictures = examples
  .filter((_, k) => k % Number(count) === Number(index))
  .map((example) => {
    try {
      return { id: example.id, svg: pictureOf(example) };
    } catch (error) {
      // The site works without the picture, so the build goes on.
      remarks.push(`The thumbnail of ${example.id} is blank. ${error}`);
      return { id: example.id, svg: framed("") };
    }
  });
console.log(JSON.stringify({ pictures, remarks } satisfies Share));
