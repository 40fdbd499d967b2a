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

function scaled(value: unknown, factor: number, key = "", parent = ""): unknown {
  if (typeof value === "number")
    return parent === "margin" || (key === "size" && parent.endsWith("font")) ? value * factor : value;
  if (Array.isArray(value)) return value.map((entry) => scaled(entry, factor));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([name, entry]) => [name, scaled(entry, factor, name, key)]));
}

/** Every font of the layout, and the margins that hold the labels. */
export function withLargerType({ data, layout }: Figure, factor: number): Figure {
  return { data, layout: scaled(layout, factor) as Figure["layout"] };
}

/** Spreads the ticks of the upright axes, where a fixed step would crowd their labels in a plot this low. */
function withRoomForTicks(layout: Partial<Layout>, height: number): Partial<Layout> {
  const { t = 0, b = 0 } = layout.margin ?? {};
  const most = Math.max(1, (height - t - b) / (1.6 * (layout.font?.size ?? 13)));
  const spread = (["yaxis", "yaxis2"] as const).flatMap((name) => {
    const { dtick, range } = layout[name] ?? {};
    if (typeof dtick !== "number" || !range) return [];
    return [[name, { ...layout[name], dtick: dtick * Math.ceil(Math.abs(range[1] - range[0]) / dtick / most) }]];
  });
  return { ...layout, ...Object.fromEntries(spread) };
}

/** The layout at a size. A camera steps back from a narrow frame, which would cut off the axes. */
export function fitted(layout: Partial<Layout>, width: number, height: number): Partial<Layout> {
  const { scene } = layout;
  const back = Math.max(1, (1.25 * height) / width);
  const eye = Object.entries(scene?.camera?.eye ?? {}).map(([name, value]) => [name, back * value]);
  const moved = eye.length > 0 && { scene: { ...scene, camera: { ...scene!.camera, eye: Object.fromEntries(eye) } } };
  return { ...withRoomForTicks(layout, height), ...moved, width, height };
}
