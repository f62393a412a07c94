import { expect, type Page } from "@playwright/test";

/** The parts of Go's wasm_exec.js through which a worker's memory can be seen. */
interface GoRuntime {
  mem: DataView;
  _resume(): void;
}

/**
 * Returns the size of the engine's wasm memory in bytes. It never shrinks, so this is also its
 * peak. The worker keeps its runtime to itself, so that is caught as it takes the next call.
 */
export async function wasmMemory(page: Page): Promise<number> {
  // The first call of the API puts the whole engine in the place of a part, in a new worker.
  await page.evaluate(() => window.pixelwave.operations());
  await expect.poll(() => page.workers().length).toBe(1);
  const [worker] = page.workers();
  const caught = await worker.evaluateHandle(() => {
    const { prototype } = (globalThis as unknown as { Go: { prototype: GoRuntime } }).Go;
    const resume = prototype._resume;
    const seen = { bytes: Number.NaN };
    prototype._resume = function (this: GoRuntime) {
      prototype._resume = resume;
      seen.bytes = this.mem.byteLength;
      resume.call(this);
    };
    return seen;
  });
  await page.evaluate(() => window.pixelwave.operations());
  return caught.evaluate((seen) => seen.bytes);
}
