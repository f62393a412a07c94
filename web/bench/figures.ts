// Every figure that has a slider, against OpenCV.js's low-pass.

import type { Page } from "@playwright/test";
import { openLab, QUIET_PAGE } from "./lab";
import type { SliderTime } from "./page/figures";
import { median } from "./page/measure";
import { timeYardstick } from "./peers";
import { type Sliding, slidingFigures } from "./sliders";
import { milliseconds, type Row, type Table } from "./table";

const TARGETS = { median: 0.5, slowest: 1 };
/** The peer is timed again after so many figures, since a machine's speed drifts. */
const FIGURES_PER_YARDSTICK = 15;
/** A figure's drags last under a second, so one pause of a shared machine can double their time. */
const PASSES = 3;

/** A time in milliseconds, and its share of the peer's in the same pass. */
interface Timing {
  drawn: number;
  share: number;
}

interface Pass {
  peer: number;
  /** Each figure's slowest slider, by the figure's name. */
  times: Map<string, SliderTime & Timing>;
}

/** Every pass starts on a new page, so that a later one gains nothing from an earlier one. */
async function timePass(page: Page, chosen: Sliding[]): Promise<Pass> {
  await openLab(page, QUIET_PAGE, ["opencv.js"]);
  const yardsticks: number[] = [];
  const times: [string, SliderTime][] = [];
  for (const [i, { lesson, spec, name }] of chosen.entries()) {
    if (i % FIGURES_PER_YARDSTICK === 0) yardsticks.push(await timeYardstick(page));
    const sliders = await page
      .evaluate((link) => window.bench.dragSliders(...link), [lesson, spec.id] as const)
      .catch((error) => Promise.reject(new Error(`${name}: ${error.message}`)));
    const [slowest] = sliders.toSorted((a, b) => b.drawn - a.drawn);
    if (slowest) times.push([name, slowest]);
  }
  const peer = median(yardsticks);
  return {
    peer,
    times: new Map(times.map(([name, time]) => [name, { ...time, share: time.drawn / peer }])),
  };
}

/** The middle one of the passes, with the share of the worst. */
function middleOf<T extends Timing>(passes: T[]): T & { worst: number } {
  const sorted = passes.toSorted((a, b) => a.share - b.share);
  return { ...sorted[sorted.length >> 1], worst: sorted[sorted.length - 1].share };
}

function row(name: string, time: Timing & { worst: number }, target: number): Row {
  const shares = [time.share, time.worst].map((share) => share.toFixed(2));
  return {
    cells: [name, milliseconds(time.drawn), ...shares, `at most ${target}`],
    met: time.share <= target,
  };
}

/** Times the named lessons or figures and lists each, or else times all and lists the slowest. */
export async function figures(page: Page, names: string[]): Promise<Table> {
  const chosen = slidingFigures(names);
  const passes: Pass[] = [];
  while (passes.length < PASSES) passes.push(await timePass(page, chosen));

  const all = [...passes[0].times.keys()]
    .map((name) => ({ name, ...middleOf(passes.flatMap(({ times }) => times.get(name) ?? [])) }))
    .sort((a, b) => b.share - a.share);
  const listed = all.filter(({ worst }, i) => names.length > 0 || i < 3 || worst > TARGETS.slowest);
  const medians = passes.map(({ peer, times }) => {
    const drawn = median([...times.values()].map((time) => time.drawn));
    return { drawn, share: drawn / peer };
  });
  const drafts = all.filter(({ isDraft }) => isDraft).length;
  const peer = median(passes.map((pass) => pass.peer));
  return {
    title: "Every figure, from a move of its slowest slider until its panels are drawn",
    head: ["Figure", "Time", "Share of the peer's", "In the worst pass", "Target"],
    rows: [
      row(
        `The median of ${all.length}, of which ${drafts} show a preview`,
        middleOf(medians),
        TARGETS.median,
      ),
      ...listed.map((time) =>
        row(
          `${time.name}, ${time.label}${time.isDraft ? " (preview)" : ""}`,
          time,
          TARGETS.slowest,
        ),
      ),
      { cells: ["The peer: OpenCV.js's 512×512 low-pass", milliseconds(peer), "1", "", ""] },
    ],
  };
}
