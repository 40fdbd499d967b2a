import type { Config } from "plotly.js";
import Plotly from "plotly.js/lib/core";
import heatmap from "plotly.js/lib/heatmap";
import mesh3d from "plotly.js/lib/mesh3d";
import scatter3d from "plotly.js/lib/scatter3d";
import type { Figure } from "./figure.ts";
import { fallBackToMaps, tidyContexts } from "./webgl.ts";

Plotly.register([heatmap, mesh3d, scatter3d]);

const config: Partial<Config> = {
  displayModeBar: false,
  typesetMath: false,
  showTips: false,
  plotGlPixelRatio: Math.min(2, Math.max(1, devicePixelRatio)),
};

type Drawn = { _fullLayout?: { scene?: { _scene?: { glplot?: { oncontextloss: unknown; onrender: unknown } } } } };

export function erase(element: HTMLElement): void {
  Plotly.purge(element);
  tidyContexts(element);
}

export async function draw(element: HTMLElement, { data, layout }: Figure): Promise<void> {
  // Plotly's notice that it got no context. It may throw as well.
  const lacksContext = (): boolean => element.querySelector(".no-webgl") !== null;
  try {
    await Plotly.react(element, data, layout, config);
  } catch (error) {
    if (!lacksContext()) throw error;
  }
  tidyContexts(element);
  // Plotly would wait for a lost context to come back, which it need not. `Plot` starts anew instead.
  // It would also render once more, and throw when a shader fails to compile.
  const renderer = (element as Drawn)["_fullLayout"]?.scene?.["_scene"]?.glplot;
  if (renderer) renderer.oncontextloss = () => (renderer.onrender = null);
  if (!lacksContext()) return;
  erase(element);
  fallBackToMaps();
}

/**
 * A figure as SVG, in which a surface is a bitmap of `scale` pixels a point. Plotly's own `toImage` waits half a
 * second for each, and keeps one context for ever, which it cannot replace if it is lost.
 */
export async function svgOf({ data, layout }: Figure, scale: number): Promise<string> {
  const element = document.body.appendChild(document.createElement("div"));
  element.style.cssText = "position: fixed; top: 0; right: 200vw";
  try {
    await Plotly.newPlot(element, data, layout, { ...config, plotGlPixelRatio: scale });
    tidyContexts(element);
    return (Plotly as unknown as { Snapshot: { toSVG(plot: HTMLElement): string } }).Snapshot.toSVG(element);
  } finally {
    element.remove();
    erase(element);
  }
}
