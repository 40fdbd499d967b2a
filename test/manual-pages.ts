import { readdirSync, readFileSync } from "node:fs";

const paths = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)];

/** The text of every page, by its path. */
export const pages = new Map(
  paths.filter((path) => path.endsWith(".md")).map((path) => [path, readFileSync(path, "utf8")]),
);
