// Typed formulas against the built-in operations that they spell out.

import { checkAgreement, inTurn, type Job, LabRunner, type Rounds, type Runner } from "./measure";

/** Evaluates a source on the image that another runner has just been given. */
class TypedRunner implements Runner {
  result: ArrayLike<number> = [];

  constructor(
    private readonly source: string,
    private readonly builtIn: LabRunner,
  ) {}

  prepare(): void {}

  async run(): Promise<void> {
    this.result = (await window.pixelwave.evaluate(this.source, { f: this.builtIn.image })).data;
  }
}

/** The median times of the operation and of the source. */
export async function raceFormula(source: string, job: Job, rounds: Rounds): Promise<number[]> {
  const builtIn = new LabRunner(job);
  const typed = new TypedRunner(source, builtIn);
  const times = await inTurn([builtIn, typed], rounds);
  checkAgreement(typed.result, builtIn.result, 0.02);
  return times;
}
