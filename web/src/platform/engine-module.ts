// The engine's code. A first visit fetches only the part that its page needs. Whatever that part
// lacks is in the whole engine, which then takes its place, so no visit downloads more than two.

import parts from "virtual:parts";
import { XzReadableStream } from "xz-decompress";
import { route } from "../state/route";
import { Store } from "../state/store";
import { isAtHand, loadAsset } from "./assets";
import { edition, hasOrigin, isFramed } from "./environment";
import { checkSupport, MAGIC_AND_VERSION } from "./wasm-support";

const WHOLE = "engine/whole.wasm";

/** The share of the current download that has arrived. */
export const downloaded = new Store(0);

const paths = new WeakMap<WebAssembly.Module, string>();

let best: Promise<WebAssembly.Module> | undefined;
let whole: Promise<WebAssembly.Module> | undefined;

/**
 * The largest engine that has arrived, or else the page's part. After a failure the next call tries
 * again. Errors are whole sentences for the student.
 */
export function loadEngineModule(): Promise<WebAssembly.Module> {
  if (best) return best;
  const first = firstPath().then((path) => (path === WHOLE ? loadWholeEngine() : load(path)));
  first.catch(() => {
    if (best === first) best = undefined;
  });
  best = first;
  return first;
}

/** Like loadEngineModule, which gives the whole engine too from then on. */
export function loadWholeEngine(): Promise<WebAssembly.Module> {
  whole ??= load(WHOLE).then(
    (module) => {
      best = whole;
      return module;
    },
    (error) => {
      whole = undefined;
      throw error;
    },
  );
  return whole;
}

export function isWhole(module: WebAssembly.Module): boolean {
  return paths.get(module) === WHOLE;
}

/** Whether an engine has the figures of a page. */
export function hasPage(module: WebAssembly.Module | undefined, page: string): boolean {
  return module !== undefined && (isWhole(module) || paths.get(module) === parts[page]);
}

/** The wasm that a module was compiled from. */
export function loadEngineBytes(module: WebAssembly.Module): Promise<Uint8Array<ArrayBuffer>> {
  return unpacked(paths.get(module) ?? WHOLE);
}

async function firstPath(): Promise<string> {
  // A SCORM package has no parts in the form that a sandboxed frame can load.
  if ((edition === "scorm" && !hasOrigin) || (await isAtHand(WHOLE))) return WHOLE;
  const { page, options } = route.value;
  // A link to a problem goes past the figures, unless it is in a frame, which it may not scroll.
  const isProblem = options.problem && !options.figure && !options.at && !isFramed;
  const wanted = isProblem ? "practice" : page;
  return (Object.hasOwn(parts, wanted) ? parts[wanted] : parts.home) ?? WHOLE;
}

async function unpacked(path: string): Promise<Uint8Array<ArrayBuffer>> {
  downloaded.set(0);
  const bytes = await loadAsset(path, (done) => downloaded.set(done));
  // A draft of the site holds the wasm as it is, and a release as xz.
  if (MAGIC_AND_VERSION.every((byte, i) => bytes[i] === byte)) return bytes;
  const compressed = new Response(bytes).body as ReadableStream<Uint8Array>;
  const buffer = await new Response(new XzReadableStream(compressed)).arrayBuffer().catch(() => {
    throw new Error("the file is damaged");
  });
  return new Uint8Array(buffer);
}

async function load(path: string): Promise<WebAssembly.Module> {
  await checkSupport();
  const bytes = await unpacked(path).catch((error: Error) => {
    throw new Error(
      `The engine could not be downloaded: ${error.message}. Check the connection and try again.`,
    );
  });
  const module = await WebAssembly.compile(bytes).catch((error: Error) => {
    throw new Error(`The engine could not be started: ${error.message}. Try reloading the page.`);
  });
  paths.set(module, path);
  return module;
}
