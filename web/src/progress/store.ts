// The student's progress in this page, kept in step with the browser's storage and other tabs.

import { askToPersist } from "./durability";
import { MAX_PSNR, merge, NO_PROGRESS, type Progress, parse, serialize } from "./record";
import { encode, NOTHING_STORED, Shelf, type Stored } from "./shelf";

/** Where progress outlives the page: in this browser, with a host such as an LMS, or nowhere. */
export type Keeper = "browser" | "host" | "nobody";

/** A later reset wins over all that came before it; otherwise nothing is lost. */
function reconcile(a: Stored, b: Stored): Stored {
  if (a.resetAt !== b.resetAt) return a.resetAt > b.resetAt ? a : b;
  return { progress: merge(a.progress, b.progress), resetAt: a.resetAt };
}

class ProgressStore {
  #shelf = new Shelf();
  #stored = NOTHING_STORED;
  #keeper: Keeper | undefined;
  #setAside: string[] = [];
  #listeners = new Set<() => void>();

  get current(): Progress {
    this.#start();
    return this.#stored.progress;
  }

  get keeper(): Keeper {
    this.#start();
    return this.#keeper ?? "nobody";
  }

  /** Stored texts that could not be read. They are kept, and never merged. */
  get setAside(): string[] {
    this.#start();
    return this.#setAside;
  }

  get foundNewerVersion(): boolean {
    this.#start();
    return this.#shelf.holdsNewerVersion;
  }

  /** Calls the listener after each change, and returns the function that stops that. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  add(more: Partial<Progress>): void {
    this.#change(({ progress, resetAt }) => ({
      progress: merge(progress, { ...NO_PROGRESS, ...more }),
      resetAt,
    }));
  }

  visit(lesson: string): void {
    this.add({ visited: new Set([lesson]) });
  }

  solve(lesson: string, exercise: string): void {
    this.add({ solved: new Map([[lesson, new Set([exercise])]]) });
  }

  /** Keeps the best PSNR, and a pass once there has been one. */
  recordChallenge(id: string, psnr: number, passed: boolean): void {
    if (Number.isNaN(psnr)) return;
    const rounded = Math.round(Math.min(Math.max(psnr, 0), MAX_PSNR) * 100) / 100;
    this.add({ challenges: new Map([[id, { psnr: rounded, passed }]]) });
  }

  export(): string {
    return serialize(this.current);
  }

  /** Merges in what `export` wrote. Any other text throws, saying why, and changes nothing. */
  import(text: string): void {
    this.add(parse(text));
  }

  reset(): void {
    this.#change(({ resetAt }) => ({
      progress: NO_PROGRESS,
      resetAt: Math.max(Date.now(), resetAt + 1),
    }));
  }

  /**
   * Hands the keeping of progress to a host, which gives it back by `add` and saves it from
   * `subscribe`. The store starts empty and leaves the browser's storage alone, since on a shared
   * computer that may be another student's.
   */
  detach(): void {
    this.#keeper = "host";
    this.#stored = NOTHING_STORED;
    this.#setAside = [];
    this.#notify();
  }

  /** Storage is first touched on first use, so a host can detach before then. */
  #start(): void {
    if (this.#keeper) return;
    this.#synchronize((stored) => stored);
    this.#shelf.watch((cleared) => {
      if (this.#keeper === "host") return;
      if (cleared) this.#stored = NOTHING_STORED;
      this.#change((stored) => stored);
    });
  }

  #change(update: (stored: Stored) => Stored): void {
    this.#start();
    const state = () => [encode(this.#stored), this.#keeper, this.#setAside.length].join();
    const before = state();
    if (this.#keeper === "host") this.#stored = update(this.#stored);
    else this.#synchronize(update);
    if (state() === before) return;
    const { solved, challenges } = this.#stored.progress;
    const hasTicks = solved.size > 0 || [...challenges.values()].some(({ passed }) => passed);
    if (hasTicks && this.#keeper === "browser") askToPersist();
    this.#notify();
  }

  /**
   * Reads, merges, updates and writes back. If two tabs write at the same moment, each hears of
   * the other's write and does this again, so both end with everything.
   */
  #synchronize(update: (stored: Stored) => Stored): void {
    let found: Stored | undefined;
    this.#attempt(() => {
      found = this.#shelf.read();
      this.#setAside = this.#shelf.setAside();
    });
    this.#stored = update(reconcile(this.#stored, found ?? NOTHING_STORED));
    if (found && encode(found) !== encode(this.#stored)) {
      this.#attempt(() => this.#shelf.write(this.#stored));
    }
  }

  #attempt(useStorage: () => void): void {
    try {
      useStorage();
      this.#keeper = "browser";
    } catch {
      this.#keeper = "nobody";
    }
  }

  #notify(): void {
    for (const listener of this.#listeners) listener();
  }
}

export const progress = new ProgressStore();
