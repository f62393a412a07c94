// Every figure that has a slider, against OpenCV.js's low-pass.

import type { Page } from "@playwright/test";
import { openLab, QUIET_PAGE } from "./lab";
import type { SliderTime } from "./page/figures";
import { median } from "./page/measure";
import { timeYardstick } from "./peers";
import { slidingFigures } from "./sliders";
import { milliseconds, type Row, type Table } from "./table";

const TARGETS = { median: 0.5, slowest: 1 };
/** The peer is timed again after so many figures, since a machine's speed drifts. */
const FIGURES_PER_YARDSTICK = 15;

/** Times the named lessons or figures and lists each, or else times all and lists the slowest. */
export async function figures(page: Page, names: string[]): Promise<Table> {
  const chosen = slidingFigures(names);
  await openLab(page, QUIET_PAGE, ["opencv.js"]);
  const yardsticks: number[] = [];
  const times: (SliderTime & { name: string })[] = [];
  for (const [i, { lesson, spec, name }] of chosen.entries()) {
    if (i % FIGURES_PER_YARDSTICK === 0) yardsticks.push(await timeYardstick(page));
    const sliders = await page
      .evaluate((link) => window.bench.dragSliders(...link), [lesson, spec.id] as const)
      .catch((error) => Promise.reject(new Error(`${name}: ${error.message}`)));
    const [slowest] = sliders.toSorted((a, b) => b.drawn - a.drawn);
    if (slowest) times.push({ ...slowest, name });
  }
  times.sort((a, b) => b.drawn - a.drawn);

  const peer = median(yardsticks);
  const row = (name: string, time: number, target: number): Row => ({
    cells: [name, milliseconds(time), (time / peer).toFixed(2), `at most ${target}`],
    met: time / peer <= target,
  });
  const listed = times.filter(
    ({ drawn }, i) => names.length > 0 || i < 3 || drawn / peer > TARGETS.slowest,
  );
  const middle = median(times.map(({ drawn }) => drawn));
  const drafts = times.filter(({ isDraft }) => isDraft).length;
  return {
    title: "Every figure, from a move of its slowest slider until its panels are drawn",
    head: ["Figure", "Time", "Share of the peer's", "Target"],
    rows: [
      row(
        `The median of ${times.length}, of which ${drafts} show a preview`,
        middle,
        TARGETS.median,
      ),
      ...listed.map(({ name, label, drawn, isDraft }) =>
        row(`${name}, ${label}${isDraft ? " (preview)" : ""}`, drawn, TARGETS.slowest),
      ),
      { cells: ["The peer: OpenCV.js's 512×512 low-pass", milliseconds(peer), "1", ""] },
    ],
  };
}
