import type { ResponseState } from "@/lib/shared/expert-protocol";

// Keeps what public/expert-worker.js needs to reload a questionnaire with no connection: the page,
// its scripts, and the answers confirmed since. Unconfirmed answers are in the outbox's storage.

const CACHE = "credence-questionnaire";
const COPY_MARK = "data-offline-copy";
/** Each visit renews what it uses, so the oldest belong to earlier releases and studies. */
const MAX_FILES = 200;

function statePath(): string {
  return `${location.pathname}/state`;
}

/** Browsers offer no cache over plain HTTP, and may refuse it. The page then works without. */
async function withCache<T>(work: (cache: Cache) => Promise<T>): Promise<T | undefined> {
  try {
    return await work(await caches.open(CACHE));
  } catch {
    return undefined;
  }
}

export function isOfflineCopy(): boolean {
  return document.documentElement.hasAttribute(COPY_MARK);
}

export function keepState(state: ResponseState): void {
  void withCache((cache) => cache.put(statePath(), new Response(JSON.stringify(state))));
}

export function keptState(): Promise<ResponseState | undefined> {
  return withCache(async (cache) => (await cache.match(statePath()))?.json());
}

/** Starts the service worker, and copies the page and each script that it has loaded or will. */
export function keepPage(): void {
  void withCache(async (cache) => {
    const { serviceWorker } = navigator;
    // The worker copies each page that passes through it, but the first came before it.
    const isCopied = serviceWorker.controller !== null;
    if (!(await serviceWorker.register("/expert-worker.js", { scope: "/e/" }))) return;
    for (const old of (await cache.keys()).slice(0, -MAX_FILES))
      await cache.delete(old, { ignoreVary: true });
    new PerformanceObserver((loaded) => {
      for (const { name } of loaded.getEntries())
        if (name.includes("/_next/static/")) void keepAsset(cache, name);
    }).observe({ type: "resource", buffered: true });
    if (!isCopied) await cache.add(location.pathname);
  });
}

const keptAssets = new Set<string>();

/** Copying an asset loads it once more, from the browser's own cache, which must not repeat this. */
async function keepAsset(cache: Cache, url: string): Promise<void> {
  if (keptAssets.has(url)) return;
  keptAssets.add(url);
  await cache.add(url).catch(() => {});
}
