// What a student has to download. Only a release can pass: a draft is not compressed.

import { readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, open, test } from "./support";
import { builtJson, lessonIds, showFirstFigure, whenKept } from "./support/delivery";
import { DIST, SITE } from "./support/server";

const sizes = new Map<string, number>();

function gzippedSize(path: string): number {
  if (!sizes.has(path)) sizes.set(path, gzipSync(readFileSync(`${SITE}/${path}`)).length);
  return sizes.get(path) as number;
}

const exercise = builtJson("syllabus.json").exercises.lowpass[0].id;

const LINKS = [
  ...[
    "",
    "lessons",
    "formulas",
    "glossary",
    "progress",
    "worksheet?lessons=lowpass&count=3&seed=1",
  ],
  `lowpass?problem=${exercise}.1`,
  ...lessonIds(),
];

// Two halves keep two cores busy.
for (const half of [0, 1]) {
  test(`every first visit is live within 1.8 MB gzipped, half ${half + 1}`, async ({
    page,
    host,
  }) => {
    test.setTimeout(300_000);
    const site = await host();
    const visits: { link: string; bytes: number }[] = [];
    for (const link of LINKS.filter((_, i) => i % 2 === half)) {
      // The host allows no caching, so each visit is a first one.
      site.requests.length = 0;
      await open(page, link, site.url);
      if (lessonIds().includes(link)) await showFirstFigure(page);
      await page.evaluate(() => window.pixelwave.ready);
      const bytes = site.requests.reduce((sum, path) => sum + gzippedSize(path), 0);
      const engines = site.requests.filter((path) => path.endsWith(".wasm"));
      expect.soft(engines, `${link} needs one part of the engine`).toHaveLength(1);
      visits.push({ link, bytes });
    }
    visits.sort((a, b) => b.bytes - a.bytes);
    console.log("The heaviest first visits:", JSON.stringify(visits.slice(0, 4)));
    expect(visits.filter(({ bytes }) => bytes > 1.8e6)).toEqual([]);
  });
}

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
