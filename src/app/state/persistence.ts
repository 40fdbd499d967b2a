import { parseScene } from "../../core/scene/parse-scene.ts";
import { type Scene, sceneSchema } from "../../core/scene/schema.ts";
import { unpackScene } from "../../io/link.ts";
import { loadExample } from "../gallery/open.ts";
import { notify, notifyFailure } from "./notices.ts";
import { currentScene, setScene, useScene } from "./scene-store.ts";
import { isEmbedded } from "./view-store.ts";

const storageKey = "meshless-lab.scene";
const saveAfterMs = 250;

/** The scene of the link in the address. Merely looking at it leaves the autosave alone. */
let linked: Scene | undefined;
let isUnsaved = false;
let hasWarned = false;

function restore(): void {
  let text: string | null = null;
  try {
    text = localStorage.getItem(storageKey);
    if (text) useScene.setState({ scene: parseScene(JSON.parse(text)) });
  } catch (error) {
    if (!text) return;
    notifyFailure(`Your saved scene could not be read. It is kept in this browser as ${storageKey}.unreadable`, error);
    store(`${storageKey}.unreadable`, text);
  }
}

function store(key: string, text: string): void {
  try {
    localStorage.setItem(key, text);
    hasWarned = false;
  } catch {
    const message = "The browser's storage is full or switched off. Use Export to keep the scene as a file.";
    if (!hasWarned) notify({ title: "This scene will not survive a reload", message, tone: "bad" });
    hasWarned = true;
  }
}

function save(): void {
  if (isUnsaved && sceneSchema.safeParse(currentScene()).success) store(storageKey, JSON.stringify(currentScene()));
  isUnsaved = false;
}

async function openLink(): Promise<void> {
  const { hash } = location;
  const [payload, id] = ["scene", "example"].map((key) => new URLSearchParams(hash.slice(1)).get(key));
  if (payload === null && id === null) return;
  save();
  try {
    const scene = payload === null ? await loadExample(id!) : unpackScene(payload);
    if (!scene || location.hash !== hash) return;
    linked = scene;
    setScene(linked);
  } catch (error) {
    notifyFailure("The link could not be opened", error);
  }
}

/** Starts from the link or else the autosave, and saves every later change. Settles once the link is open. */
export function startPersistence(): Promise<void> {
  if (!isEmbedded) restore();
  useScene.temporal.getState().clear();
  const opening = openLink();
  addEventListener("hashchange", openLink);
  if (isEmbedded) return opening;

  let timer: ReturnType<typeof setTimeout> | undefined;
  useScene.subscribe(({ scene }) => {
    if (scene === linked) return;
    linked = undefined;
    // A reload must bring back the edited scene, not the link's.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    isUnsaved = true;
    clearTimeout(timer);
    timer = setTimeout(save, saveAfterMs);
  });
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
  return opening;
}
