import * as z from "zod";
import { kernelCatalog } from "../../src/core/kernels/catalog.ts";
import { methodCatalog } from "../../src/core/scene/methods/catalog.ts";
import { sceneSchema } from "../../src/core/scene/schema.ts";
import { solverCatalog } from "../../src/core/solvers/catalog.ts";

export interface Choice {
  name: string;
  label: string;
  summary: string;
  options: string[];
  /** What its options are unless the scene says otherwise, where it tells. */
  defaults: Record<string, string>;
}

export interface KernelChoice {
  name: string;
  label: string;
  /** The free number of a family. */
  number?: { key: string; initial: number };
}

/** As much of JSON Schema as it takes to choose a control. */
export interface OptionSchema {
  type?: string;
  enum?: string[];
  anyOf?: OptionSchema[];
  properties?: Record<string, OptionSchema>;
}

/** The engine's catalogs as plain data, so that the page need not load the engine. */
export interface Menus {
  methods: Choice[];
  solvers: Choice[];
  kernels: KernelChoice[];
  options: Record<string, OptionSchema>;
}

function choiceOf({
  name,
  label,
  summary,
  options,
  defaults = {},
}: Omit<Choice, "defaults"> & { defaults?: object }): Choice {
  const simple = Object.entries(defaults).filter(([, value]) => ["string", "number", "boolean"].includes(typeof value));
  return {
    name,
    label,
    summary,
    options,
    defaults: Object.fromEntries(simple.map(([key, value]) => [key, String(value)])),
  };
}

export function menus(): Menus {
  return {
    methods: methodCatalog.map(choiceOf),
    solvers: solverCatalog.map(choiceOf),
    kernels: kernelCatalog.map((entry) => {
      if (!("member" in entry)) return { name: entry.name, label: entry.label };
      const { name, key, initial } = entry;
      return { name, label: entry.member(initial).label, number: { key, initial } };
    }),
    options: z.toJSONSchema(sceneSchema.shape.method.unwrap()).properties as Menus["options"],
  };
}
