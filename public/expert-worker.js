// The service worker of experts' pages. It lets a questionnaire that has been opened once reload
// with no connection. It never touches a save: those belong to the outbox.
// lib/client/offline-copy.ts registers it, and shares these two names.

const CACHE = "credence-questionnaire";
const COPY_MARK = "data-offline-copy";
/** A line that is all but dead can leave a request hanging for minutes. */
const PATIENCE_MS = 6_000;

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || origin !== self.location.origin) return;
  if (request.mode === "navigate") event.respondWith(pageFor(event, pathname));
  else if (pathname.startsWith("/_next/static/")) event.respondWith(assetFor(request));
});

/** Storage that the browser refuses must not stop a page from loading. */
function kept(key) {
  return caches.match(key, { cacheName: CACHE, ignoreVary: true }).catch(() => undefined);
}

/** An asset's name holds the hash of its content, so a copy is never out of date. */
async function assetFor(request) {
  return (await kept(request)) ?? fetch(request);
}

/** The server's page if it comes, or else the copy. */
async function pageFor(event, path) {
  const fetching = fetch(event.request);
  event.waitUntil(fetching.then((reply) => updateCopy(path, reply.clone())).catch(() => {}));
  const copy = await kept(path);
  if (!copy) return fetching;
  const waited = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const reply = await Promise.race([fetching.catch(() => undefined), waited]);
  return reply && reply.status < 500 ? reply : markedAsCopy(copy);
}

/** A link that no longer works leaves nothing of the study behind. */
async function updateCopy(path, reply) {
  const cache = await caches.open(CACHE);
  if (reply.ok) await cache.put(path, reply);
  if (reply.status !== 404) return;
  for (const request of await cache.keys())
    if (new URL(request.url).pathname.startsWith(path))
      await cache.delete(request, { ignoreVary: true });
}

/** Tells the page that the answers in it may be older than those that it has kept since. */
async function markedAsCopy(copy) {
  const html = (await copy.text()).replace("<html", `<html ${COPY_MARK}`);
  return new Response(html, { headers: copy.headers });
}
