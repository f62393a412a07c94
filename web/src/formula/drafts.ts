// What the student has typed, kept so that a link, an example or Reset never costs it.

import { Store } from "../state/store";

const KEY = "pixelwave-formulas";
const VERSION = 1;
const MOST_DRAFTS = 12;

function stored(): string[] {
  try {
    const { version, drafts } = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return version === VERSION ? drafts.filter((draft: unknown) => typeof draft === "string") : [];
  } catch {
    return [];
  }
}

/** The newest first. */
export const drafts = new Store(stored());

/** Records an edit. Typing goes on in the same draft, but deleting most of one leaves it kept. */
export function recordDraft(before: string, after: string): void {
  const isContinued = after.length >= before.length / 2 || before.length < 8;
  const all = new Set([...drafts.value.slice(0, 1), ...stored(), ...drafts.value]);
  const others = [...all].filter((draft) => draft !== after && !(isContinued && draft === before));
  drafts.set([...(after.trim() ? [after] : []), ...others].slice(0, MOST_DRAFTS));
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, drafts: drafts.value }));
  } catch {
    // Without storage, the drafts last as long as the page.
  }
}
