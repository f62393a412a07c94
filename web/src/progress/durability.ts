// How long the browser will keep what is stored. Safari erases a site's storage after seven days
// without a visit, and any browser may when its disk is full, unless the storage is persistent.

import { Store } from "../state/store";

export const isPersistent = new Store(false);

function learn(answer: Promise<boolean> | undefined): void {
  answer?.then((granted) => isPersistent.set(granted)).catch(() => {});
}

let hasAsked = false;

/** Firefox puts the question to the student, so it is asked only once there is a tick to keep. */
export function askToPersist(): void {
  if (!hasAsked) learn(navigator.storage?.persist?.());
  hasAsked = true;
}

// An insecure page has no navigator.storage.
learn(navigator.storage?.persisted?.());
