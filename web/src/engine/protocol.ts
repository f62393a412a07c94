// The messages between the page and the engine's worker.

export type ToWorker =
  | { type: "start"; engine: WebAssembly.Module | Uint8Array<ArrayBuffer>; lock: string }
  /** Emptied are buffers of earlier replies, which the page has done with. */
  | { type: "call"; method: string; message: unknown; emptied: ArrayBuffer[] };

/** What wasm/main.go returns for a call. */
export type Reply =
  | { value: unknown }
  | { json: Uint8Array; buffers: Uint8Array<ArrayBuffer>[] }
  /** Absent means that the whole engine may answer what this part cannot. */
  | { error: { message: string; absent?: boolean } };

export type FromWorker =
  /** Sent before the work starts, as the sign that the worker is alive, unless its lock shows that. */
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
