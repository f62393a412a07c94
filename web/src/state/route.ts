// The current link, which is all the state that a lesson has, and the address bar that mirrors it.

import { isFramed } from "../platform/environment";
import { dragging } from "./dragging";
import { type Changes, followedFrom, formatLink, type Link, parseLink, withChanges } from "./link";
import { notices } from "./notices";
import { Store } from "./store";

export interface Route extends Link {
  /** Counts the links followed, as opposed to the settings changed. */
  arrival: number;
  /** Where the page was scrolled to, if this is a return to it. */
  scroll?: number;
}

export const route = new Store<Route>(fromAddress(0));

function fromAddress(arrival: number): Route {
  return { ...parseLink(location.hash), arrival, scroll: history.state?.scroll };
}

function arrive(next: Route): void {
  clearTimeout(trailingWrite);
  notices.set([]);
  route.set(next);
}

// Safari throws after 100 writes to the history in half a minute, so they are rationed.
const WRITE_BURST = 30;
const MS_PER_WRITE = 500;
let writesDueAt = 0;
let trailingWrite: ReturnType<typeof setTimeout> | undefined;

function writeAddress(): void {
  clearTimeout(trailingWrite);
  trailingWrite = undefined;
  writesDueAt = Math.max(writesDueAt, performance.now()) + MS_PER_WRITE;
  try {
    history.replaceState({ scroll: window.scrollY }, "", formatLink(route.value));
  } catch {
    // The state lives in the store; only the address bar is behind until the next write.
  }
}

function mirrorInAddress(): void {
  clearTimeout(trailingWrite);
  // A write keeps the page and the browser busy, so in a drag it waits for a rest.
  const mayWrite = writesDueAt - performance.now() < WRITE_BURST * MS_PER_WRITE;
  if (mayWrite && !dragging.value) writeAddress();
  else trailingWrite = setTimeout(writeAddress, MS_PER_WRITE / 2);
}

dragging.subscribe(() => {
  if (trailingWrite !== undefined && !dragging.value) mirrorInAddress();
});

export function changeSettings(changes: Changes): void {
  route.patch({ settings: withChanges(route.value.settings, changes) });
  mirrorInAddress();
}

export function changeOptions(changes: Link["options"]): void {
  route.patch({ options: { ...route.value.options, ...changes } });
  mirrorInAddress();
}

/** Follows a link within the lab. An embedded lab stays out of its host's history. */
export function navigate(hash: string): void {
  const link = followedFrom(route.value, parseLink(hash));
  if (!isFramed) {
    writeAddress();
    history.pushState(null, "", formatLink(link));
  }
  arrive({ ...link, arrival: route.value.arrival + 1 });
  if (isFramed) writeAddress();
}

export function startRouting(): void {
  history.scrollRestoration = "manual";
  // popstate covers back, forward and an edited fragment, and unlike hashchange it is not delayed.
  window.addEventListener("popstate", () => arrive(fromAddress(route.value.arrival + 1)));
  window.addEventListener("beforeunload", writeAddress);
  document.addEventListener("click", (event) => {
    const href = (event.target as Element).closest?.("a[href^='#/']")?.getAttribute("href");
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!href || opensElsewhere || event.defaultPrevented) return;
    event.preventDefault();
    navigate(href);
  });
}
