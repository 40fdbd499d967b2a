import { Refusal, type Remedy, type Span } from "../src/core/refusal.ts";
import type { Layout } from "./jobs/picture.ts";

/** A refusal as plain data, since an error loses its fields on the way to the page. */
export interface Mistake {
  key: string;
  reason: string;
  span?: Span;
  remedies: Remedy[];
  places?: Refusal["places"];
}

export type Outcome<Value> =
  { value: Value; mistake?: undefined } | { value?: undefined; mistake: Mistake; layout?: Layout };

export function attempt<Value>(work: () => Value): Outcome<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { key, reason, span, remedies, places } = error;
    return { mistake: { key, reason, span, remedies, places } };
  }
}

export function valueOrThrow<Value>(outcome: Outcome<Value>): Value {
  if (outcome.mistake) throw new Error(`${outcome.mistake.key}: ${outcome.mistake.reason}`);
  return outcome.value;
}
