import type { Expression } from "../../src/core/expression/tree.ts";
import type { Model } from "../../src/core/scene/model.ts";
import { quantitiesOf } from "./quantity.ts";

/** What is drawn over a plane map. */
export interface Overlay {
  choices: string[];
  chosen?: string;
  /** At the mesh's vertices: one quantity for contours, or the two components of arrows. */
  values: Float64Array[];
}

const isStreamFunction = (name: string): boolean => /^(psi|ψ|stream)/i.test(name);
const areComponents = (a: string, b: string): boolean =>
  /x$/i.test(a) && /y$/i.test(b) && a.slice(0, -1) === b.slice(0, -1);

/** Unless one is `wanted`, names decide: psi gets contours, and Ex beside Ey arrows. */
export function overlayOf(
  model: Model,
  wanted: string | undefined,
  sample: (expressions: Expression[]) => Float64Array[],
): Overlay {
  if (model.domain.dimension !== 2 || !model.scene.equations) return { choices: [], values: [] };
  const quantities = quantitiesOf(model);
  const offers = [
    ...quantities.map((own) => ({ label: `Contours of ${own.name}`, of: [own], isUsual: isStreamFunction(own.name) })),
    ...quantities.slice(1).map((second, k) => ({
      label: `Arrows of (${quantities[k].name}, ${second.name})`,
      of: [quantities[k], second],
      isUsual: areComponents(quantities[k].name, second.name),
    })),
  ];
  const offer =
    wanted === "" ? undefined : (offers.find(({ label }) => label === wanted) ?? offers.find(({ isUsual }) => isUsual));
  return {
    choices: offers.map(({ label }) => label),
    chosen: offer?.label,
    values: offer ? sample(offer.of.map(({ computed }) => computed)) : [],
  };
}
