// The traffic of pixelwave.run and pixelwave.evaluate with the worker.
//
// A result needs new memory, and the first write to that can take longer than the operation. So the
// page makes the result's array while the worker computes, and the samples travel there and back in
// one buffer that serves call after call.

import { engine } from "./engine";
import type { Image } from "./protocol";

type Samples = Float32Array<ArrayBuffer>;

const SAMPLES_PER_PAGE = 1024;
/** A larger buffer is not worth keeping. */
const MOST_SAMPLES = 2048 * 2048;

/** Empty while it is away. */
let courier: Samples = new Float32Array();

/** The last operation or formula whose result had another size, so that no array could be made for it. */
let resizing: string | undefined;

/** The tag, unlike instanceof, also knows an array from a page that frames this one. */
function hasSamples(value: unknown): value is Image {
  return Object.prototype.toString.call((value as Image)?.data) === "[object Float32Array]";
}

/** An array that the system has given real memory. */
function written(length: number): Samples {
  const samples = new Float32Array(length);
  for (let i = 0; i < length; i += SAMPLES_PER_PAGE) samples[i] = 0;
  return samples;
}

export async function run(op: string, params: object, image: Image): Promise<Image> {
  // The engine says what is wrong with it.
  if (!hasSamples(image)) return engine.call("run", { op, params, image });
  return carry("run", op, image, (copy) => ({ op, params, image: copy }));
}

export function evaluate(
  source: string,
  given: Record<string, Image | number> = {},
): Promise<Image> {
  const entries = Object.entries(given ?? {});
  const [first, image] = entries.find(([, value]) => hasSamples(value)) ?? [];
  if (!hasSamples(image)) return engine.call("evaluate", { source, names: given ?? {} });
  return carry("evaluate", source, image, (copy) => ({
    source,
    names: Object.fromEntries(
      entries.map(([name, value]) => [name, name === first ? copy : plain(value)]),
    ),
  }));
}

/** A copy of an image, without whatever else its object holds, which may not pass to a worker. */
function plain(value: Image | number): Image | number {
  if (!hasSamples(value)) return value;
  const { width, height, channels, max, data } = value;
  return { width, height, channels, max, data: data.slice() };
}

/** Sends the message that holds a copy of the image. */
async function carry(
  method: "run" | "evaluate",
  job: string,
  image: Image,
  message: (copy: Image) => object,
): Promise<Image> {
  const {
    width,
    height,
    channels,
    max,
    data: { length },
  } = image;
  let ready: Samples | undefined;
  const meanwhile = () => {
    if (job !== resizing && length <= MOST_SAMPLES) ready ??= written(length);
  };
  // A result of another size comes in an array of its own, with the courier beside it.
  const { courier: unused, ...result } = await engine.send<Image & { courier?: Samples }>(
    method,
    () => {
      const data = courier.length === length ? courier : new Float32Array(length);
      courier = new Float32Array();
      data.set(image.data);
      return {
        message: message({ width, height, channels, max, data }),
        transfer: [data.buffer],
        meanwhile,
      };
    },
  );
  resizing = unused && job;
  if (unused && length <= MOST_SAMPLES) courier = unused;
  if (unused || !ready) return result;
  ready.set(result.data);
  courier = result.data as Samples;
  return { ...result, data: ready };
}
