import { isEmbedded } from "./state/view-store.ts";

/** The plots are fetched first. */
const delayMs = 2000;

/** Has the service worker store the whole site. An embedded picture does not take up its reader's disk. */
export function keepForOffline(): void {
  if (import.meta.env.DEV || isEmbedded) return;
  // Without HTTPS, or in some private windows, there is no service worker, and the site simply needs its network.
  setTimeout(() => navigator.serviceWorker?.register("./sw.js").catch(() => undefined), delayMs);
}
