import { applyPalette, GIFEncoder, quantize } from "gifenc";
import type { Palette } from "../colors.ts";
import { caughtUp } from "../plots/queue.ts";
import { whileMaking } from "../state/notices.ts";
import { currentScene } from "../state/scene-store.ts";
import { download, fileName } from "./download.ts";
import { bitmapOf, sourceIn } from "./figures.ts";
import type { Film } from "./film.ts";

const panel = { width: 480, height: 400 };
const captionHeight = 32;
const mostFrames = 60;
const pace = { wholeMs: 6000, slowestMs: 900, lastMs: 2000 };

/** The nodes and the solution side by side, above a caption. */
async function frameOf(pictures: Element[], caption: string, palette: Palette): Promise<ImageData> {
  const size = { width: pictures.length * panel.width, height: panel.height + captionHeight };
  const canvas = Object.assign(document.createElement("canvas"), size);
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, size.width, size.height);
  for (const [k, source] of pictures.flatMap(sourceIn).entries()) {
    const bitmap = await bitmapOf(source, panel, 1, palette);
    const zoom = Math.min(panel.width / bitmap.width, panel.height / bitmap.height);
    const [width, height] = [zoom * bitmap.width, zoom * bitmap.height];
    context.drawImage(bitmap, (k + 0.5) * panel.width - width / 2, (panel.height - height) / 2, width, height);
  }
  Object.assign(context, { fillStyle: palette.ink, font: '17px "Inter Variable", sans-serif', textAlign: "center" });
  context.fillText(caption, size.width / 2, size.height - 11, size.width - 20);
  return context.getImageData(0, 0, size.width, size.height);
}

let isRecording = false;

/** Plays the run on the screen and saves it as a GIF. A long run is thinned evenly, and keeps its first and last frames. */
export async function saveAnimation(film: Film, palette: Palette): Promise<void> {
  if (isRecording) return;
  isRecording = true;
  const scene = currentScene();
  const count = Math.min(film.count, mostFrames);
  await whileMaking("The animation", async (signal, report) => {
    const pictures = [".node-canvas", '[aria-label="Solution"] figure'].map((place) => document.querySelector(place)!);
    const gif = GIFEncoder();
    for (let k = 0; k < count; k++) {
      signal.throwIfAborted();
      report(`Frame ${k + 1} of ${count}`);
      const frame = Math.round((k * (film.count - 1)) / (count - 1));
      await film.show(frame);
      await caughtUp(pictures[1]);
      if (currentScene() !== scene) throw new Error("The scene changed while it was being recorded.");
      const { data, width, height } = await frameOf(pictures, film.caption(frame), palette);
      const colors = quantize(data, 256);
      const delay = k === count - 1 ? pace.lastMs : Math.min(pace.slowestMs, pace.wholeMs / count);
      gif.writeFrame(applyPalette(data, colors), width, height, { palette: colors, delay });
    }
    gif.finish();
    download(fileName(".gif"), gif.bytes(), "image/gif");
  });
  if (currentScene() === scene) film.restore();
  isRecording = false;
}
