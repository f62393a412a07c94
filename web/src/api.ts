// window.pixelwave: the engine for outside scripts. docs/api.md describes it.

import { lessons } from "./course/course";
import { engine } from "./engine/engine";
import type { Image } from "./engine/protocol";
import { decodeImage } from "./pictures/decode";

interface Step {
  op: string;
  params: object;
}

export interface Pixelwave {
  ready: Promise<void>;
  lessons(): Promise<{ id: string; title: string }[]>;
  operations(): Promise<{ id: string; params: unknown[] }[]>;
  decode(file: Blob | Uint8Array): Promise<Image & { notices: string[] }>;
  run(op: string, params: object, image: Image): Promise<Image>;
  script(steps: Step[], language: "python" | "matlab"): Promise<string>;
}

declare global {
  interface Window {
    pixelwave: Pixelwave;
  }
}

/** The worker gets a copy of the samples, so the caller's image stays whole. */
function run(op: string, params: object, image: Image): Promise<Image> {
  return engine.send("run", () => {
    const samples: unknown = image?.data;
    // The tag, unlike instanceof, also knows an array from a page that frames this one.
    if (Object.prototype.toString.call(samples) !== "[object Float32Array]") {
      return { message: { op, params, image }, transfer: [] };
    }
    const { width, height, channels, max } = image;
    const data = new Float32Array(image.data);
    return {
      message: { op, params, image: { width, height, channels, max, data } },
      transfer: [data.buffer],
    };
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
    script: (steps, language) => engine.call("script", { steps, language }),
  };
}
