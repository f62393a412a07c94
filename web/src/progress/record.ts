// What a student has done, as a value: how two records merge, and its stored form.

export interface ChallengeResult {
  /** The best so far, in dB to two decimals. */
  psnr: number;
  passed: boolean;
}

/** Everything is named by id, so a record survives lessons being added or reordered. */
export interface Progress {
  visited: ReadonlySet<string>;
  /** The exercises solved, by lesson. */
  solved: ReadonlyMap<string, ReadonlySet<string>>;
  challenges: ReadonlyMap<string, ChallengeResult>;
}

export const VERSION = 1;

/** Stands for the infinite PSNR of a perfect restoration. */
export const MAX_PSNR = 99;

export const NO_PROGRESS: Progress = {
  visited: new Set(),
  solved: new Map(),
  challenges: new Map(),
};

export class NewerVersionError extends Error {}

function mergeMaps<T>(
  a: ReadonlyMap<string, T>,
  b: ReadonlyMap<string, T>,
  both: (a: T, b: T) => T,
): Map<string, T> {
  const merged = new Map(a);
  for (const [id, value] of b) {
    const other = a.get(id);
    merged.set(id, other === undefined ? value : both(other, value));
  }
  return merged;
}

/** The best of both. The order does not matter, and merging twice changes nothing. */
export function merge(a: Progress, b: Progress): Progress {
  return {
    visited: new Set([...a.visited, ...b.visited]),
    solved: mergeMaps(a.solved, b.solved, (x, y) => new Set([...x, ...y])),
    challenges: mergeMaps(a.challenges, b.challenges, (x, y) => ({
      psnr: Math.max(x.psnr, y.psnr),
      passed: x.passed || y.passed,
    })),
  };
}

function sortedObject<T>(map: ReadonlyMap<string, T>, write: (value: T) => unknown): object {
  const entries = [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([id, value]) => [id, write(value)]));
}

/** Compact JSON in ASCII. Equal records give equal text. */
export function serialize(progress: Progress): string {
  return JSON.stringify({
    pixelwaveProgress: VERSION,
    visited: [...progress.visited].sort(),
    solved: sortedObject(progress.solved, (ids) => [...ids].sort()),
    challenges: sortedObject(progress.challenges, ({ psnr, passed }) => [psnr, passed]),
  });
}

function damaged(): never {
  throw new Error("its contents are damaged");
}

function readId(value: unknown): string {
  return typeof value === "string" && /^[\w-]{1,64}$/.test(value) ? value : damaged();
}

function readIds(value: unknown): Set<string> {
  return Array.isArray(value) ? new Set(value.map(readId)) : damaged();
}

function readResult(value: unknown): ChallengeResult {
  const [psnr, passed] = Array.isArray(value) ? value : damaged();
  return Number.isFinite(psnr) && typeof passed === "boolean" ? { psnr, passed } : damaged();
}

function readMap<T>(value: unknown, read: (item: unknown) => T): Map<string, T> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) damaged();
  return new Map(Object.entries(value).map(([id, item]) => [readId(id), read(item)]));
}

export function readJson(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text.trim()) ?? {};
  } catch {
    return {};
  }
}

/** Reads what `serialize` wrote, or throws an error whose message is a clause for the user. */
export function parse(text: string): Progress {
  const { pixelwaveProgress: version, visited, solved, challenges } = readJson(text);
  if (typeof version === "number" && version > VERSION) {
    throw new NewerVersionError("it was written by a newer version of Pixelwave");
  }
  if (version !== VERSION) throw new Error("it is not a complete Pixelwave progress file");
  return {
    visited: readIds(visited),
    solved: readMap(solved, readIds),
    challenges: readMap(challenges, readResult),
  };
}
