import type { Scene } from "../../core/scene/schema.ts";

/** A parameter is a bare number, or one with the range of its slider. */
export function parameterValue(parameters: Scene["parameters"], name: string): number | undefined {
  const parameter = parameters?.[name];
  return typeof parameter === "object" ? parameter.value : parameter;
}
