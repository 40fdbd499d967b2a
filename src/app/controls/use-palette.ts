import { useComputedColorScheme } from "@mantine/core";
import { type Palette, palettes } from "../colors.ts";

export function usePalette(): Palette {
  return palettes[useComputedColorScheme("light", { getInitialValueInEffect: false })];
}
