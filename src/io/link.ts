import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { limits } from "../core/limits.ts";
import { Refusal } from "../core/refusal.ts";
import { parseScene } from "../core/scene/parse-scene.ts";
import type { Scene } from "../core/scene/schema.ts";

// A link's payload is the scene's JSON, deflated, in base64url.

/** Deflate expands about a thousandfold at most, so a piece this small cannot overshoot the limit by much. */
const pieceBytes = 1024;

function tooLarge(): Refusal {
  return new Refusal("link", `a link holds at most ${limits.linkBytes / 1e6} MB. Pass the scene on as a file instead.`);
}

/** What follows `#scene=`. */
export function packScene(scene: Scene): string {
  const bytes = strToU8(JSON.stringify(scene));
  if (bytes.length > limits.linkBytes) throw tooLarge();
  const base64 = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function inflate(packed: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  const stream = new Inflate((piece, isLast) => {
    size += piece.length;
    if (size > limits.linkBytes) throw tooLarge();
    text += decoder.decode(piece, { stream: !isLast });
  });
  for (let start = 0; start < packed.length; start += pieceBytes)
    stream.push(packed.subarray(start, start + pieceBytes), start + pieceBytes >= packed.length);
  return text;
}

export function unpackScene(payload: string): Scene {
  let content: unknown;
  try {
    content = JSON.parse(inflate(strToU8(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), true)));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal("link", "it is damaged or was cut short. Ask for it again, or for the scene as a file.");
  }
  return parseScene(content);
}
