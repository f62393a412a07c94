// Problems and their marking, as lessons/practice sends them.

import { engine } from "../engine/engine";
import type { Panel } from "../engine/frame";
import { callWithPictures } from "../pictures/supply";
import { track } from "../state/activity";

export const MAX_SEED = 999_999;

/** Names one problem, for good. */
export interface Ref {
  lesson: string;
  exercise: string;
  seed: number;
}

/** A figure, or without one a whole lesson. */
export interface Pointer {
  lesson: string;
  figure: string;
  title: string;
}

export interface Field {
  label: string;
  unit: string;
  hint: string;
  /** Empty unless the field is a choice. */
  options: string[];
  isList: boolean;
  answer: string;
}

export interface Problem extends Ref {
  title: string;
  question: string;
  given: Panel[];
  /** The width of the grid of pictures in a visual problem, and otherwise 0. */
  columns: number;
  descriptions: string[];
  fields: Field[];
  solution: string[];
  working: Panel[];
  see: Pointer;
}

export type Outcome = "right" | "wrong" | "unreadable" | "";

export interface Remark {
  outcome: Outcome;
  note: string;
}

export interface Verdict {
  outcome: Outcome;
  fields: Remark[];
  diagnoses: { says: string; see: Pointer }[];
}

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
