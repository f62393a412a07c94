// An assignment, and its stored form, which is the query of a link:
// #/assignment?lessons=median,gradients&exercises=gradients.sobel&pass=70&title=Week+3

import syllabus from "virtual:syllabus";
import { lessons as allLessons, type ListedLesson } from "../course/course";
import type { Progress } from "../progress/record";
import {
  allTasks,
  keyOf,
  partFor,
  partOf,
  percentage,
  type Syllabus,
  type Tally,
  tally,
} from "../progress/syllabus";
import type { Settings } from "../state/link";
import { wholeNumber } from "../ui/numbers";

/** A link without `v` is of version 1. */
const VERSION = "1";

/** In characters. */
export const LONGEST = { title: 100, instructions: 1000 };

/** Stands for an empty list of exercises, since a link with no list means them all. */
const NO_EXERCISES = "none";

export interface Assignment {
  /** In the course's order. */
  lessons: ListedLesson[];
  /** The exercises and challenges that count. */
  tasks: Syllabus;
  /** The score, from 1 to 100, that passes. */
  pass?: number;
  title: string;
  instructions: string;
}

export interface ReadAssignment extends Assignment {
  /** The settings that could not be used. */
  ignored: string[];
  isNewer: boolean;
}

/** Control characters, but for the line break, may not stand in a SCORM manifest. */
function cleanText(text: string, longest: number): string {
  return [...text.replace(/[^\P{Cc}\n]|[\ufffe\uffff]/gu, " ")].slice(0, longest).join("");
}

function list(text: string): string[] {
  return text.split(",").flatMap((item) => item.trim() || []);
}

export function readAssignment(settings: Settings): ReadAssignment {
  const {
    v = VERSION,
    lessons: listed = "",
    exercises,
    pass,
    title = "",
    instructions = "",
    ...unknown
  } = settings;
  const isNewer = v !== VERSION;
  const named = isNewer ? [] : list(listed);
  const lessons = allLessons.filter(({ id }) => named.includes(id));
  const offered = partFor(syllabus, lessons);
  const chosen = exercises === undefined ? undefined : list(exercises);
  const known = [NO_EXERCISES, ...allTasks(offered).map(keyOf)];
  const passMark = wholeNumber(pass ?? "", 1, 100);
  return {
    lessons,
    tasks: partOf(offered, (task) => chosen?.includes(keyOf(task)) ?? true),
    pass: passMark,
    title: cleanText(title.replaceAll("\n", " "), LONGEST.title),
    instructions: cleanText(instructions, LONGEST.instructions),
    isNewer,
    ignored: [
      ...named
        .filter((name) => !lessons.some(({ id }) => id === name))
        .map((id) => `lessons=${id}`),
      ...(chosen ?? []).filter((key) => !known.includes(key)).map((key) => `exercises=${key}`),
      ...(pass && !passMark ? [`pass=${pass}`] : []),
      ...Object.keys(unknown),
    ],
  };
}

/** Every task is named, so that a release which adds exercises does not change an assignment. */
export function writeAssignment(assignment: Assignment): Settings {
  const { lessons, tasks, pass, title, instructions } = assignment;
  const keys = lessons.flatMap((lesson) => allTasks(partFor(tasks, [lesson])).map(keyOf));
  const settings = {
    lessons: lessons.map(({ id }) => id).join(","),
    exercises: lessons.length > 0 ? keys.join(",") || NO_EXERCISES : "",
    pass: String(pass ?? ""),
    title: title.trim(),
    instructions: instructions.trim(),
  };
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value));
}

export function titleOf({ title }: Pick<Assignment, "title">): string {
  return title.trim() || "Assignment";
}

export interface Standing extends Tally {
  score: number;
  /** Whether there are no tasks, so that opening the lessons is what counts. */
  isReading: boolean;
}

export function standing(
  progress: Progress,
  { lessons, tasks }: Pick<Assignment, "lessons" | "tasks">,
): Standing {
  const isReading = allTasks(tasks).length === 0;
  const opened = lessons.filter(({ id }) => progress.visited.has(id));
  const count = isReading ? { done: opened.length, total: lessons.length } : tally(progress, tasks);
  return { ...count, score: percentage(count), isReading };
}
