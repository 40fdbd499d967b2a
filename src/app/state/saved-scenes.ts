// Where the autosave lives. Each tab has its own copy, which a reload finds. The copy that all tabs share is the one
// last written, and is what a new tab starts from. Whoever writes over another page's copy first puts that on a shelf.

export const storageKey = "meshless-lab.scene";
const writerKey = `${storageKey}.writer`;
const shelfPrefix = "meshless-lab.earlier.";
const shelfSize = 10;

/** New with each load of the page, since a duplicated tab inherits all that its original stored. */
const thisPage = Math.random().toString(36).slice(2);

export interface EarlierWork {
  key: string;
  /** When it was last changed, if that is known. */
  time?: number;
  title?: string;
  text: string;
}

/** Storage may be full or switched off, and stored text may be damaged. */
function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const readRecord = (key: string): Record<string, unknown> => attempt(() => JSON.parse(localStorage[key])) ?? {};

export function savedText(): string | undefined {
  return attempt(() => sessionStorage.getItem(storageKey) ?? localStorage.getItem(storageKey)) ?? undefined;
}

/** What other tabs and earlier visits left, the newest first. */
export function earlierWork(): EarlierWork[] {
  const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(shelfPrefix))) ?? [];
  return keys
    .map((key) => {
      const { time, title, text } = readRecord(key);
      return { key, time: Number(time) || undefined, title: title ? String(title) : undefined, text: String(text) };
    })
    .sort((a, b) => (b.time ?? 0) - (a.time ?? 0));
}

export function store(key: string, text: string, area: "localStorage" | "sessionStorage" = "localStorage"): boolean {
  return attempt(() => (window[area].setItem(key, text), true)) ?? false;
}

/** The oldest work on the shelf gives way, unless that would not help. */
function storeMakingRoom(key: string, text: string): boolean {
  const removed: [string, string][] = [];
  for (const shelf = earlierWork(); !store(key, text);) {
    const oldest = shelf.pop();
    if (!oldest) {
      for (const entry of removed) store(...entry);
      return false;
    }
    removed.push([oldest.key, localStorage[oldest.key]]);
    localStorage.removeItem(oldest.key);
  }
  return true;
}

function share(text: string, title?: string): boolean {
  const [before, { page, ...about }] = [localStorage.getItem(storageKey), readRecord(writerKey)];
  localStorage.removeItem(shelfPrefix + thisPage);
  if (!storeMakingRoom(storageKey, text)) return false;
  storeMakingRoom(writerKey, JSON.stringify({ page: thisPage, time: Date.now(), title: title?.slice(0, 80) }));
  if (before === null || page === thisPage) return true;
  storeMakingRoom(shelfPrefix + String(page), JSON.stringify({ ...about, text: before }));
  for (const { key } of earlierWork().slice(shelfSize)) localStorage.removeItem(key);
  return true;
}

/** Says whether the text will outlast this tab. */
export function saveText(text: string, title?: string): boolean {
  // An older copy of its own must not hide the shared one.
  if (!store(storageKey, text, "sessionStorage")) attempt(() => sessionStorage.removeItem(storageKey));
  return attempt(() => share(text, title)) ?? false;
}
