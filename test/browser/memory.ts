import type { CDPSession, Page } from "@playwright/test";
import { execFileSync } from "node:child_process";

type Send = (method: string) => Promise<Record<string, number>>;

async function heapBehind(send: Send): Promise<number> {
  await send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize = 0 } = await send("Runtime.getHeapUsage");
  return usedSize + backingStorageSize;
}

/** Playwright opens no session on a worker, so its messages go through the browser's. */
async function workerHeap(browser: CDPSession, targetId: string): Promise<number> {
  const { sessionId } = await browser.send("Target.attachToTarget", { targetId, flatten: false });
  const send: Send = (method) =>
    new Promise((resolve, reject) => {
      browser.on("Target.receivedMessageFromTarget", function listen({ message }) {
        const { id, result, error } = JSON.parse(message);
        if (id === undefined) return;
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

/**
 * Megabytes held once garbage is collected: in the page's heap, in its workers' heaps, and resident in the renderer.
 * Only the last counts WebAssembly memories and whatever ended workers leave behind.
 */
export async function memoryOf(page: Page): Promise<Record<"page" | "workers" | "resident", number>> {
  const [own, browser] = [
    await page.context().newCDPSession(page),
    await page.context().browser()!.newBrowserCDPSession(),
  ];
  const bytes = await heapBehind((method) => own.send(method));
  let workers = 0;
  for (const { type, targetId } of (await browser.send("Target.getTargets")).targetInfos)
    if (type === "worker") workers += await workerHeap(browser, targetId);
  const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const kibibytes = execFileSync("ps", ["-o", "rss=", "-p", renderers.join()], { encoding: "utf8" })
    .trim()
    .split(/\s+/);
  await Promise.all([own.detach(), browser.detach()]);
  return { page: bytes / 1e6, workers: workers / 1e6, resident: (1024 * Math.max(...kibibytes.map(Number))) / 1e6 };
}
