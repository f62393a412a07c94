// How the time of an operation grows with the image and with its window.

import type { Page } from "@playwright/test";
import { openLab, QUIET_PAGE } from "./lab";
import type { Job, Rounds } from "./page/measure";
import { milliseconds, type Row, type Table, times } from "./table";

// Chromium reuses the memory of buffers under 1 MB but not of larger ones, so both sizes are larger.
const SMALL = { width: 512, height: 512 };
const LARGE = { width: 1280, height: 2048 };
const GROWTH_LIMIT = 15;

/** A value for each parameter that has no default, by name. */
const VALUES: Record<string, unknown> = {
  a: 2.3,
  bit: 6,
  bits: 3,
  centers: [
    [40, 40],
    [40, -40],
  ],
  color: [200, 60, 50],
  d0: 60,
  gamma: 0.4,
  gammas: [0.8, 1.1, 3.33],
  high: 150,
  k: 128,
  k1: 0.5,
  k2: 0.75,
  kernel: [
    [-2, -1, 0],
    [-1, 1, 1],
    [0, 1, 2],
  ],
  low: 100,
  r1: 70,
  r2: 180,
  radius: 0.25,
  s1: 20,
  s2: 235,
  shape: "butterworth",
  sigma: 3,
  size: 7,
  target: Array.from({ length: 256 }, (_, level) => level),
  width: 30,
};

interface Operation {
  id: string;
  group: string;
  params: { name: string; required: boolean }[];
}

function time(page: Page, jobs: Job[], rounds: Rounds): Promise<number[]> {
  return page.evaluate((args) => window.bench.time(...args), [jobs, rounds] as const);
}

export async function growth(page: Page): Promise<Table> {
  await openLab(page, QUIET_PAGE);
  const operations = (await page.evaluate(() => window.pixelwave.operations())) as Operation[];
  const rows: Row[] = [];
  for (const { id, group, params } of operations) {
    const required = params.filter((param) => param.required);
    const job = {
      op: id,
      params: Object.fromEntries(required.map(({ name }) => [name, VALUES[name]])),
      channels: group === "Colour" ? 3 : 1,
    };
    const jobs = [SMALL, LARGE].map((size) => ({ ...job, ...size }));
    const [small, large] = await time(page, jobs, { warmUp: 2, timed: 9 });
    rows.push({
      cells: [id, milliseconds(small), milliseconds(large), times(large / small)],
      met: large / small <= GROWTH_LIMIT,
    });
  }
  const sizes = [SMALL, LARGE].map(({ width, height }) => `${width}×${height}`);
  return {
    title: `Ten times the pixels, in at most ${GROWTH_LIMIT} times as long`,
    head: ["Operation", ...sizes, "Growth"],
    rows,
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
