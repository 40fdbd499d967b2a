/** Colors for what is drawn outside CSS. */
export interface Palette {
  paper: string;
  ink: string;
  faint: string;
  accent: string;
  contrast: string;
  isDark: boolean;
}

export const palettes: Record<"light" | "dark", Palette> = {
  light: { paper: "#ffffff", ink: "#1a1b1e", faint: "#dee2e6", accent: "#0072b2", contrast: "#d55e00", isDark: false },
  dark: { paper: "#242424", ink: "#e9ecef", faint: "#484848", accent: "#56b4e9", contrast: "#e69f00", isDark: true },
};

/** Okabe and Ito's colors, which stay apart under every common color blindness. */
const partColors = ["#e69f00", "#cc79a7", "#009e73", "#f0e442", "#d55e00", "#56b4e9"];

export function partColor(part: number): string {
  return partColors[part % partColors.length];
}
