import { parseScene } from "../../core/scene/parse-scene.ts";
import { type Scene, sceneSchema } from "../../core/scene/schema.ts";
import { unpackScene } from "../../io/link.ts";
import { examples } from "../examples.ts";
import { loadExample } from "../gallery/open.ts";
import { addressed, sameAsForeseen } from "./first-scene.ts";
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

function savedScene(): Scene | undefined {
  const text = savedText();
  if (!text || isEmbedded) return undefined;
  try {
    return sameAsForeseen(text, parseScene(JSON.parse(text)));
  } catch (error) {
    notifyFailure(`Your saved scene could not be read. It is kept in this browser as ${storageKey}.unreadable`, error);
    store(`${storageKey}.unreadable`, text);
    return undefined;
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

const reportLink = (error: unknown): undefined => void notifyFailure("The link could not be opened", error);

function sharedScene(): Scene | undefined {
  const { scene: payload, check } = addressed();
  try {
    return payload === undefined ? undefined : unpackScene(payload, check);
  } catch (error) {
    return reportLink(error);
  }
}

function show(scene?: Scene): void {
  if (!scene) return;
  save();
  setScene((linked = scene));
}

async function openExample(): Promise<void> {
  const [{ hash }, { scene: payload, example }] = [location, addressed()];
  if (payload !== undefined || example === undefined) return;
  const scene = await loadExample(example).catch(reportLink);
  if (location.hash === hash) show(scene);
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
  const [own, shared] = [savedScene() ?? examples[0], sharedScene()];
  linked = shared && sameAsForeseen(addressed().scene!, shared);
  if (currentScene() !== (linked ?? own)) useScene.setState({ scene: linked ?? own });
  useScene.temporal.setState({ pastStates: linked ? [{ scene: own }] : [], futureStates: [] });
  opening = openExample();
  addEventListener("hashchange", () => {
    show(sharedScene());
    void openExample();
  });
  if (!isEmbedded) saveEveryChange();
  return opening;
}
