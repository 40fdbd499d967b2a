import type { Data, Layout, LayoutAxis } from "plotly.js";
import type { Palette } from "../colors.ts";

export interface Figure {
  data: Data[];
  layout: Partial<Layout>;
}

/** Plotly reads labels as HTML, and users' text must stay text. */
export function plain(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function baseLayout({ paper, ink }: Palette): Partial<Layout> {
  return {
    paper_bgcolor: paper,
    plot_bgcolor: paper,
    font: { family: "Inter Variable, sans-serif", size: 13, color: ink },
    margin: { l: 66, r: 16, t: 12, b: 46 },
    showlegend: false,
    legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom" },
  };
}

export function axis(title: string, { faint }: Palette, more: Partial<LayoutAxis> = {}): Partial<LayoutAxis> {
  return {
    title: { text: plain(title), standoff: 6, font: { size: 14 } },
    gridcolor: faint,
    zeroline: false,
    exponentformat: "power",
    ...more,
  };
}

/** The values along an interval, with gaps where the domain has them. */
export function alongLine(cells: Int32Array, values: Float64Array): Float64Array {
  return Float64Array.from(cells, (vertex) => (vertex < 0 ? NaN : values[vertex]));
}
