import { parseScene } from "../../core/scene/parse-scene.ts";
import { type Scene, sceneSchema } from "../../core/scene/schema.ts";
import { unpackScene } from "../../io/link.ts";
import { loadExample } from "../gallery/open.ts";
import { notify, notifyFailure } from "./notices.ts";
import { savedText, saveText, storageKey, store } from "./saved-scenes.ts";
import { currentScene, setScene, useScene } from "./scene-store.ts";
import { isEmbedded } from "./view-store.ts";

const saveAfterMs = 250;

/** The scene of the link in the address. Merely looking at it leaves the autosave alone. */
let linked: Scene | undefined;
let isUnsaved = false;
let hasWarned = false;
let suspensions = 0;

function restore(): void {
  const text = savedText();
  if (!text) return;
  try {
    useScene.setState({ scene: parseScene(JSON.parse(text)) });
  } catch (error) {
    notifyFailure(`Your saved scene could not be read. It is kept in this browser as ${storageKey}.unreadable`, error);
    store(`${storageKey}.unreadable`, text);
  }
}

function save(): void {
  const scene = currentScene();
  const isDue = isUnsaved && sceneSchema.safeParse(scene).success;
  isUnsaved = false;
  if (!isDue) return;
  const hasFailed = !saveText(JSON.stringify(scene), scene.title);
  const message = "The browser's storage is full or switched off. Use Export to keep the scene as a file.";
  if (hasFailed && !hasWarned) notify({ title: "This scene may not survive a reload", message, tone: "bad" });
  hasWarned = hasFailed;
}

/** Saves what is pending. Until the function returned is called, changes are not stored and leave the address alone. */
export function suspendAutosave(): () => void {
  save();
  suspensions++;
  let isSuspended = true;
  return () => {
    if (isSuspended) suspensions--;
    isSuspended = false;
  };
}

async function openLink(): Promise<void> {
  const { hash } = location;
  const [payload, check, id] = ["scene", "check", "example"].map((key) => new URLSearchParams(hash.slice(1)).get(key));
  if (payload === null && id === null) return;
  save();
  try {
    const scene = payload === null ? await loadExample(id!) : unpackScene(payload, check ?? undefined);
    if (!scene || location.hash !== hash) return;
    linked = scene;
    setScene(linked);
  } catch (error) {
    notifyFailure("The link could not be opened", error);
  }
}

function saveEveryChange(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  useScene.subscribe(({ scene }) => {
    if (scene === linked || suspensions > 0) return;
    linked = undefined;
    // A reload must bring back the edited scene, not the link's.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    isUnsaved = true;
    clearTimeout(timer);
    timer = setTimeout(save, saveAfterMs);
  });
  addEventListener("pagehide", save);
  document.addEventListener("visibilitychange", save);
}

let opening: Promise<void> | undefined;

/** Starts, once, from the link or else the autosave, and saves every later change. Settles when the link is open. */
export function startPersistence(): Promise<void> {
  if (opening) return opening;
  if (!isEmbedded) restore();
  useScene.temporal.getState().clear();
  opening = openLink();
  addEventListener("hashchange", openLink);
  if (!isEmbedded) saveEveryChange();
  return opening;
}
