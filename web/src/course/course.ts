// The course as the site builder describes it. lessons/figure documents each field.

import catalogue from "virtual:catalogue";
import type { Frame } from "../engine/frame";
import { loadAsset } from "../platform/assets";
import type { Settings } from "../state/link";
import type { Control } from "./controls";

export const { chapters, samples } = catalogue;

export const lessons = chapters.flatMap((chapter, index) =>
  chapter.lessons.map((lesson) => ({
    ...lesson,
    chapter: chapter.title,
    chapterNumber: index + 1,
  })),
);

export type ListedLesson = (typeof lessons)[number];

export interface Guess {
  text: string;
  value: number;
  x: number;
  y: number;
  within: number;
  right: boolean;
  why: string;
}

export interface Try {
  id: string;
  ask: string;
  do: string;
  see: string;
  from: Settings;
  set: Settings;
  by: "" | "number" | "place";
  unit: string;
  on: string;
  guesses: Guess[];
}

export interface FigureSpec {
  id: string;
  title: string;
  controls: Control[];
  tries: Try[];
  /** Every setting of the figure, under its name in a link. */
  defaults: Settings;
  columns: number;
  aspect: number;
  outline: Frame;
}

export interface LessonPage {
  id: string;
  title: string;
  goal: string;
  topic: string;
  blocks: { html: string; figure: string }[];
  figures: FigureSpec[];
}

/** Loads one of the files that lessons/catalogue writes: a lesson, the home page or the formulas. */
export async function loadPage<T>(id: string): Promise<T> {
  return JSON.parse(new TextDecoder().decode(await loadAsset(`lessons/${id}.json`)));
}
