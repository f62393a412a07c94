// The course as the site builder describes it. lessons/figure documents each field.

import catalogue from "virtual:catalogue";
import type * as Go from "../engine/messages";
import { loadAsset } from "../platform/assets";

export const { chapters, samples } = catalogue;

export const lessons = chapters.flatMap((chapter, index) =>
  chapter.lessons.map((lesson) => ({
    ...lesson,
    chapter: chapter.title,
    chapterNumber: index + 1,
  })),
);

export type ListedLesson = (typeof lessons)[number];

export type Guess = Go.FigureGuess;
export type Try = Go.FigureTry;
export type FigureSpec = Go.CatalogueFigureEntry;
export type LessonPage = Go.CataloguePage;

/** Loads one of the files that lessons/catalogue writes: a lesson, the home page or the formulas. */
export async function loadPage<T>(id: string): Promise<T> {
  return JSON.parse(new TextDecoder().decode(await loadAsset(`lessons/${id}.json`)));
}
