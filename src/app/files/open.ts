import { create } from "zustand";
import type { TableReading, TableRequest } from "../../../workers/jobs/table.ts";

import { plural } from "../../core/words.ts";
import { checkFileSize } from "../../io/decode.ts";
import { readScene } from "../../io/scene-file.ts";
import { openLessonFile } from "../lessons/open.ts";
import { pool } from "../state/engine-pool.ts";
import { notify, notifyFailure } from "../state/notices.ts";
import { setScene } from "../state/scene-store.ts";

export interface Import {
  request: TableRequest;
  reading: TableReading;
}

/** `pending` is the table in the dialog; `accepted` the one last taken, whose columns may be chosen again. */
export const useImport = create<{ pending?: Import; accepted?: Import }>(() => ({}));

let latestRequest: TableRequest | undefined;

export function closeImport(): void {
  latestRequest = undefined;
  useImport.setState({ pending: undefined });
}

export function accept(accepted: Import): void {
  const { request, reading } = accepted;
  // The thin plate spline has no shape to get wrong, whatever the units of the data.
  setScene({
    title: request.name,
    data: reading.data,
    domain: reading.domain,
    method: { kernel: "thin_plate_spline" },
  });
  useImport.setState({ accepted });
  closeImport();
  const title = `Read ${plural(reading.data!.values.length, "row")}`;
  if (reading.remarks.length > 0) notify({ title, message: reading.remarks.join(" "), tone: "good" });
}

/** Takes the table at once if nothing is left to ask, and otherwise shows it in the dialog. */
export async function openTable(request: TableRequest): Promise<void> {
  latestRequest = request;
  try {
    const reading = await pool.run((engine) => engine.table(request));
    if (request !== latestRequest) return;
    if (reading.data && !request.choice) accept({ request, reading });
    else useImport.setState({ pending: { request, reading } });
  } catch (error) {
    notifyFailure(`${request.name} could not be read`, error);
  }
}

async function open(name: string, blob: Blob): Promise<void> {
  try {
    checkFileSize(blob.size, name);
    if (/\.ya?ml$/i.test(name)) return await openLessonFile(new File([blob], name));
    const content = new Uint8Array(await blob.arrayBuffer());
    const isScene = /\.json$/i.test(name) || /^\s*\{/.test(await blob.slice(0, 200).text());
    if (isScene) setScene(readScene(content, name));
    else await openTable({ name, content, answers: {} });
  } catch (error) {
    notifyFailure("The file could not be opened", error);
  }
}

export function pickFile(): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && open(input.files[0].name, input.files[0]));
  input.click();
}

/** Opens what was dropped or pasted, and says whether there was anything to open. */
export function openTransfer(transfer: DataTransfer): boolean {
  // A spreadsheet puts a picture of the cells on the clipboard beside their text.
  const text = transfer.getData("text/plain");
  const [file] = transfer.files;
  if (/\n|^\{/.test(text.trim())) void open("Pasted text", new Blob([text]));
  else if (file) void open(file.name, file);
  else return false;
  return true;
}
