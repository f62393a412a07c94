// The figures that have a slider, as the built catalogue lists them.

import { readFileSync } from "node:fs";
import { GO_OUTPUT } from "../build/files";
import type { SliderControl } from "../src/course/controls";
import type { FigureSpec, LessonPage } from "../src/course/course";

export const CONTENT = `${GO_OUTPUT}/content`;

export interface Sliding {
  lesson: string;
  /** As in "notch/shapes". */
  name: string;
  spec: FigureSpec;
  sliders: SliderControl[];
}

interface Catalogue {
  chapters: { lessons: { id: string }[] }[];
  samples: { id: string; file: string }[];
}

const read = (path: string) => JSON.parse(readFileSync(`${CONTENT}/${path}`, "utf8"));

export const catalogue = (): Catalogue => read("catalogue.json");

/** The figures of the named lessons, or named singly as lesson/figure; all of them if none is named. */
export function slidingFigures(names: string[]): Sliding[] {
  const lessons = catalogue().chapters.flatMap((chapter) => chapter.lessons.map(({ id }) => id));
  const all = ["home", ...lessons].flatMap((lesson) =>
    (read(`assets/lessons/${lesson}.json`) as LessonPage).figures.map((spec) => ({
      lesson,
      name: `${lesson}/${spec.id}`,
      spec,
      sliders: spec.controls.filter((control) => control.kind === "slider"),
    })),
  );
  const answersTo = (figure: Sliding, name: string) => [figure.lesson, figure.name].includes(name);
  const unknown = names.find((name) => !all.some((figure) => answersTo(figure, name)));
  if (unknown) throw new Error(`There is no section, lesson or figure called ${unknown}.`);
  return all.filter(
    (figure) =>
      figure.sliders.length > 0 &&
      (names.length === 0 || names.some((name) => answersTo(figure, name))),
  );
}
