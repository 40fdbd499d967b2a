import { limits } from "../../core/limits.ts";
import { notifyFailure } from "../state/notices.ts";
import { setScene } from "../state/scene-store.ts";
import { readScene } from "./scene-text.ts";

export async function openFile(file: File): Promise<void> {
  try {
    if (file.size > limits.fileBytes) throw new Error(`It is larger than ${limits.fileBytes / 1e6} MB.`);
    setScene(readScene(await file.text()));
  } catch (error) {
    notifyFailure(`${file.name} could not be opened`, error);
  }
}

export function pickFile(): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && openFile(input.files[0]));
  input.click();
}
