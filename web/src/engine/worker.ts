// The worker: it starts the Go engine and passes each message to it.

import type { FromWorker, Reply, ToWorker } from "./protocol";

declare class Go {
  importObject: WebAssembly.Imports;
  exited?: boolean;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare function pixelwaveCall(method: string, message: unknown): Reply;
declare function pixelwaveCollect(): void;

const go = new Go();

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

function buffersOf(reply: Reply): Transferable[] {
  if ("json" in reply)
    return [reply.json, ...reply.buffers].map((bytes) => bytes.buffer as ArrayBuffer);
  const { data } = ("value" in reply ? (reply.value ?? {}) : {}) as {
    data?: Float32Array<ArrayBuffer>;
  };
  return data ? [data.buffer] : [];
}

async function handle(message: ToWorker): Promise<void> {
  if (message.type === "start") {
    const { engine, lock } = message;
    const module =
      engine instanceof WebAssembly.Module ? engine : await WebAssembly.compile(engine);
    void go.run(await WebAssembly.instantiate(module, go.importObject));
    const checked = pixelwaveCall("checkArithmetic", {});
    if ("error" in checked) throw new Error(checked.error.message);
    post({ type: "started", holdsLock: await holdLock(lock) });
    return;
  }
  const reply = pixelwaveCall(message.method, message.message);
  // Go exits when it cannot recover, which in practice means that its memory is full.
  if (go.exited) throw new Error("it ran out of memory");
  post({ type: "reply", reply }, buffersOf(reply));
  pixelwaveCollect();
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  post({ type: "heard" });
  handle(data).catch((error: Error) => post({ type: "crashed", message: error.message }));
};

self.onmessageerror = () => post({ type: "crashed", message: "it could not read a message" });
