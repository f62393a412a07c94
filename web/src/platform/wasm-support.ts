export const MAGIC_AND_VERSION = [0, 97, 115, 109, 1, 0, 0, 0];

/** The smallest valid module. */
const EMPTY_MODULE = new Uint8Array(MAGIC_AND_VERSION);

/** A module that declares one function type, () → v128, which is valid only with SIMD. */
const SIMD_MODULE = new Uint8Array([...MAGIC_AND_VERSION, 1, 5, 1, 0x60, 0, 1, 0x7b]);

const BROWSERS = "Chrome or Edge 111, Firefox 121, Safari 16.4 or later";

/** Rejects with a sentence for the student if this browser cannot run the engine. */
export async function checkSupport(): Promise<void> {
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
