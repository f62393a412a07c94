// Watches a figure follow its slider, which the benchmark drags with the browser's own pointer.

/** A message posted from an animation frame arrives once the browser has painted that frame. */
export async function nextPaint(): Promise<void> {
  await new Promise(requestAnimationFrame);
  const { port1, port2 } = new MessageChannel();
  await new Promise((arrived) => {
    port1.onmessage = arrived;
    port2.postMessage(null);
  });
}

/** Milliseconds from a move until all panels are drawn, and until that frame is painted. */
export interface Latency {
  drawn: number;
  painted: number;
}

export class FigureWatch {
  /** How many results have been painted. One that is replaced within a frame does not count. */
  results = 0;
  #movedAt = 0;
  #isPainting = false;
  #latency?: Promise<Latency>;
  #report?: (latency: Latency) => void;

  constructor(figure: Element) {
    window.addEventListener("input", () => (this.#movedAt = performance.now()), true);
    // The count of frames changes with a result, in the same task as its panels.
    const changes = { attributeFilter: ["data-frame"] };
    new MutationObserver(() => this.#onResult()).observe(figure, changes);
  }

  /** Call before a move, and await `latency` after it. */
  expectMove(): void {
    this.#latency = new Promise((resolve, reject) => {
      this.#report = resolve;
      setTimeout(() => reject(new Error("The figure did not follow its slider.")), 30_000);
    });
  }

  latency(): Promise<Latency> | undefined {
    return this.#latency;
  }

  async #onResult(): Promise<void> {
    if (this.#isPainting) return;
    this.#isPainting = true;
    const drawn = performance.now() - this.#movedAt;
    await nextPaint();
    this.#isPainting = false;
    this.results++;
    this.#report?.({ drawn, painted: performance.now() - this.#movedAt });
  }
}
