import type { Places } from "../../../workers/jobs/values.ts";
import { writeCsv } from "../../io/csv.ts";
import { packScene } from "../../io/link.ts";
import { axisName, fieldName } from "../labels.ts";
import { notify, notifyFailure } from "../state/notices.ts";
import { pool } from "../state/runner.ts";
import { currentScene } from "../state/scene-store.ts";
import { download } from "./download.ts";
import { writeScene } from "./scene-text.ts";

function saveAs(text: string, ending: string, type: string): void {
  const stem =
    currentScene()
      .title?.toLowerCase()
      .match(/[\p{L}\d]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "scene";
  download(`${stem}.${ending}`, text, type);
}

export function saveScene(): void {
  saveAs(writeScene(currentScene()), "json", "application/json");
}

export async function saveValues(places: Places): Promise<void> {
  const scene = currentScene();
  try {
    const outcome = await pool.run(async (engine) => await engine.values(scene, places));
    if (outcome.mistake) throw new Error(`${outcome.mistake.key}: ${outcome.mistake.reason}`);
    const columns = outcome.value;
    const dimension = columns.length - (scene.fields?.length ?? 1);
    const fields = columns.map((_, k) => (k < dimension ? axisName(scene, k) : fieldName(scene, k - dimension)));
    const data = Array.from(columns[0], (_, row) => columns.map((column) => column[row]));
    saveAs(writeCsv(fields, data), "csv", "text/csv");
  } catch (error) {
    notifyFailure("There are no values to export", error);
  }
}

/** Mail and chat programs tend to cut addresses that are longer. */
const safeLinkLength = 8000;

export async function shareLink(): Promise<void> {
  let link: string;
  try {
    link = `${location.origin}${location.pathname}#scene=${packScene(currentScene())}`;
  } catch (error) {
    return notifyFailure("No link could be made", error);
  }
  const caution =
    link.length > safeLinkLength ? " It is long, and some programs may cut it: a scene file is safer." : "";
  const message = `The link holds the whole scene; nothing was uploaded.${caution}`;
  try {
    await navigator.clipboard.writeText(link);
    notify({ title: "Link copied", message, tone: "good" });
  } catch {
    history.replaceState(null, "", link);
    notify({ title: "Copy the link from the address bar", message, tone: "good" });
  }
}
