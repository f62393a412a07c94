// What a student has to download. Only a release can pass: a draft is not compressed.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, open, ready, test } from "./support";
import { builtJson, lessonIds, showFirstFigure, whenKept } from "./support/delivery";
import { DIST, SITE } from "./support/server";

const sizes = new Map<string, number>();

function gzippedSize(path: string): number {
  if (!sizes.has(path)) sizes.set(path, gzipSync(readFileSync(`${SITE}/${path}`)).length);
  return sizes.get(path) as number;
}

const total = (paths: Iterable<string>) =>
  [...paths].reduce((sum, path) => sum + gzippedSize(path), 0);

const BUDGET = 1.8e6;
const assets = readdirSync(`${SITE}/assets`, { recursive: true, encoding: "utf8" });
const parts: Record<string, string> = builtJson("parts.json");

/** Where the builder has put a file such as samples/camera.png. */
function placeOf(path: string): string {
  return `assets/${assets.find((file) => file.replace(/-[0-9a-f]{12}\./, ".") === path)}`;
}

/** What a first visit to a lesson fetches for it alone, besides photographs, with these figures in view. */
function filesOf(lesson: string, inView: string[]): Set<string> {
  const files = new Set([placeOf(`lessons/${lesson}.json`), placeOf(`posters/${lesson}.json`)]);
  const posters = builtJson(`assets/posters/${lesson}.json`);
  for (const id of inView) {
    for (const { content } of posters[id].panels)
      if (content.tile?.file) files.add(`assets/tiles/${content.tile.file}`);
  }
  return files;
}

const sampleIds: string[] = builtJson("catalogue.json").samples.map(({ id }) => id);

/** Runs in the worker, so that the next lesson fetches its photographs as a first visit would. */
function forgetPictures(names: string[]): void {
  for (const name of names) globalThis.pixelwaveCall("setPicture", { name });
}

// Starting the engine is most of a visit's time, so the lessons of a part share one start. The files
// that it spares them are added up from the catalogue, which the first, real visit holds to be right.
for (const part of new Set(lessonIds().map((id) => parts[id]))) {
  test(`each first visit to ${part} is live within 1.8 MB gzipped`, async ({ page, host }) => {
    test.slow();
    const site = await host();
    const lessons = lessonIds().filter((id) => parts[id] === part);
    await open(page, lessons[0], site.url);
    const common = site.requests.filter(
      (path) => !/\/(lessons|posters|tiles|samples)\//.test(path),
    );
    const visits: Record<string, number> = {};
    for (const lesson of lessons) {
      const start = lesson === lessons[0] ? 0 : site.requests.length;
      await page.evaluate((id) => (location.hash = `#/${id}`), lesson);
      await ready(page);
      await showFirstFigure(page);
      const inView = await page
        .locator("figure.figure[data-stale=false]")
        .evaluateAll((figures) => figures.map(({ dataset }) => dataset.figure as string));
      const photographs = site.requests.slice(start).filter((path) => path.includes("/samples/"));
      visits[lesson] = total([...common, ...filesOf(lesson, inView), ...photographs]);
      if (lesson === lessons[0]) expect(total(site.requests)).toBeLessThanOrEqual(visits[lesson]);
      expect(
        site.requests.filter((path) => path.endsWith(".wasm")),
        lesson,
      ).toHaveLength(1);
      await page.workers()[0].evaluate(forgetPictures, sampleIds);
    }
    console.log(JSON.stringify(visits));
    expect(Object.entries(visits).filter(([, bytes]) => bytes > BUDGET)).toEqual([]);
  });
}

test("each first visit to another page is live within 1.8 MB gzipped", async ({ page, host }) => {
  test.slow();
  const site = await host();
  const problem = `lowpass?problem=${builtJson("syllabus.json").exercises.lowpass[0].id}.1`;
  const worksheet = "worksheet?lessons=lowpass&count=3&seed=1";
  const others = [
    "lessons",
    "formulas",
    "glossary",
    "progress",
    "teachers",
    "assignment?lessons=median",
  ];
  for (const link of ["", problem, worksheet, ...others]) {
    // The host allows no caching, so each visit is a first one.
    site.requests.length = 0;
    await open(page, link, site.url);
    await page.evaluate(() => window.pixelwave.ready);
    console.log(`#/${link}: ${total(site.requests)}`);
    expect.soft(total(site.requests), link).toBeLessThanOrEqual(BUDGET);
  }
});

test("the single file is at most 6 MB", () => {
  expect(statSync(`${DIST}/pixelwave.html`).size).toBeLessThanOrEqual(6e6);
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("the course kept offline is at most 10 MB", async ({ page }) => {
    await open(page, "progress");
    await whenKept(page);
    const bytes = await page.evaluate(async () => {
      let sum = 0;
      for (const name of await caches.keys()) {
        for (const response of await (await caches.open(name)).matchAll())
          sum += (await response.blob()).size;
      }
      return sum;
    });
    console.log(`The offline copy is ${bytes} bytes.`);
    expect(bytes).toBeGreaterThan(2e6);
    expect(bytes).toBeLessThanOrEqual(10e6);
  });
});
