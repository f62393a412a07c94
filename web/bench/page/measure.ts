// What every measurement in the page shares.

import { PATTERNS } from "./patterns";

export interface Image {
  width: number;
  height: number;
  channels: number;
  max: number;
  data: Float32Array;
}

export interface Job {
  op: string;
  params: object;
  width: number;
  height: number;
  channels?: number;
  /** Samples with fractions, in place of whole 8-bit levels. */
  fractional?: boolean;
  /** A picture in place of random samples. */
  pattern?: keyof typeof PATTERNS;
}

/** Medians in milliseconds. */
export interface Race {
  ours: number;
  peer: number;
}

/** One side of a measurement. Only `run` is timed. */
export interface Runner {
  prepare(): void;
  run(): unknown;
}

export interface Rounds {
  /** Untimed, so that the browser has compiled the hot code with its optimizer. */
  warmUp: number;
  timed: number;
  /** Each turn is a loop with no gaps that lasts this long, and counts as its mean. By default it is one run. */
  loopMs?: number;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs the runners in turn, round after round, and returns each one's median time. */
export async function inTurn(runners: Runner[], rounds: Rounds): Promise<number[]> {
  const times = runners.map((): number[] => []);
  for (let round = -rounds.warmUp; round < rounds.timed; round++) {
    for (const [i, runner] of runners.entries()) {
      runner.prepare();
      const start = performance.now();
      let runs = 0;
      do {
        await runner.run();
        runs++;
      } while (performance.now() - start < (rounds.loopMs ?? 0));
      if (round >= 0) times[i].push((performance.now() - start) / runs);
    }
  }
  return times.map(median);
}

export function randomize(data: Float32Array, fractional = false): void {
  for (let i = 0; i < data.length; i++) {
    data[i] = fractional ? 255 * Math.random() : Math.floor(256 * Math.random());
  }
}

/** Runs a job through the lab's public API, on a new random image each round. */
export class LabRunner implements Runner {
  readonly image: Image;
  result: ArrayLike<number> = [];

  constructor(private readonly job: Job) {
    const { width, height, channels = 1 } = job;
    const data = new Float32Array(width * height * channels);
    this.image = { width, height, channels, max: 255, data };
  }

  prepare(): void {
    const { pattern, fractional, width, height } = this.job;
    if (pattern) PATTERNS[pattern](this.image.data, width, height);
    else randomize(this.image.data, fractional);
  }

  async run(): Promise<void> {
    this.result = (await window.pixelwave.run(this.job.op, this.job.params, this.image)).data;
  }
}

/** A race counts only if both sides did the same work. */
export function checkAgreement(ours: ArrayLike<number>, peer: ArrayLike<number>, within: number) {
  if (ours.length !== peer.length) throw new Error("The two results differ in size.");
  for (let i = 0; i < ours.length; i++) {
    if (!(Math.abs(ours[i] - peer[i]) <= within)) {
      throw new Error(`The results differ at ${i}: ours is ${ours[i]}, the peer's ${peer[i]}.`);
    }
  }
}
