// The messages between the page and the engine's worker.

export type ToWorker =
  | { type: "start"; engine: WebAssembly.Module | Uint8Array<ArrayBuffer>; lock: string }
  | { type: "call"; method: string; message: unknown };

/** What wasm/main.go returns for a call. */
export type Reply =
  | { value: unknown }
  | { json: Uint8Array; buffers: Uint8Array<ArrayBuffer>[] }
  /** Absent means that the whole engine may answer what this part cannot. */
  | { error: { message: string; absent?: boolean } };

export type FromWorker =
  /** Sent on receiving any message, before the work starts: the sign that the worker is alive. */
  | { type: "heard" }
  | { type: "started"; holdsLock: boolean }
  | { type: "progress"; done: number }
  | { type: "reply"; reply: Reply }
  | { type: "crashed"; message: string };

/** The image of the JavaScript API: whole planes one after another, each row by row. */
export interface Image {
  width: number;
  height: number;
  channels: number;
  max: number;
  data: Float32Array;
}
