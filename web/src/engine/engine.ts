// The engine as the page uses it: calls wait their turn, and a lost worker is replaced.
// So is one that runs a part of the engine, once the whole has arrived.

import { isWhole, loadEngineModule, loadWholeEngine } from "../platform/engine-module";
import { messageOf } from "../state/notices";
import { Store } from "../state/store";
import { Connection, WorkerLost } from "./connection";
import type { Calls, ImageMethod } from "./messages";
import type { Reply } from "./protocol";

/** A message whose buffers are handed over, and so must be made afresh for a second attempt. */
export type Parcel = () => {
  message: unknown;
  transfer: Transferable[];
  /** What the page does while the worker computes. */
  meanwhile?(): void;
};

/** A request may leave fields out, but may have none that the Go does not know. */
export type Request<Method extends keyof Calls, Given> = Given &
  Partial<Calls[Method]["request"]> &
  Record<Exclude<keyof Given, keyof Calls[Method]["request"]>, never>;

export type Answer<Method extends keyof Calls> = Calls[Method]["answer"];

export class Cancelled extends Error {}

/** The code that the worker was last started with. */
export const running = new Store<WebAssembly.Module | undefined>(undefined);

/** How much of the call in progress is done, from 0 to 1, if it says. */
export const workDone = new Store<number | undefined>(undefined);

export class Engine {
  #connection?: Connection;
  #queue: Promise<unknown> = Promise.resolve();

  /** Starts the worker if need be. After a failure, the next call tries again. */
  start(): Promise<void> {
    return this.#enqueue(loadEngineModule(), async () => void (await this.#connect()));
  }

  /** Asks the part that is running, and the whole engine if the part lacks the method or the lesson. */
  call<Method extends keyof Calls, Given>(
    method: Method,
    message: Request<Method, Given>,
  ): Promise<Answer<Method>>;
  call<T>(method: ImageMethod, message: unknown): Promise<T>;
  async call<T>(method: ImageMethod | keyof Calls, message: unknown): Promise<T> {
    const pack = () => ({ message, transfer: [] });
    const { reply, module } = await this.#ask(loadEngineModule(), method, pack);
    const isAbsent = "error" in reply && reply.error.absent && !isWhole(module);
    return isAbsent ? this.send(method, pack) : (unpack(reply) as T);
  }

  /** Asks the whole engine. The part goes on answering other calls until that has arrived. */
  async send<T>(method: ImageMethod | keyof Calls, pack: Parcel): Promise<T> {
    const parcels = [pack()];
    const whole = loadWholeEngine();
    await whole;
    return unpack((await this.#ask(whole, method, () => parcels.pop() ?? pack())).reply) as T;
  }

  #ask(download: Promise<unknown>, method: string, pack: Parcel) {
    const attempt = async () => {
      const { connection, module } = await this.#connect();
      const { message, transfer, meanwhile } = pack();
      connection.onProgress = (done) => workDone.set(done);
      workDone.set(undefined);
      const reply = connection.call(method, message, transfer);
      meanwhile?.();
      return { reply: await reply, module };
    };
    return this.#enqueue(download, () =>
      attempt()
        .catch((error) => (error instanceof WorkerLost ? attempt() : Promise.reject(error)))
        .catch((error) => {
          throw error instanceof WorkerLost
            ? new Error(`the engine stopped, because ${error.message}`)
            : error;
        }),
    );
  }

  /** See {@link Connection.giveBack}. */
  giveBack(buffers: ArrayBuffer[]): void {
    this.#connection?.giveBack(buffers);
  }

  /** Stops the call in progress and gives the worker's memory back. Waiting calls go to a new worker. */
  cancel(): void {
    this.#connection?.close(new Cancelled("the work was cancelled"));
  }

  #enqueue<T>(download: Promise<unknown>, job: () => Promise<T>): Promise<T> {
    // Waiting calls share one download, and its failure. Each would otherwise wait out its own.
    download.catch(() => {});
    const result = this.#queue.then(() => download).then(job);
    this.#queue = result.catch(() => {});
    return result;
  }

  async #connect(): Promise<{ connection: Connection; module: WebAssembly.Module }> {
    const module = await loadEngineModule();
    if (!this.#connection?.isOpen || running.value !== module) {
      this.#connection?.close(new WorkerLost("the whole engine took its place"));
      this.#connection = await Connection.open(module).catch((error) => {
        throw new Error(`The engine could not be started: ${messageOf(error)}.`);
      });
      running.set(module);
    }
    return { connection: this.#connection, module };
  }
}

/** The one engine behind the lessons and window.pixelwave. */
export const engine = new Engine();

function unpack(reply: Reply): unknown {
  if ("error" in reply) throw Object.assign(new Error(reply.error.message), reply.error);
  if ("value" in reply) return reply.value;
  return withBuffers(JSON.parse(new TextDecoder().decode(reply.json)), reply.buffers);
}

/** Puts each buffer in the place of its {$buffer: index}. */
function withBuffers(value: unknown, buffers: Uint8Array[]): unknown {
  if (typeof value !== "object" || value === null || buffers.length === 0) return value;
  const fields = value as Record<string, unknown>;
  if (typeof fields.$buffer === "number") return buffers[fields.$buffer];
  if (typeof fields[0] === "number") return value;
  for (const name of Object.keys(fields)) fields[name] = withBuffers(fields[name], buffers);
  return value;
}
