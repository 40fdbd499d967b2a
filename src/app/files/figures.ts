import type { Data } from "plotly.js";
import type { Palette } from "../colors.ts";
import type { Figure } from "../plots/figure.ts";
import { nodesFigure } from "../plots/nodes-figure.ts";
import { useRun } from "../state/run-store.ts";

// The pictures on the screen, as images. They are found in the page, so a new plot can be exported with no more ado.

export interface Size {
  width: number;
  height: number;
}

/** Something of Plotly's can be drawn again at any size. A canvas is taken as it is. */
export type Source = { name: string } & ({ figure(): Figure; canvas?: undefined } | { canvas: HTMLCanvasElement });

/** A study's key is beside its plot on the screen, and must be inside it in a file. */
function withKey({ data, layout }: Figure): Figure {
  const isNamed = (trace: Data): boolean => trace.name !== undefined;
  if (layout.showlegend || !data.some(isNamed)) return { data, layout };
  const legend = { orientation: "h", x: 0, y: 1.06, yanchor: "bottom" } as const;
  return {
    data: data.map((trace) => ({ ...trace, showlegend: isNamed(trace) })),
    layout: { ...layout, showlegend: true, legend },
  };
}

export function sourceIn(element: Element): Source[] {
  const name = element.getAttribute("aria-label") ?? "Picture";
  const plot = element.querySelector<HTMLElement & Figure>(".js-plotly-plot");
  if (plot) return [{ name, figure: () => withKey({ data: plot.data, layout: structuredClone(plot.layout) }) }];
  const canvas = element instanceof HTMLCanvasElement ? element : element.querySelector("canvas");
  return canvas ? [{ name: name === "Node editor" ? "Nodes, as on the screen" : name, canvas }] : [];
}

export function sourcesOnScreen(palette: Palette): Source[] {
  const shown = [...document.querySelectorAll(".pictures :is(figure, canvas)[aria-label]")].flatMap(sourceIn);
  const { placed } = useRun.getState();
  const drawn = placed?.layout.bounds.min.length === 2 && {
    name: "Nodes, as a line drawing",
    figure: () => nodesFigure(placed.scene, placed.layout, palette),
  };
  return [...shown.filter(({ canvas }) => !canvas), ...(drawn ? [drawn] : []), ...shown.filter(({ canvas }) => canvas)];
}

export async function svgOf({ data, layout }: Figure, size: Size, scale: number): Promise<Blob> {
  const plotly = await import("../plots/plotly.ts");
  const text = await plotly.svgOf({ data, layout: { ...layout, ...size } }, scale);
  // Lines are to thicken as the figure is enlarged.
  const scalable = text.replaceAll(/style="vector-effect: non-scaling-stroke;/g, 'style="');
  // XML has no way to write most control characters, and a column's name may hold some.
  return new Blob([scalable.replaceAll(/[^\t\n\r -\ufffd]/g, " ")], { type: "image/svg+xml" });
}

/** The picture in about `size`, at `scale` pixels a point. */
export async function bitmapOf(
  source: Source,
  size: Size,
  scale: number,
  { paper }: Palette,
): Promise<HTMLCanvasElement> {
  const { width, height } = source.canvas ?? { width: size.width * scale, height: size.height * scale };
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  context.fillStyle = paper;
  context.fillRect(0, 0, width, height);
  if (source.canvas) context.drawImage(source.canvas, 0, 0);
  else {
    const image = Object.assign(new Image(), { src: URL.createObjectURL(await svgOf(source.figure(), size, scale)) });
    await image.decode().finally(() => URL.revokeObjectURL(image.src));
    context.drawImage(image, 0, 0, width, height);
  }
  return canvas;
}
