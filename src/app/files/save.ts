import type { FileKind } from "../../../workers/jobs/files.ts";
import type { Places } from "../../../workers/jobs/values.ts";
import { valueOrThrow } from "../../../workers/outcome.ts";
import { toList } from "../../core/geometry/points.ts";
import { writeCsv } from "../../io/csv.ts";
import { resultLatex } from "../../io/result-table.ts";
import { writeScene } from "../../io/scene-text.ts";
import { typescriptScript } from "../../io/typescript-script.ts";
import { axisName, fieldName, sentence } from "../labels.ts";
import { pool } from "../state/engine-pool.ts";
import { whileMaking } from "../state/notices.ts";
import { useRun } from "../state/run-store.ts";
import { currentScene } from "../state/scene-store.ts";
import { failureOf, reasonOf, studyPool } from "../study/workers.ts";
import { usePlayer } from "../time/player-store.ts";
import { download, fileName } from "./download.ts";

export function saveScene(): void {
  download(fileName(".json"), writeScene(currentScene()), "application/json");
}

export function saveTypescript(): void {
  download(fileName(".mts"), typescriptScript(currentScene()), "application/typescript");
}

export function saveResult(): void {
  download(fileName(".tex"), resultLatex(currentScene(), useRun.getState().result!), "application/x-tex");
}

export function saveValues(places: Places): Promise<void> {
  const [scene, name] = [currentScene(), fileName(".csv")];
  return whileMaking("The table", async (signal) => {
    const columns = valueOrThrow(await pool.run(async (engine) => await engine.values(scene, places), { signal }));
    const dimension = columns.length - (scene.fields?.length ?? 1);
    const fields = columns.map((_, k) => (k < dimension ? axisName(scene, k) : fieldName(scene, k - dimension)));
    const data = Array.from(columns[0], (_, row) => columns.map((column) => column[row]));
    download(name, writeCsv(fields, data), "text/csv");
  });
}

/** The values behind the canvas, which alone include what was painted. */
export function saveFrame(): void {
  const { mesh, still } = usePlayer.getState().film!;
  const header = [...mesh.vertices.axes.map((_, axis) => axisName(currentScene(), axis)), "t", still.name];
  const rows = toList(mesh.vertices).map((point, vertex) => [...point, still.time, still.values[vertex]]);
  const inside = mesh.rows === 1 ? rows.filter((_, vertex) => mesh.cells[vertex] >= 0) : rows;
  download(fileName("-frame.csv"), writeCsv(header, inside), "text/csv");
}

const endings: Record<FileKind, string> = { fields: ".vtk", python: ".py", matrix: "-A.mtx", rightSide: "-b.mtx" };

const writers = studyPool(1);

export function saveFile(kind: FileKind): Promise<void> {
  const [scene, name] = [currentScene(), fileName(endings[kind])];
  return whileMaking("The file", async (signal) => {
    const file = await writers.run(async (study) => await study.file(scene, kind), { signal }).catch(failureOf);
    if ("failure" in file) throw new Error(sentence(reasonOf(file)));
    download(name, file, "application/octet-stream");
  });
}
