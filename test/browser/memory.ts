import { type CDPSession, expect, type Page } from "@playwright/test";
import { execFileSync } from "node:child_process";

type Send = (method: string) => Promise<Record<string, number>>;

async function heapBehind(send: Send): Promise<number> {
  await send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize = 0 } = await send("Runtime.getHeapUsage");
  return usedSize + backingStorageSize;
}

/** A page that is still drawing makes garbage faster than it is collected, so this waits for two readings that agree. */
async function steadyHeap(send: Send): Promise<number> {
  let bytes = NaN;
  const change = async () => {
    const before = bytes;
    bytes = await heapBehind(send);
    return Math.abs(bytes - before) / bytes;
  };
  await expect.poll(change, { message: "The page's heap comes to rest", intervals: [500] }).toBeLessThan(0.002);
  return bytes;
}

/** Playwright opens no session on a worker, so its messages go through the browser's. */
async function askWorker(browser: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await browser.send("Target.attachToTarget", { targetId, flatten: false });
  const send: Send = (method) =>
    new Promise((resolve, reject) => {
      browser.on("Target.receivedMessageFromTarget", function listen({ message, sessionId: from }) {
        const { id, result, error } = JSON.parse(message);
        if (from !== sessionId || id === undefined) return;
        browser.off("Target.receivedMessageFromTarget", listen);
        if (error) reject(new Error(`${method}: ${error.message}`));
        else resolve(result);
      });
      browser
        .send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id: 1, method }) })
        .catch(reject);
    });
  const bytes = await heapBehind(send);
  await browser.send("Target.detachFromTarget", { sessionId });
  return bytes;
}

async function workersOf(browser: CDPSession): Promise<string[]> {
  const { targetInfos } = await browser.send("Target.getTargets");
  return targetInfos.filter(({ type }) => type === "worker").map(({ targetId }) => targetId);
}

/** A worker that is ending is still listed for a while, and never answers. One that stays and is silent is stuck. */
async function workerHeap(browser: CDPSession, targetId: string): Promise<number> {
  let bytes: number | undefined;
  askWorker(browser, targetId).then(
    (answer) => (bytes = answer),
    () => {},
  );
  const isOver = async () => bytes !== undefined || !(await workersOf(browser)).includes(targetId);
  await expect.poll(isOver, { message: "A worker answers or ends" }).toBe(true);
  return bytes ?? 0;
}

/**
 * Megabytes held once garbage is collected: in the page's heap, in its workers' heaps, and resident in the renderer.
 * Only the last counts WebAssembly memories and whatever ended workers leave behind.
 */
export async function memoryOf(page: Page): Promise<Record<"page" | "workers" | "resident", number>> {
  const [own, browser] = [
    await page.context().newCDPSession(page),
    await page.context().browser()!.newBrowserCDPSession(),
  ];
  const bytes = await steadyHeap((method) => own.send(method));
  let workers = 0;
  for (const targetId of await workersOf(browser)) workers += await workerHeap(browser, targetId);
  const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const kibibytes = execFileSync("ps", ["-o", "rss=", "-p", renderers.join()], { encoding: "utf8" })
    .trim()
    .split(/\s+/);
  await Promise.all([own.detach(), browser.detach()]);
  return { page: bytes / 1e6, workers: workers / 1e6, resident: (1024 * Math.max(...kibibytes.map(Number))) / 1e6 };
}
