// window.pixelwave: the engine for outside scripts. docs/api.md describes it.

import { lessons } from "./course/course";
import { engine } from "./engine/engine";
import type { Image } from "./engine/protocol";
import { hasSamples, run } from "./engine/run";
import { decodeImage } from "./pictures/decode";
import { withWholeFiles } from "./pictures/whole";

interface Step {
  op: string;
  params: object;
}

interface Verdict {
  verdict: "right" | "wrong" | "unknown";
  causes: string[];
  text: string;
}

export interface Pixelwave {
  ready: Promise<void>;
  lessons(): Promise<{ id: string; title: string }[]>;
  operations(): Promise<{ id: string; params: unknown[] }[]>;
  decode(file: Blob | Uint8Array): Promise<Image & { notices: string[] }>;
  run(op: string, params: object, image: Image): Promise<Image>;
  evaluate(source: string, names: Record<string, Image | number>): Promise<Image>;
  script(steps: Step[], language: "python" | "matlab"): Promise<string>;
  check(steps: Step[], input: Blob | Uint8Array, output: Blob | Uint8Array): Promise<Verdict>;
}

declare global {
  interface Window {
    pixelwave: Pixelwave;
  }
}

/**
 * Returns an image with a copy of its samples, whose buffer is added to those that the worker is
 * handed, so that the caller's image stays whole. Anything else is left for the engine to judge.
 */
function copied<T>(value: T, transfer: Transferable[]): T | Image {
  if (!hasSamples(value)) return value;
  const { width, height, channels, max } = value;
  const data = new Float32Array(value.data);
  transfer.push(data.buffer);
  return { width, height, channels, max, data };
}

function evaluate(source: string, given: Record<string, Image | number> = {}): Promise<Image> {
  return engine.send("evaluate", () => {
    const transfer: Transferable[] = [];
    const copies = Object.entries(given ?? {}).map(([name, value]) => [
      name,
      copied(value, transfer),
    ]);
    return { message: { source, names: Object.fromEntries(copies) }, transfer };
  });
}

export function offerApi(): void {
  const ready = engine.start();
  // The figures report a failure; a page that never awaits this must not log it as unhandled.
  ready.catch(() => {});
  window.pixelwave = {
    ready,
    lessons: async () => lessons.map(({ id, title }) => ({ id, title })),
    operations: () => engine.call("operations", {}),
    decode: (file) => decodeImage(file),
    run,
    evaluate,
    script: (steps, language) => engine.call("script", { steps, language }),
    check: (steps, ...files) =>
      withWholeFiles([{ file: files[0] }, { file: files[1] }], ([input, output]) =>
        engine.call<Verdict>("checkOutput", { steps, input, output }),
      ),
  };
}
