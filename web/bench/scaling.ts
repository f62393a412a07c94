// How the time of an operation grows with the image and with its window.

import type { Page } from "@playwright/test";
import { openLab, QUIET_PAGE } from "./lab";
import type { Job, Rounds } from "./page/measure";
import { milliseconds, type Row, type Table, times } from "./table";

// Chromium reuses the memory of buffers under 1 MB but not of larger ones, so both sizes are larger.
export const SMALL = { width: 512, height: 512 };
export const LARGE = { width: 1280, height: 2048 };
export const GROWTH_LIMIT = 15;

/** Values for parameters with no default, as name or as operation.name. `valueFor` guesses the rest. */
const VALUES: Record<string, unknown> = {
  a: 2.3,
  bit: 6,
  bits: 3,
  centers: [
    [40, 40],
    [40, -40],
  ],
  color: [200, 60, 50],
  d: 4,
  d0: 60,
  "deblur.model": "motion",
  degrees: 30,
  gamma: 0.4,
  gammas: [0.8, 1.1, 3.33],
  high: 150,
  "homomorphic.high": 1.5,
  "homomorphic.low": 0.8,
  k: 128,
  "k-means.k": 4,
  k1: 0.5,
  k2: 0.75,
  kernel: [
    [-2, -1, 0],
    [-1, 1, 1],
    [0, 1, 2],
  ],
  length: 15,
  low: 100,
  matrix: [
    [1, 0.2, 0],
    [-0.1, 1.1, 0],
  ],
  pattern: [[-1, 1, 1]],
  r1: 70,
  r2: 180,
  radius: 0.25,
  range: 25,
  s1: 20,
  s2: 235,
  shape: "butterworth",
  sigma: 3,
  size: 7,
  source: "f + 2*(f - gaussian(f, sigma=2))",
  target: Array.from({ length: 256 }, (_, level) => level),
  tolerance: 100,
  "turbulence-blur.c": 0.001,
  variance: 100,
  width: 30,
};

interface Operation {
  id: string;
  group: string;
  params: Param[];
}

interface Param {
  name: string;
  required: boolean;
  min?: number;
  max?: number;
  choices?: string[];
}

function valueFor(op: string, param: Param, size: typeof SMALL): unknown {
  const { name, min = -Infinity, max = Infinity, choices } = param;
  // A result's size grows with the image.
  const sides: Record<string, number> = { rows: size.height * 0.75, columns: size.width * 0.75 };
  const value = VALUES[`${op}.${name}`] ?? sides[name] ?? VALUES[name] ?? 1;
  if (choices) return choices.includes(value as string) ? value : choices[0];
  return typeof value === "number" ? Math.min(Math.max(value, min), max) : value;
}

function time(page: Page, jobs: Job[], rounds: Rounds): Promise<number[]> {
  return page.evaluate((args) => window.bench.time(...args), [jobs, rounds] as const);
}

/** Times the named operations and lists each, or else times all and gives their range. */
export async function growth(page: Page, names: string[]): Promise<Table> {
  await openLab(page, QUIET_PAGE);
  const all = (await page.evaluate(() => window.pixelwave.operations())) as Operation[];
  const timed: (Row & { growth: number })[] = [];
  const refused: Row[] = [];
  for (const { id, group, params } of all) {
    if (names.length > 0 && !names.includes(id)) continue;
    const required = params.filter((param) => param.required);
    const jobs = [SMALL, LARGE].map((size) => ({
      op: id,
      params: Object.fromEntries(required.map((param) => [param.name, valueFor(id, param, size)])),
      channels: group === "Colour" ? 3 : 1,
      ...size,
    }));
    try {
      const [small, large] = await time(page, jobs, { warmUp: 1, timed: 5 });
      const growth = large / small;
      const cells = [id, milliseconds(small), milliseconds(large), times(growth)];
      timed.push({ cells, met: growth <= GROWTH_LIMIT, growth });
    } catch (error) {
      console.error((error as Error).message.split("\n")[0]);
      refused.push({ cells: [`${id}, which needs VALUES`, "", "", ""], met: false });
    }
  }
  timed.sort((a, b) => b.growth - a.growth);
  const [least, most] = [timed.at(-1)?.growth ?? Number.NaN, timed[0]?.growth ?? Number.NaN];
  const range = [
    `All ${timed.length}, and the worst below`,
    "",
    "",
    `${times(least)} to ${times(most)}`,
  ];
  const listed = timed.filter(({ met }, i) => names.length > 0 || i === 0 || !met);
  const sizes = [SMALL, LARGE].map(({ width, height }) => `${width}×${height}`);
  return {
    title: `Ten times the pixels, in at most ${GROWTH_LIMIT} times as long`,
    head: ["Operation", ...sizes, "Growth"],
    rows: [{ cells: range }, ...listed, ...refused],
  };
}

const WINDOWS = [3, 15, 63, 255];
/** Times within this factor of each other count as the same. */
const SAME = 1.5;

const WINDOW_TARGETS = {
  [`the same, within ${SAME}×`]: {
    operations: ["box", "minimum", "maximum"],
    holds: (time: number[]) => Math.max(...time) <= SAME * Math.min(...time),
  },
  "at most linear": {
    operations: ["median", "local-equalize"],
    holds: (time: number[]) =>
      time.slice(1).every((next, i) => next / time[i] <= WINDOWS[i + 1] / WINDOWS[i]),
  },
};

export async function windows(page: Page): Promise<Table> {
  await openLab(page, QUIET_PAGE);
  const rows: Row[] = [];
  for (const [target, { operations, holds }] of Object.entries(WINDOW_TARGETS)) {
    for (const op of operations) {
      const jobs = WINDOWS.map((size) => ({ op, params: { size }, width: 1024, height: 1024 }));
      const medians = await time(page, jobs, { warmUp: 2, timed: 11 });
      rows.push({ cells: [op, ...medians.map(milliseconds), target], met: holds(medians) });
    }
  }
  return {
    title: "Window size, at 1024×1024 and 8 bits",
    head: ["Operation", ...WINDOWS.map((size) => `${size}×${size}`), "Target"],
    rows,
  };
}
