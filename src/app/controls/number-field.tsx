import type { TextInputProps } from "@mantine/core";
import type { ReactNode } from "react";
import { Refusal } from "../../core/refusal.ts";
import { parseScene } from "../../core/scene/parse-scene.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { sentence } from "../labels.ts";
import { valueAt, withValue } from "../state/keys.ts";
import { currentScene, setScene, useScene } from "../state/scene-store.ts";
import { DraftInput } from "./draft-input.tsx";

interface Props extends Omit<TextInputProps, "value"> {
  sceneKey: string;
  /** One number, a list such as `0, 1`, or a list of points such as `0, 0; 1, 0; 0, 1`. */
  depth?: 0 | 1 | 2;
  /** Further changes that go with this one. */
  adjust?: (changed: Scene) => Scene;
}

type Numbers = number | Numbers[];

function read(text: string, depth: number): Numbers {
  if (depth === 0) return text.trim() === "" ? NaN : Number(text.replaceAll("−", "-").replace(/,(?!\d{3}\b)/, "."));
  return text
    .split(depth === 1 ? /[,\s]+/ : ";")
    .filter((piece) => piece.trim())
    .map((piece) => read(piece, depth - 1));
}

/** In full, but with an exponent in place of a long run of zeros. */
function shortest(value: number): string {
  const [plain, powered] = [String(value), value.toExponential().replace("e+", "e")];
  return plain.length > 6 && powered.length < plain.length ? powered : plain;
}

function written(value: unknown, depth: number): string {
  if (depth === 0 || !Array.isArray(value)) return typeof value === "number" ? shortest(value) : "";
  return value.map((entry) => written(entry, depth - 1)).join(depth === 1 ? ", " : "; ");
}

/** Edits the numbers at a key. The schema decides what is allowed, and whether an empty box may remove the key. */
export function NumberField({ sceneKey, depth = 0, adjust = (scene) => scene, ...rest }: Props): ReactNode {
  const value = useScene(({ scene }) => written(valueAt(scene, sceneKey), depth));
  function commit(text: string): string | void {
    const numbers = text.trim() === "" ? undefined : read(text, depth);
    if (numbers === undefined && rest.placeholder === undefined) return "Type a number.";
    if ([numbers as number[]].flat(2).some(Number.isNaN))
      return depth === 0 ? "Type a number." : "Type numbers, with commas between.";
    const changed = withValue(currentScene(), sceneKey, numbers);
    try {
      parseScene(changed);
    } catch (error) {
      if (error instanceof Refusal) return sentence(error.reason);
      throw error;
    }
    setScene(adjust(changed), sceneKey);
  }
  return <DraftInput {...rest} value={value} commit={commit} />;
}
