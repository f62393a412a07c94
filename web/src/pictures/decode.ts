// Turns a file into an image. Each file gets a worker of its own, so that the figures stay live
// meanwhile, the work can be cancelled, and all its memory goes back when the worker ends.

import { Connection, WorkerLost } from "../engine/connection";
import { Cancelled } from "../engine/engine";
import type { Image } from "../engine/protocol";
import { isWhole, loadEngineModule, loadWholeEngine } from "../platform/engine-module";
import { decodeInBrowser, type Unsupported } from "./browser-decoder";
import { MAX_MEGABYTES } from "./limits";

export type Decoded = Image & {
  notices: string[];
  /** The file's upright size, before any reduction. */
  original: { width: number; height: number };
  /** How a headerless file was read, and the kinds of pixel on offer. */
  raw?: RawLayout & { kinds: { id: string; label: string }[] };
  /** The images in a MATLAB file, and the one that was opened. */
  variables?: string[];
  variable?: string;
};

interface RawLayout {
  width: number;
  height: number;
  samples: string;
}

/** How to read a file that leaves it open. The engine works out whatever is left out. */
export interface Reading {
  raw?: Partial<RawLayout>;
  variable?: string;
}

interface DecodeOptions {
  /** The file's name, where the Blob has none. */
  name?: string;
  reading?: Reading;
  /** The longest side of the result; a larger image is reduced. */
  maxSide?: number;
  signal?: AbortSignal;
  onProgress?(done: number): void;
}

/** One file at a time, since each may take gigabytes. */
let queue: Promise<unknown> = Promise.resolve();

export async function decodeImage(
  file: Blob | Uint8Array,
  options: DecodeOptions = {},
): Promise<Decoded> {
  const blob = checkedBlob(file);
  const result = queue.then(() => decodeInNewWorker(blob, options));
  queue = result.then(
    () => {},
    () => {},
  );
  return result;
}

export function checkedBlob(file: unknown): Blob {
  const blob = asBlob(file);
  if (blob.size > MAX_MEGABYTES * 1e6) {
    const megabytes = Math.ceil(blob.size / 1e6);
    throw new Error(
      `the file is ${megabytes} MB, over the limit of ${MAX_MEGABYTES} MB; save a smaller copy`,
    );
  }
  return blob;
}

/** Tags, unlike instanceof, also know a value from a page that frames this one. */
function asBlob(file: unknown): Blob {
  const tag = Object.prototype.toString.call(file);
  if (tag === "[object Blob]" || tag === "[object File]") return file as Blob;
  if (tag === "[object Uint8Array]") return new Blob([file as Uint8Array<ArrayBuffer>]);
  throw new Error("the file must be a Blob or a Uint8Array");
}

export async function readBytes(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Error(
      "the browser cannot read it; it may be a folder, or have been moved or changed",
    );
  }
}

async function decodeInNewWorker(file: Blob, options: DecodeOptions): Promise<Decoded> {
  const { name = (file as File).name, reading = {}, maxSide = 0, signal, onProgress } = options;
  const bytes = await readBytes(file);
  const module = await loadEngineModule();
  const connection = await Connection.open(module);
  const end = () => connection.close(new Cancelled("the work was cancelled"));
  connection.onProgress = onProgress;
  signal?.addEventListener("abort", end);
  try {
    signal?.throwIfAborted();
    const raw = reading.raw && { width: 0, height: 0, ...reading.raw };
    const message = { bytes, maxSide, name, raw, variable: reading.variable };
    let reply = await connection.call("decode", message, [bytes.buffer]);
    if ("error" in reply && reply.error.absent && !isWhole(module)) {
      await loadWholeEngine();
      return await decodeInNewWorker(file, options);
    }
    if ("error" in reply && "unsupported" in reply.error) {
      const pixels = await decodeInBrowser(file, reply.error.unsupported as Unsupported, signal);
      reply = await connection.call("decodePixels", { ...pixels, maxSide }, [pixels.bytes.buffer]);
    }
    if ("error" in reply) throw new Error(reply.error.message);
    return (reply as { value: Decoded }).value;
  } catch (error) {
    if (!(error instanceof WorkerLost)) throw error;
    throw new Error(`the decoder stopped, because ${error.message}; a smaller copy may open`);
  } finally {
    signal?.removeEventListener("abort", end);
    end();
  }
}
