import { checksumOf } from "../../io/link-text.ts";
import { packScene } from "../../io/link.ts";
import { notify, notifyFailure } from "../state/notices.ts";
import { currentScene } from "../state/scene-store.ts";
import { touchedCaution, usePlayer } from "../time/player-store.ts";

/** Mail and chat programs tend to cut addresses that are longer. */
const safeLinkLength = 8000;

/** The part of a link that holds the scene. */
export function sceneHash(): string {
  const payload = packScene(currentScene());
  return `#scene=${payload}&check=${checksumOf(payload)}`;
}

export const siteAddress = location.origin + location.pathname;

export async function shareLink(): Promise<void> {
  let link: string;
  try {
    link = siteAddress + sceneHash();
  } catch (error) {
    return notifyFailure("No link could be made", error);
  }
  const message = [
    "The link holds the whole scene; nothing was uploaded.",
    touchedCaution(usePlayer.getState()),
    link.length > safeLinkLength && "It is long, and some programs may cut it: a scene file is safer.",
  ]
    .filter(Boolean)
    .join(" ");
  try {
    await navigator.clipboard.writeText(link);
    notify({ title: "Link copied", message, tone: "good" });
  } catch {
    history.replaceState(null, "", link);
    notify({ title: "Copy the link from the address bar", message, tone: "good" });
  }
}
