import { Refusal } from "../../refusal.ts";
import { suggestion } from "../../words.ts";
import { layerMethods } from "../adaptive/catalog.ts";
import { kansa } from "./kansa.ts";
import { localMethods } from "./local/named.ts";
import type { Method } from "./method.ts";
import { mfs } from "./mfs.ts";
import { symmetric } from "./symmetric.ts";

/** Every method, the default first. */
export const methodCatalog: readonly Method[] = [kansa, symmetric, mfs, ...localMethods, ...layerMethods];

export function findMethod(name: string = methodCatalog[0].name): Method {
  const method = methodCatalog.find((candidate) => candidate.name === name);
  if (method) return method;
  const names = methodCatalog.map((known) => known.name);
  throw new Refusal(
    "method.name",
    `this version has no method "${name}".${suggestion(name, names) || ` It has ${names.join(", ")}.`}`,
  );
}
