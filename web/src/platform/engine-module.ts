import { XzReadableStream } from "xz-decompress";
import { loadAsset } from "./assets";

const MAGIC_AND_VERSION = [0, 97, 115, 109, 1, 0, 0, 0];

/** The smallest valid module. */
const EMPTY_MODULE = new Uint8Array(MAGIC_AND_VERSION);

/** A module that declares one function type, () → v128, which is valid only with SIMD. */
const SIMD_MODULE = new Uint8Array([...MAGIC_AND_VERSION, 1, 5, 1, 0x60, 0, 1, 0x7b]);

const BROWSERS = "Chrome or Edge 111, Firefox 121, Safari 16.4 or later";

let loading: Promise<WebAssembly.Module> | undefined;
const progressListeners = new Set<(done: number) => void>();

/**
 * Downloads and compiles the engine, once; after a failure the next call tries again. onProgress is
 * told the fraction downloaded. Errors are whole sentences for the student.
 */
export function loadEngineModule(onProgress?: (done: number) => void): Promise<WebAssembly.Module> {
  loading ??= load().catch((error) => {
    loading = undefined;
    throw error;
  });
  if (!onProgress) return loading;
  progressListeners.add(onProgress);
  return loading.finally(() => progressListeners.delete(onProgress));
}

/** Downloads and unpacks the engine's wasm, which the site builder has compressed with xz. */
export async function loadEngineBytes(
  onProgress?: (done: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = await loadAsset("engine-xz.wasm", onProgress);
  // A draft of the site holds the wasm as it is.
  if (MAGIC_AND_VERSION.every((byte, i) => bytes[i] === byte)) return bytes;
  const compressed = new Response(bytes);
  const wasm = new Response(new XzReadableStream(compressed.body as ReadableStream<Uint8Array>));
  const buffer = await wasm.arrayBuffer().catch(() => {
    throw new Error("the file is damaged");
  });
  return new Uint8Array(buffer);
}

async function load(): Promise<WebAssembly.Module> {
  await checkSupport();
  const bytes = await loadEngineBytes((done) => {
    for (const listener of progressListeners) listener(done);
  }).catch((error: Error) => {
    throw new Error(
      `The engine could not be downloaded: ${error.message}. Check the connection and try again.`,
    );
  });
  return WebAssembly.compile(bytes).catch((error: Error) => {
    throw new Error(`The engine could not be started: ${error.message}. Try reloading the page.`);
  });
}

async function checkSupport(): Promise<void> {
  if (typeof WebAssembly !== "object") {
    throw new Error(
      `The figures need WebAssembly, which this browser lacks or has switched off. Use ${BROWSERS}.`,
    );
  }
  if (!WebAssembly.validate(SIMD_MODULE)) {
    throw new Error(
      `The figures need WebAssembly SIMD, which this browser lacks. Use ${BROWSERS}.`,
    );
  }
  // Nothing but a policy can refuse the empty module.
  await WebAssembly.compile(EMPTY_MODULE).catch(() => {
    throw new Error(
      "This site's Content-Security-Policy forbids WebAssembly, which the figures need. " +
        "Its administrator must add 'wasm-unsafe-eval' to script-src.",
    );
  });
}
