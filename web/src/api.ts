// window.pixelwave: the engine for outside scripts. docs/api.md describes it.

import { lessons } from "./course/course";
import { engine } from "./engine/engine";
import type { Image } from "./engine/protocol";
import { evaluate, run } from "./engine/run";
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
