// All that counts towards a score, and how much of it a student has done.

import type { Progress } from "./record";

/** An exercise or a challenge. */
export interface Task {
  lesson: string;
  id: string;
  title: string;
  link: string;
}

export interface Syllabus {
  /** By lesson. */
  exercises: Record<string, Task[]>;
  challenges: Task[];
}

/** A task's name in a link: "gradients.sobel". */
export function keyOf({ lesson, id }: Task): string {
  return `${lesson}.${id}`;
}

export function allTasks({ exercises, challenges }: Syllabus): Task[] {
  return [...Object.values(exercises).flat(), ...challenges];
}

export function partOf(syllabus: Syllabus, keeps: (task: Task) => boolean): Syllabus {
  const lists = Object.entries(syllabus.exercises).map(([id, tasks]) => [id, tasks.filter(keeps)]);
  return { exercises: Object.fromEntries(lists), challenges: syllabus.challenges.filter(keeps) };
}

export function partFor(syllabus: Syllabus, lessons: { id: string }[]): Syllabus {
  return partOf(syllabus, ({ lesson }) => lessons.some(({ id }) => id === lesson));
}

export function isSolved(progress: Progress, { lesson, id }: Task): boolean {
  return progress.solved.get(lesson)?.has(id) ?? false;
}

export interface Tally {
  done: number;
  total: number;
}

/** Counts the exercises solved and the challenges passed. */
export function tally(progress: Progress, syllabus: Syllabus): Tally {
  const solved = Object.values(syllabus.exercises)
    .flat()
    .filter((task) => isSolved(progress, task));
  const passed = syllabus.challenges.filter(({ id }) => progress.challenges.get(id)?.passed);
  return { done: solved.length + passed.length, total: allTasks(syllabus).length };
}

/** A whole percentage, rounded down so that 100 means everything. */
export function percentage({ done, total }: Tally): number {
  return total === 0 ? 0 : Math.floor((100 * done) / total);
}
