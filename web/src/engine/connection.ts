import workerSource from "virtual:worker";
import { loadEngineBytes } from "../platform/engine-module";
import type { FromWorker, Reply, ToWorker } from "./protocol";

/** An idle worker without a lock answers at once; one that stays silent for this long is dead. */
const SILENCE_MS = 5000;

const workerUrl = URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));

/** The worker has ended, so the call may succeed on a new one. */
export class WorkerLost extends Error {}

/** One worker, from its start to its end. It takes one message at a time. */
export class Connection {
  /** Hears how much of a decoding is done, from 0 to 1. */
  onProgress?: (done: number) => void;

  #worker = new Worker(workerUrl);
  #waiting?: { resolve(message: FromWorker): void; reject(error: Error): void };
  #silence?: ReturnType<typeof setTimeout>;
  #end?: Error;
  #holdsLock = false;
  #emptied: ArrayBuffer[] = [];

  private constructor() {
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.close(new WorkerLost(event.message || "the browser would not run its worker"));
    };
    this.#worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      clearTimeout(this.#silence);
      if (data.type === "crashed") this.close(new WorkerLost(data.message));
      else if (data.type === "progress") this.onProgress?.(data.done);
      else if (data.type !== "heard") this.#waiting?.resolve(data);
    };
  }

  /** Some browsers cannot pass a compiled module to a sandboxed page's worker; they get the bytes. */
  static open(module: WebAssembly.Module): Promise<Connection> {
    return Connection.#start(module).catch(async () =>
      Connection.#start(await loadEngineBytes(module)),
    );
  }

  static async #start(engine: WebAssembly.Module | Uint8Array<ArrayBuffer>): Promise<Connection> {
    const connection = new Connection();
    const lock = `pixelwave-worker-${Math.random()}`;
    const answer = await connection.#send({ type: "start", engine, lock }).catch((error) => {
      connection.close(error);
      throw error;
    });
    if (answer.type === "started" && answer.holdsLock) {
      connection.#holdsLock = true;
      void navigator.locks.request(lock, () =>
        connection.close(new WorkerLost("its worker was stopped")),
      );
    }
    return connection;
  }

  get isOpen(): boolean {
    return !this.#end;
  }

  async call(method: string, message: unknown, transfer: Transferable[] = []): Promise<Reply> {
    const emptied = this.#emptied.splice(0);
    const answer = await this.#send({ type: "call", method, message, emptied }, [
      ...transfer,
      ...emptied,
    ]);
    return (answer as { reply: Reply }).reply;
  }

  /** These buffers go with the next call, to be filled again, so nothing may read them any more. */
  giveBack(buffers: ArrayBuffer[]): void {
    this.#emptied = buffers;
  }

  /** Ends the worker, which gives its memory back, and fails any call with the reason. */
  close(reason: Error): void {
    this.#end ??= reason;
    clearTimeout(this.#silence);
    this.#worker.terminate();
    this.#waiting?.reject(reason);
  }

  #send(message: ToWorker, transfer: Transferable[] = []): Promise<FromWorker> {
    return new Promise((resolve, reject) => {
      if (this.#end) throw this.#end;
      this.#worker.postMessage(message, transfer);
      this.#waiting = { resolve, reject };
      if (this.#holdsLock) return;
      // A new worker on a busy machine can be slow to start, and its failures are reported anyway.
      const patience = message.type === "start" ? 6 * SILENCE_MS : SILENCE_MS;
      // The second timer lets an answer through that arrived while the page itself was frozen.
      this.#silence = setTimeout(() => {
        this.#silence = setTimeout(
          () => this.close(new WorkerLost("its worker stopped answering")),
          100,
        );
      }, patience);
    });
  }
}
