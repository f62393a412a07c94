// Keeps one whole release for offline use.
//
// Releases cannot mix. Every file but the page has its content's hash in its name, the page names
// its script, and the script names all the rest. A release is installed completely or not at all.

declare const self: ServiceWorkerGlobalScope;

/** Filled in by the builder: the release's id, and its files with their integrity hashes. */
declare const RELEASE: { id: string; files: Record<string, string> };

/** After this long, a kept copy is better than a slow network. */
const PATIENCE_MS = 3000;

const PAGE = "index.html";

/** Copies that an older worker kept may still have their Vary. */
const ANY_VARIANT = { ignoreVary: true };

// Two copies of the lab on one host share the cache storage.
const scope = self.registration.scope;
const cachePrefix = `pixelwave ${scope} `;
const cacheName = cachePrefix + RELEASE.id;
const courseImageCache = `pixelwave-images ${scope}`;

/**
 * A copy to keep. It forgets any redirect, such as index.html to ./, which a navigation would
 * refuse. It also forgets Vary, by which the page's requests would not match the worker's own.
 */
async function copyOf(response: Response): Promise<Response> {
  const headers = new Headers(response.headers);
  headers.delete("Vary");
  return new Response(await response.blob(), { headers });
}

/** Its checks fail the install while a release is only half uploaded. */
async function fetchReleaseFile(file: string, integrity: string): Promise<Response> {
  if (file.startsWith("assets/")) {
    return copyOf((await caches.match(file, ANY_VARIANT)) ?? (await fetch(file, { integrity })));
  }
  // Hosts add to a page or minify it, so it need only name this release.
  const response = await fetch(file, { cache: "reload" });
  const isRight = file !== PAGE || (await response.clone().text()).includes(RELEASE.id);
  if (!response.ok || !isRight) throw new Error(`the host has no ${file} of this release`);
  return copyOf(response);
}

async function install(): Promise<void> {
  const files = Object.entries(RELEASE.files);
  const responses = await Promise.all(files.map(([file, hash]) => fetchReleaseFile(file, hash)));
  // A release that is rolled back to must count as the newest again.
  await caches.delete(cacheName);
  const cache = await caches.open(cacheName);
  const page = files.findIndex(([file]) => file === PAGE);
  await Promise.all(files.map(([file], i) => i !== page && cache.put(file, responses[i])));
  // Last, since the lab takes a kept page to mean that the whole release is kept.
  await cache.put(PAGE, responses[page]);
  await self.skipWaiting();
}

/** Deletes the older releases, except those that an open page is still running. */
async function dropOldReleases(): Promise<void> {
  const { held = [] } = await navigator.locks.query();
  // Caches are listed oldest first. A newer one than ours belongs to a worker that is installing.
  const names = await caches.keys();
  for (const name of names.slice(0, Math.max(names.indexOf(cacheName), 0))) {
    if (!name.startsWith(cachePrefix)) continue;
    const lock = `pixelwave ${name.slice(cachePrefix.length)}`;
    if (!held.some((entry) => entry.name === lock)) await caches.delete(name);
  }
}

/** The network's answer if it is good and prompt, and otherwise the kept copy, if there is one. */
async function preferNetwork(network: Promise<Response>, kept?: Response): Promise<Response> {
  if (!kept) return network;
  const good = network.then(
    (response) => (response.ok || response.type === "opaqueredirect" ? response : kept),
    () => kept,
  );
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([good, late]);
}

async function page(request: Request): Promise<Response> {
  const network = fetch(request, { cache: "no-cache" });
  return preferNetwork(network, await caches.match(PAGE, { cacheName }));
}

async function courseImage(request: Request): Promise<Response> {
  const cache = await caches.open(courseImageCache);
  const kept = await cache.match(request, ANY_VARIANT);
  const network = fetch(request).then((response) => {
    if (response.ok)
      copyOf(response.clone())
        .then((copy) => cache.put(request, copy))
        .catch(() => {});
    return response;
  });
  return preferNetwork(network, kept);
}

async function asset(request: Request): Promise<Response> {
  return (await caches.match(request, ANY_VARIANT)) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));

self.addEventListener("activate", (event) => {
  event.waitUntil(Promise.all([self.clients.claim(), dropOldReleases()]));
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const path = request.url.slice(scope.length).replace(/[?#].*/, "");

  // Anything else in the folder is not the lab's, and is left to the browser.
  if (path === "" || path === PAGE) {
    event.respondWith(page(request));
    event.waitUntil(dropOldReleases());
  } else if (request.headers.get("Accept") === "image/*") {
    event.respondWith(courseImage(request));
  } else if (path.startsWith("assets/") || path in RELEASE.files) {
    event.respondWith(asset(request));
  }
});

export {};
