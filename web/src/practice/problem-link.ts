// The link's problem= option: "sobel.4821" names a problem, and "sobel" alone its exercise. Several
// are separated by commas, and the page opens at the first.

import { notify } from "../state/notices";
import { changeOptions, route } from "../state/route";
import { wholeNumber } from "../ui/numbers";
import { MAX_SEED, type Ref } from "./problem";

function entries(): string[] {
  return route.value.options.problem?.split(",").filter(Boolean) ?? [];
}

export function spellProblem({ exercise, seed }: Omit<Ref, "lesson">): string {
  return `${exercise}.${seed}`;
}

/** The exercises that the link names, each with its seed if it has one. */
export function linkedSeeds(exercises: string[]): Map<string, number | undefined> {
  const seeds = new Map<string, number | undefined>();
  for (const entry of entries()) {
    const [exercise, ...rest] = entry.split(".");
    const seed = wholeNumber(rest.join("."), 0, MAX_SEED);
    if (exercises.includes(exercise)) seeds.set(exercise, seed);
    if (!exercises.includes(exercise) || (rest.length > 0 && seed === undefined)) {
      notify(`This lesson has no problem “${entry.slice(0, 60)}”, so its usual ones are shown.`);
    }
  }
  return seeds;
}

/** Puts a problem in the address, so that a reload brings it back. */
export function rememberProblem(ref: Omit<Ref, "lesson">): void {
  const others = entries().filter((entry) => entry.split(".")[0] !== ref.exercise);
  changeOptions({ problem: [spellProblem(ref), ...others].join(",") });
}
