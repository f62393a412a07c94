// Has the service worker keep the whole lab for offline use, and finds out whether it did.

import { Store } from "../state/store";
import { release } from "./environment";

export type OfflineState = "unavailable" | "saving" | "ready" | "failed";

/** Undefined until the first page is ready, and in a copy that does not keep itself. */
export const offlineState = new Store<OfflineState | undefined>(undefined);

function whenReady(): Promise<void> {
  const root = document.documentElement;
  return new Promise((resolve) => {
    const observer = new MutationObserver(check);
    function check() {
      if (root.dataset.state !== "ready") return;
      observer.disconnect();
      resolve();
    }
    observer.observe(root, { attributeFilter: ["data-state"] });
    check();
  });
}

/** The worker stores the page last, so with it all of this release is there. */
async function isKept({ scope }: ServiceWorkerRegistration): Promise<boolean> {
  return Boolean(await caches.match("index.html", { cacheName: `pixelwave ${scope} ${release}` }));
}

async function install(): Promise<boolean> {
  const registration = await navigator.serviceWorker.register("service-worker.js");
  if (!registration.installing && !(await isKept(registration))) await registration.update();
  const worker = registration.installing ?? registration.waiting;
  while (worker && worker.state !== "activated" && worker.state !== "redundant") {
    await new Promise((changed) => worker.addEventListener("statechange", changed, { once: true }));
  }
  return isKept(registration);
}

export async function keepForOffline(): Promise<void> {
  // The first figure must not compete with the background download.
  await whenReady();
  offlineState.set("saving");
  offlineState.set((await install().catch(() => false)) ? "ready" : "failed");
}

export function startOffline(): void {
  // Plain http on a classroom network has no service workers.
  if (!("serviceWorker" in navigator)) {
    offlineState.set("unavailable");
    return;
  }

  // Linked from here, not from the page, because a sandboxed frame or a local file cannot fetch it.
  const manifest = document.createElement("link");
  manifest.rel = "manifest";
  manifest.href = "manifest.webmanifest";
  document.head.append(manifest);

  // Held until the page closes: the worker keeps an old release for as long as a page runs it.
  navigator.locks
    ?.request(`pixelwave ${release}`, { mode: "shared" }, () => new Promise(() => {}))
    .catch(() => {});

  window.addEventListener("online", () => offlineState.value === "failed" && keepForOffline());
  void keepForOffline();
}
