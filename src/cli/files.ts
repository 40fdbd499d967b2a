import { createReadStream, statSync } from "node:fs";
import { limits } from "../core/limits.ts";
import { Refusal } from "../core/refusal.ts";
import { checkFileSize } from "../io/decode.ts";

const causes: Record<string, string> = {
  ENOENT: "there is no such file.",
  ENOTDIR: "there is no such file.",
  EISDIR: "this is a folder, not a file.",
  EACCES: "you have no permission to read this file.",
};

/** What messages call the file at a path. */
export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The bytes of a file, or of standard input for `-`. A pipe tells no size, so it is counted as it comes. */
export async function readInput(path: string): Promise<Uint8Array> {
  const name = nameOf(path);
  try {
    if (path !== "-") checkFileSize(statSync(path).size, name);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > limits.fileBytes) throw new Refusal(name, `this is over the limit of ${limits.fileBytes / 1e6} MB.`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new Refusal(name, causes[code] ?? `the file cannot be read (${code}).`) : error;
  }
}
