// The part of the benchmark that runs in the lab's page, as `window.bench`.

import { dragSliders } from "./figures";
import { raceFormula } from "./formulas";
import { racePffft } from "./kernel";
import { inTurn, type Job, LabRunner, type Rounds } from "./measure";
import { raceOpenCV } from "./opencv";
import { RACES, YARDSTICK } from "./races";
import { FigureWatch } from "./slider";

const bench = {
  RACES,
  YARDSTICK,
  dragSliders,
  raceFormula,
  raceOpenCV,
  racePffft,
  FigureWatch,
  /** The median time of each job through `pixelwave.run`. */
  time: (jobs: Job[], rounds: Rounds) =>
    inTurn(
      jobs.map((job) => new LabRunner(job)),
      rounds,
    ),
  /** The median time to make and fill an array of so many samples, which every result needs. */
  timeNewArray: async (length: number, rounds: Rounds) =>
    (await inTurn([{ prepare() {}, run: () => new Float32Array(length).fill(1) }], rounds))[0],
};

declare global {
  interface Window {
    bench: typeof bench;
  }
}

window.bench = bench;
