// The worker: it starts the Go engine and passes each message to it.

import type { FromWorker, Reply, ToWorker } from "./protocol";

declare class Go {
  importObject: WebAssembly.Imports;
  exited?: boolean;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare function pixelwaveCall(
  method: string,
  message: unknown,
  newBytes?: (length: number) => Uint8Array,
): Reply;
declare function pixelwaveCollect(): void;

const go = new Go();
let holdsLock = false;
/** The buffers that the page gave back last. Calls that need none may come before the next frame. */
let emptied: ArrayBuffer[] = [];

function post(message: FromWorker, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

// The engine calls this while it decodes a file.
Object.assign(self, { pixelwaveProgress: (done: number) => post({ type: "progress", done }) });

/** The browser frees the lock when this worker ends, however it ends, which tells the page. */
function holdLock(name: string): Promise<boolean> {
  return new Promise<boolean>((resolve, reject) => {
    navigator.locks.request(name, () => new Promise(() => resolve(true))).catch(reject);
  }).catch(() => false);
}

/** The first write to new memory is slow, and in a drag each frame has the sizes of the last. */
function reuse(length: number): Uint8Array {
  const index = emptied.findIndex(({ byteLength }) => byteLength === length);
  return index < 0 ? new Uint8Array(length) : new Uint8Array(emptied.splice(index, 1)[0]);
}

function buffersOf(reply: Reply): Transferable[] {
  if ("json" in reply)
    return [reply.json, ...reply.buffers].map((bytes) => bytes.buffer as ArrayBuffer);
  const { data, courier } = ("value" in reply ? (reply.value ?? {}) : {}) as Record<
    string,
    Float32Array<ArrayBuffer> | undefined
  >;
  return [data, courier].flatMap((samples) => samples?.buffer ?? []);
}

async function handle(message: ToWorker): Promise<void> {
  if (message.type === "start") {
    const { engine, lock } = message;
    const module =
      engine instanceof WebAssembly.Module ? engine : await WebAssembly.compile(engine);
    void go.run(await WebAssembly.instantiate(module, go.importObject));
    const checked = pixelwaveCall("checkArithmetic", {});
    if ("error" in checked) throw new Error(checked.error.message);
    holdsLock = await holdLock(lock);
    post({ type: "started", holdsLock });
    return;
  }
  if (message.emptied.length > 0) emptied = message.emptied;
  const reply = pixelwaveCall(message.method, message.message, reuse);
  // Go exits when it cannot recover, which in practice means that its memory is full.
  if (go.exited) throw new Error("it ran out of memory");
  post({ type: "reply", reply }, buffersOf(reply));
  pixelwaveCollect();
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (!holdsLock) post({ type: "heard" });
  handle(data).catch((error: Error) => post({ type: "crashed", message: error.message }));
};

self.onmessageerror = () => post({ type: "crashed", message: "it could not read a message" });
