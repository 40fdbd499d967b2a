import { limits } from "../core/limits.ts";
import { Refusal } from "../core/refusal.ts";

export interface Decoded {
  /** Without a byte-order mark, and with every line ending as `\n`. */
  text: string;
  /** The code page that was taken for granted, if the file marks none and is not UTF-8. */
  assumed?: string;
}

const saveAsText = "Save it as CSV or plain text.";

/** First bytes, one character a byte. */
const binaryFormats: [start: string, advice: string][] = [
  ["PK\x03\x04", `this is a spreadsheet workbook (.xlsx, .ods) or a zip archive, not text. ${saveAsText}`],
  ["\xd0\xcf\x11\xe0", `this is an Excel workbook (.xls), not text. ${saveAsText}`],
  ["\x1f\x8b", "this is a gzip archive, not text. Unpack it first."],
  ["%PDF-", "this is a PDF document, not text."],
  ["{\\rtf", `this is rich text (RTF). ${saveAsText}`],
  ["MATLAB 5.0", `this is a MATLAB file, not text. ${saveAsText}`],
  ["\x93NUMPY", `this is a NumPy array, not text. ${saveAsText}`],
  ["\xff\xfe\0\0", "this is UTF-32 text. Save it as UTF-8."],
  ["\0\0\xfe\xff", "this is UTF-32 text. Save it as UTF-8."],
];

/** Call this with a file's size before reading it. */
export function checkFileSize(bytes: number, name: string): void {
  if (bytes <= limits.fileBytes) return;
  const size = Math.ceil(bytes / 1e5) / 10;
  throw new Refusal(name, `the file has ${size} MB; the limit is ${limits.fileBytes / 1e6} MB. Use a part of it.`);
}

/** Digits and punctuation have a zero high byte, which gives UTF-16 away even without a mark. */
function wideEncoding(start: string): string | undefined {
  if (start.startsWith("\xff\xfe")) return "utf-16le";
  if (start.startsWith("\xfe\xff")) return "utf-16be";
  const zeros = [0, 0];
  for (let i = 0; i < start.length; i++) if (start[i] === "\0") zeros[i % 2]++;
  if (Math.max(...zeros) < start.length / 4 || 10 * Math.min(...zeros) >= Math.max(...zeros)) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no dashes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function countOf(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}

function decodeBytes(bytes: Uint8Array, name: string, codePage?: string): Decoded {
  const start = String.fromCharCode(...bytes.subarray(0, 4096));
  const format = binaryFormats.find(([signature]) => start.startsWith(signature));
  if (format) throw new Refusal(name, format[1]);
  const declared = wideEncoding(start) ?? (start.startsWith("\xef\xbb\xbf") ? "utf-8" : codePage);
  const text = decodeAs(bytes, declared ?? "utf-8");
  if (text !== undefined) return { text };
  if (declared) throw new Refusal(name, `the file cannot be read as "${declared}". Save it as UTF-8.`);
  // A stray byte does not make UTF-8 a code page, whose letters seldom form valid sequences.
  const patched = new TextDecoder().decode(bytes);
  const sample = patched.slice(0, 1e6);
  if (/[^ -~\s\ufffd]/.test(sample) && countOf(/\ufffd/g, sample) === 1) return { text: patched };
  return { text: decodeAs(bytes, "windows-1252") ?? "", assumed: "windows-1252" };
}

/** The text of a file. `name` heads any refusal; `codePage` is for a file that is neither UTF-8 nor UTF-16. */
export function decode(input: Uint8Array | string, name: string, codePage?: string): Decoded {
  checkFileSize(input.length, name);
  const { text, assumed } = typeof input === "string" ? { text: input } : decodeBytes(input, name, codePage);
  // DOS programs end a file with Ctrl-Z, and loggers pad it with zeros.
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text[end - 1])) end--;
  const content = text.slice(0, end);
  const sample = content.slice(0, 4096);
  // oxlint-disable-next-line no-control-regex
  if (countOf(/[\0-\x06]/g, sample) > 1 + sample.length / 100)
    throw new Refusal(name, `this is a binary file, not text. ${saveAsText}`);
  if (!/\S/.test(content)) throw new Refusal(name, "the file is empty.");
  return { text: content.replace(/^\ufeff+/gm, "").replace(/\r\r\n|\r\n?/g, "\n"), assumed };
}
