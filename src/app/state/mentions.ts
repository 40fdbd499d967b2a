import type { Scene } from "../../core/scene/schema.ts";

// Which names a scene's formulas use. They are read as words, since the page has no parser.

export function wordsOf(text: string | number = ""): string[] {
  return String(text).match(/\p{L}[\p{L}\d_]*/gu) ?? [];
}

/** Whether a name stands in an equation or a definition. */
export function mentions({ equations = [], definitions = {} }: Scene, name: string | RegExp): boolean {
  const words = [...equations, ...Object.values(definitions)].flatMap((text) => wordsOf(text));
  return words.some((word) => (typeof name === "string" ? word === name : name.test(word)));
}

/** The definitions that stand without the fields, the scalars, time and the normal, and a test for other such formulas. */
export function functionsOfPlace({ fields = ["u"], scalars = [], definitions = {} }: Scene): {
  definitions: Scene["definitions"];
  isOfPlace(text: string | number): boolean;
} {
  const lost = new Set([...fields, ...scalars, "t", "nx", "ny", "nz"]);
  const isOfPlace = (text: string | number): boolean =>
    !wordsOf(text).some((word) => lost.has(word) || lost.has(word.replace(/_[xyzt]+$/, "")));
  for (const [name, text] of Object.entries(definitions)) if (!isOfPlace(text)) lost.add(name);
  const kept = Object.entries(definitions).filter(([name]) => !lost.has(name));
  return { definitions: kept.length > 0 ? Object.fromEntries(kept) : undefined, isOfPlace };
}
