import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { limits } from "../core/limits.ts";
import { Refusal } from "../core/refusal.ts";

// A link's payload is text, deflated, in base64url.

/** Deflate expands about a thousandfold at most, so a piece this small cannot overshoot the limit by much. */
const pieceBytes = 1024;

function tooLarge(): Refusal {
  return new Refusal("link", `a link holds at most ${limits.linkBytes / 1e6} MB. Pass the scene on as a file instead.`);
}

function damaged(): Refusal {
  return new Refusal("link", "it is damaged or was cut short. Ask for it again, or for the scene as a file.");
}

export function packText(text: string): string {
  const bytes = strToU8(text);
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

/** What follows `&check=`: the payload's FNV-1a hash. Deflate has none, so a changed letter may just change a number. */
export function checksumOf(payload: string): string {
  const hash = strToU8(payload).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export function orDamaged<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
}

/** A link may lack its check, lose the end of it, or pick up punctuation from the sentence round it. */
export function unpackText(payload: string, check = ""): string {
  if (!checksumOf(payload).startsWith(check.slice(0, 8).replace(/\W+$/, ""))) throw damaged();
  return orDamaged(() => inflate(strToU8(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), true)));
}
