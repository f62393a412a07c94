// The core flows and the reference vectors in WebKit, which is Safari's engine.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "./support";
import { FIGURE, lessonIds, resultDetail } from "./support/delivery";
import { KNOWN } from "./support/practice";
import { DIST } from "./support/server";
import { runVectors, vectorFiles } from "./support/vectors";
import { KEYS, WebKit } from "./support/webkit";

// One after another in one worker, so that WebKit starts once.
test.describe.configure({ mode: "default" });
test.skip(process.platform !== "linux", "WebKitGTK's driver runs on Linux only");

const webkit = new WebKit();
test.beforeAll(() => webkit.start());
test.afterAll(() => webkit.stop());

/** Runs in the page: shows the first figure, waits until it is drawn, and returns any alerts. */
async function settle(): Promise<string[]> {
  const frame = () => new Promise(requestAnimationFrame);
  const { dataset } = document.documentElement;
  for (const step of ["the page", "its first figure"]) {
    if (step !== "the page" && !location.hash.includes("problem=")) {
      document.querySelector("figure.figure")?.scrollIntoView();
    }
    await frame();
    await frame();
    while (dataset.state !== "ready" && dataset.state !== "error") await frame();
  }
  return [...document.querySelectorAll("[role=alert]")].flatMap((alert) => alert.textContent || []);
}

async function ready(): Promise<void> {
  expect(await webkit.evaluate(settle)).toEqual([]);
}

async function open(url: string): Promise<void> {
  await webkit.open(url);
  await ready();
}

const textOf = (selector: string) =>
  webkit.evaluate((css) => document.querySelector(css)?.textContent, selector);

const CUTOFF_BOX = 'input[type=number][aria-label*="D0"]';

/** Holds that the low-pass lesson computes: a lower cutoff leaves less detail. */
async function expectLive(): Promise<void> {
  const before = await webkit.evaluate(resultDetail);
  await webkit.type(CUTOFF_BOX, `${KEYS.backspace.repeat(4)}5${KEYS.tab}`);
  await ready();
  const after = await webkit.evaluate(resultDetail);
  expect(after).toBeGreaterThan(0);
  expect(after).toBeLessThan(before * 0.8);
}

test("every reference vector passes", async ({ site }) => {
  await open(`${site.url}#/formulas`);
  expect(await webkit.evaluate(runVectors, vectorFiles())).toEqual({ uncovered: [], failures: [] });
});

test("every lesson's first figure is drawn", async ({ site }) => {
  await open(`${site.url}#/formulas`);
  for (const id of lessonIds()) {
    await webkit.evaluate((lesson) => location.replace(`#/${lesson}`), id);
    expect.soft(await webkit.evaluate(settle), id).toEqual([]);
    const isStale = () => document.querySelector<HTMLElement>("figure.figure")?.dataset.stale;
    expect.soft(await webkit.evaluate(isStale), id).toBe("false");
  }
});

test("a student's image is filtered and probed, and a reload keeps both", async ({ site }) => {
  await open(`${site.url}#/${FIGURE}`);
  await webkit.type("input[type=file]", resolve("../lessons/samples/coins.png"));
  await expect.poll(() => webkit.evaluate(() => location.hash)).toContain("image=own");
  await ready();
  await expectLive();
  const before = await textOf(".probe");
  await webkit.click(".panel.main .stage");
  await expect.poll(() => textOf(".probe")).not.toBe(before);

  await expect.poll(() => webkit.evaluate(() => location.hash)).toContain("d0=5");
  const detail = await webkit.evaluate(resultDetail);
  await open(await webkit.evaluate(() => location.href));
  expect(await webkit.evaluate(resultDetail)).toBe(detail);
});

test("an exercise is marked, and its assignment keeps the score", async ({ site }) => {
  const { lesson, id, answers } = KNOWN.gain;
  const assignment = `${site.url}#/assignment?lessons=${lesson}&exercises=${lesson}.${id}`;
  await open(assignment);
  await webkit.click(".task");
  await ready();
  await webkit.type(".answer input", answers.join(KEYS.tab) + KEYS.enter);
  await expect.poll(() => textOf(".solved-badge")).toContain("Solved");
  await open(assignment);
  expect(await textOf(".score-number")).toBe("100%");
});

test("the single file works from a disk", async () => {
  await open(`${pathToFileURL(DIST)}/pixelwave.html#/${FIGURE}`);
  await expectLive();
});
