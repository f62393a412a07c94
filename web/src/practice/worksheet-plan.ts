// What a worksheet's link says: #/worksheet?lessons=median,gradients&count=8&seed=12&show=key.
// It names its lessons, exercises, title and instructions as an assignment does.

import { type Assignment, readAssignment } from "../assignment/assignment";
import { isExtra } from "../assignment/scope";
import { MOST_PROBLEMS } from "../engine/messages";
import { partOf } from "../progress/syllabus";
import type { Settings } from "../state/link";
import { wholeNumber } from "../ui/numbers";
import { MAX_SEED } from "./problem";

export { MOST_PROBLEMS };

export const PARTS = {
  both: "Worksheet and answer key",
  questions: "Worksheet only",
  key: "Answer key only",
};

export interface Plan extends Assignment {
  count: number;
  seed: number;
  show: keyof typeof PARTS;
}

/** Returns the plan, and the settings that could not be used and fell back to their defaults. */
export function readPlan(settings: Settings): { plan: Plan; ignored: string[] } {
  const { count = "8", seed = "1", show = "both", ...rest } = settings;
  const { ignored, ...assignment } = readAssignment(rest);
  // A link that names no exercises must give the same sheet after its lessons have gained some.
  const tasks = partOf(
    { ...assignment.tasks, challenges: [] },
    (task) => "exercises" in rest || !isExtra(task),
  );
  const orDefault = <T>(name: string, value: T | undefined, fallback: T): T => {
    if (value === undefined) ignored.push(`${name}=${settings[name]}`);
    return value ?? fallback;
  };
  const part = (Object.keys(PARTS) as Plan["show"][]).find((name) => name === show);
  const plan = {
    ...assignment,
    tasks,
    count: orDefault("count", wholeNumber(count, 1, MOST_PROBLEMS), 8),
    seed: orDefault("seed", wholeNumber(seed, 0, MAX_SEED), 1),
    show: orDefault("show", part, "both"),
  };
  return { plan, ignored };
}
