import { readFileSync } from "node:fs";

// The files in format-1/ were written by version 0.1.0, and between them use every key that it knew. They must never change.

export const storedFile = (name) => readFileSync(new URL(`format-1/${name}`, import.meta.url));

/** For each scene file, its link and the value of u at its probe that version 0.1.0 computed. */
export const stored = String(storedFile("links.txt"))
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(" "))
  .map(([name, value, link]) => ({ name, value: Number(value), link }));
