// Every page, on a laptop in the light theme and on a phone in the dark one.

import { expect, open, ready, test } from "./support";
import { violations } from "./support/axe";
import { lessonIds } from "./support/delivery";
import { show } from "./support/figure";

const SCREENS = {
  laptop: { viewport: { width: 1366, height: 768 }, colorScheme: "light" },
  phone: { viewport: { width: 360, height: 740 }, colorScheme: "dark", hasTouch: true },
} as const;

/** Runs in the page: how much height the controls and the main panel of a figure take together. */
function workingHeight(figure: Element): number {
  const boxes = [...figure.querySelectorAll(".side > .controls, .panels > .main")].map((part) =>
    part.getBoundingClientRect(),
  );
  return Math.max(...boxes.map(({ bottom }) => bottom)) - Math.min(...boxes.map(({ top }) => top));
}

/** Runs in the page: what keeps a figure from being used on a phone, with each of its panels in turn. */
async function phoneFaults(figure: HTMLElement): Promise<string[]> {
  const faults = new Set<string>();
  const box = (selector) => figure.querySelector(selector).getBoundingClientRect();
  for (const tab of [undefined, ...figure.querySelectorAll(".panel-tabs button")]) {
    tab?.click();
    await Promise.resolve();
    if (figure.offsetHeight > 1110) faults.add(`is ${figure.offsetHeight} px tall`);
    if (box(".side").bottom - box(".phone-result").top > 740) faults.add("hides its result");
    const controls = figure.querySelector(".side");
    if (controls.clientHeight < Math.min(controls.scrollHeight, 100))
      faults.add("hides its controls");
    for (const text of figure.querySelectorAll(".panel-title, .figure-title, .display > span"))
      if (text.scrollWidth > text.clientWidth) faults.add(`cuts “${text.textContent}” short`);
  }
  return [...faults].map((fault) => `${figure.dataset.figure} ${fault}`);
}

async function checkPage(page, id: string, screen) {
  await page.evaluate((to) => (location.hash = `#/${to}`), id);
  await ready(page);
  for (const figure of await page.locator("figure.figure").all()) {
    await show(figure);
    await expect(figure).toHaveAttribute("data-stale", "false");
    if (screen === SCREENS.laptop)
      expect.soft(await figure.evaluate(workingHeight), id).toBeLessThan(720);
    else expect.soft(await figure.evaluate(phoneFaults), id).toEqual([]);
    // Another panel has another size, and a figure left before it has caught up stays dimmed.
    await ready(page);
    await expect(figure.locator('.probe[data-stale="true"]')).toHaveCount(0);
  }
  // The exercises are set when they come near.
  await page.locator("footer").last().scrollIntoViewIfNeeded();
  await ready(page);
  expect
    .soft(await page.evaluate(() => document.documentElement.scrollWidth), id)
    .toBeLessThanOrEqual(screen.viewport.width);
  // A result that has been scrolled past on a phone lies over its controls, out of sight.
  await page.evaluate(() => window.scrollTo(0, 0));
  await ready(page);
  expect.soft(await violations(page), id).toEqual([]);
}

for (const [name, screen] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    test.use(screen);
    test("each page is live, fits and is accessible", async ({ page }) => {
      test.setTimeout(600_000);
      await open(page, "lessons");
      for (const id of [
        "",
        "formulas",
        "glossary",
        "progress",
        "worksheet",
        "teachers?lessons=median",
        "assignment?lessons=median,choosing&pass=50",
        ...lessonIds(),
      ])
        await test.step(id || "home", () => checkPage(page, id, screen));
    });
  });
}
