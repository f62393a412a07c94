// The part of the course that the student sees: all of it, the lessons on enhancement, or an
// assignment. It follows from the link, or from the SCORM package.

import syllabus from "virtual:syllabus";
import { lessons as allLessons, type ListedLesson } from "../course/course";
import { packagedAssignment } from "../platform/environment";
import { partFor, partOf, type Syllabus, type Task } from "../progress/syllabus";
import { assignmentQuery, followedFrom, formatLink, parseLink } from "../state/link";
import { route } from "../state/route";
import { type ReadAssignment, readAssignment } from "./assignment";

export interface Scope {
  lessons: ListedLesson[];
  tasks: Syllabus;
  assignment?: ReadAssignment;
}

export const WHOLE_COURSE: Scope = { lessons: allLessons, tasks: syllabus };

const enhancementLessons = allLessons.filter(({ id }) => syllabus.enhancement[id]);

export const ENHANCEMENT: Scope = {
  lessons: enhancementLessons,
  tasks: partFor(syllabus, enhancementLessons),
};

/** Whether a task of a lesson on enhancement is outside the fixed set that has a score of its own. */
export function isExtra({ lesson, id }: Task): boolean {
  return syllabus.enhancement[lesson]?.includes(id) === false;
}

export const ENHANCEMENT_CORE: Scope = {
  ...ENHANCEMENT,
  tasks: partOf(ENHANCEMENT.tasks, (task) => !isExtra(task)),
};

let lastRead: { query: string; scope: Scope } | undefined;

export function assignmentScope(query: string): Scope {
  if (lastRead?.query !== query) {
    const assignment = readAssignment(parseLink(`#/?${query}`).settings);
    lastRead = {
      query,
      scope: { lessons: assignment.lessons, tasks: assignment.tasks, assignment },
    };
  }
  return lastRead.scope;
}

/** It changes only when a link is followed, and the whole page is then drawn again. */
export function currentScope(): Scope {
  const query = packagedAssignment ?? assignmentQuery(route.value);
  if (query !== undefined) return assignmentScope(query);
  return route.value.options.course === "enhancement" ? ENHANCEMENT : WHOLE_COURSE;
}

/** The exercises to show at the end of a lesson. */
export function exercisesOf(lesson: string): Task[] {
  return (currentScope().assignment?.tasks ?? syllabus).exercises[lesson] ?? [];
}

/** An href that keeps the scope even when it is opened in a new tab. */
export function inScope(href: string): string {
  const link = followedFrom(route.value, parseLink(href));
  return formatLink({ ...link, options: { ...link.options, embed: undefined } });
}

export interface Chapter {
  number: number;
  title: string;
  lessons: ListedLesson[];
}

/** Groups lessons that are in the course's order. A chapter keeps its number in the whole course. */
export function byChapter(lessons: ListedLesson[]): Chapter[] {
  const chapters: Chapter[] = [];
  for (const lesson of lessons) {
    const last = chapters.at(-1);
    if (last?.number === lesson.chapterNumber) last.lessons.push(lesson);
    else chapters.push({ number: lesson.chapterNumber, title: lesson.chapter, lessons: [lesson] });
  }
  return chapters;
}
