// Before the engine arrives, and when the whole engine takes the place of a part.

import { readFileSync } from "node:fs";
import type { Locator } from "@playwright/test";
import { expect, open, ready, test } from "./support";
import { cutoffBox, expectLive, FIGURE } from "./support/delivery";
import { figureOf, fingerprint, show } from "./support/figure";
import { handOver, pgm, rowsOf } from "./support/files";
import { SITE } from "./support/server";

/** Options for a host that keeps some files back, and the function that sends them. */
function holding(pattern: RegExp) {
  let held: (() => void)[] | undefined = [];
  return {
    intercept: (path, response) =>
      pattern.test(path) &&
      Boolean(held?.push(() => response.end(readFileSync(`${SITE}/${path}`)))),
    send() {
      for (const answer of held ?? []) answer();
      held = undefined;
    },
  };
}

function places(figure: Locator) {
  return figure.evaluate((element) =>
    [element, ...element.querySelectorAll(".panels :is(.panel, .viewport, .series)")].map(
      (part) => {
        const { x, y, width, height } = part.getBoundingClientRect();
        return [x, y, width, height].map(Math.round);
      },
    ),
  );
}

test("the default pictures and plots come first, and go live in place", async ({ page, host }) => {
  const { intercept, send } = holding(/\.wasm$/);
  await page.goto(`${(await host({ intercept })).url}#/${FIGURE}`);
  const figure = figureOf(page, "filter");
  const poster = figure.locator(".panel.main img");
  await expect(poster).toHaveJSProperty("complete", true);
  expect(await poster.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(
    99,
  );
  await expect(figure.locator(".panels .series").first()).toBeAttached();
  await expect(page.locator("html")).toHaveAttribute("data-state", "loading");
  const before = await places(figure);

  // A change made before the engine is here takes the default pictures away.
  const cutoff = await cutoffBox(page).inputValue();
  await cutoffBox(page).fill("5");
  await expect(figure.locator(".panels :is(img, .series)")).toHaveCount(0);
  await cutoffBox(page).fill(cutoff);
  await expect(poster).toBeVisible();

  send();
  await ready(page);
  await expect(figure.locator(".panels img")).toHaveCount(0);
  expect(await places(figure)).toEqual(before);
});

test("other settings are never shown the default's pictures or numbers", async ({ page, host }) => {
  const site = await host({ intercept: (path) => path.endsWith(".wasm") });
  await page.goto(`${site.url}#/${FIGURE}`);
  await expect(page.locator(".panels img").first()).toBeVisible();
  for (const setting of ["d0=9", "image=coins", "image=own", "filter.view=4,0.5,0.5"]) {
    await page.evaluate((to) => (location.hash = to), `#/${FIGURE}&${setting}`);
    await expect(page.locator(".panels :is(img, canvas, .series)")).toHaveCount(0);
    await expect(page.locator(".readouts dd").first()).toBeHidden();
    await page.evaluate((to) => (location.hash = to), `#/${FIGURE}`);
    await expect(page.locator(".readouts dd").first()).toBeVisible();
  }
});

test("a part stays live until the whole engine replaces it, and the image is kept", async ({
  page,
  host,
}) => {
  const { intercept, send } = holding(/whole.*\.wasm$/);
  const site = await host({ intercept });
  await open(page, FIGURE, site.url);
  await page.locator("input[type=file]").first().setInputFiles("../lessons/samples/coins.png");
  await expect(page).toHaveURL(/image=own/);
  const listing = page.evaluate(() => window.pixelwave.operations());
  await expectLive(page);
  const link = page.url();
  const shown = await fingerprint(figureOf(page, "filter"));

  await page.evaluate('location.hash = "#/intensity?figure=negative"');
  await expect(page.getByRole("progressbar", { name: "Loading the engine" })).toBeVisible();
  await expect(page).toHaveURL(/image=own/);
  await expect(page.locator(".panels img")).toHaveCount(0);
  send();
  expect((await listing).length).toBeGreaterThan(20);
  await ready(page);

  await page.evaluate((to) => (location.href = to), link);
  expect(await fingerprint(await show(figureOf(page, "filter")))).toEqual(shown);
  expect(site.requests.filter((path) => path.endsWith(".wasm"))).toHaveLength(2);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("the part without the rarer decoders hands their files to the whole engine", async ({
  page,
}) => {
  await open(page, "workbench?figure=build");
  const buffer = pgm(rowsOf(12, 17, (x, y) => 10 * x + y));
  await handOver(page.locator("figure.figure"), "drop", { name: "ramp.pgm", buffer });
  await expect(page).toHaveURL(/image=own/);
  await expect(page.locator(".panels canvas").first()).toHaveAccessibleName(
    /12 rows by 17 columns/,
  );
});
