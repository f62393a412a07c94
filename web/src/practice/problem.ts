// Problems and their marking, as lessons/practice sends them.

import { engine } from "../engine/engine";
import type * as Go from "../engine/messages";
import { MAX_SEED } from "../engine/messages";
import { callWithPictures } from "../pictures/supply";
import { track } from "../state/activity";

export { MAX_SEED };

/** Names one problem, for good. */
export type Ref = Go.PracticeRef;
/** A figure, or without one a whole lesson. */
export type Pointer = Go.PracticeLink;
export type Field = Go.PracticeField;
export type Problem = Go.PracticePosed;
export type Outcome = Go.ProblemOutcome | "";
/** A field that has changed since it was marked has no outcome. */
export type Remark = Omit<Go.ProblemRemark, "outcome"> & { outcome: Outcome };
export type Verdict = Omit<Go.PracticeMarked, "fields"> & { fields: Remark[] };

export function pose(ref: Ref): Promise<Problem> {
  return track(callWithPictures("pose", ref));
}

export function mark({ lesson, exercise, seed }: Ref, typed: string[]): Promise<Verdict> {
  return track(engine.call("mark", { lesson, exercise, seed, typed }));
}

export function chooseProblems(
  lessons: string[],
  exercises: string[],
  count: number,
  seed: number,
): Promise<Ref[]> {
  return track(engine.call("worksheet", { lessons, exercises, count, seed }));
}

export function randomSeed(): number {
  return 1 + Math.floor(Math.random() * MAX_SEED);
}
