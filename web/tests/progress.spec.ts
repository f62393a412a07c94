import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { merge, type Progress, parse, serialize } from "../src/progress/record";
import { expect, open, test } from "./support";
import { violations } from "./support/axe";
import { builtJson, labIn, openCoursePage, RELEASED_RECORD } from "./support/delivery";
import { answer, KNOWN, openKnown, solve } from "./support/practice";

const KEY = "pixelwave.progress";

function record(visited: string[], solved: object, challenges: object): Progress {
  return parse(JSON.stringify({ pixelwaveProgress: 1, visited, solved, challenges }));
}

function stored(page: Page, key = KEY): Promise<string | null> {
  return page.evaluate((name) => localStorage.getItem(name), key);
}

function expectDone(page: Page, count: number): Promise<void> {
  return expect(page.getByRole("progressbar", { name: "Score" })).toHaveJSProperty("value", count);
}

async function reset(page: Page): Promise<void> {
  await page.getByRole("button", { name: "Reset…" }).click();
  await page.getByRole("button", { name: "Erase it all" }).click();
}

function importFile(page: Page, text: string): Promise<void> {
  const file = { name: "mine.json", mimeType: "application/json", buffer: Buffer.from(text) };
  return page.locator(".keeping input[type=file]").setInputFiles(file);
}

test("records merge to the best of both, in either order", () => {
  const a = record(["x"], { x: ["one"] }, { c: [30, false] });
  const b = record(["y"], { x: ["two"], y: ["one"] }, { c: [28, true] });
  const both = serialize(record(["x", "y"], { x: ["one", "two"], y: ["one"] }, { c: [30, true] }));
  expect(serialize(merge(a, b))).toBe(both);
  expect(serialize(merge(b, a))).toBe(both);
  expect(serialize(merge(merge(a, b), a))).toBe(both);
});

test("a record of the first release keeps every tick, and each chapter shows apart", async ({
  page,
}) => {
  await page.addInitScript(
    ([key, text]) => localStorage.setItem(key, text),
    [KEY, RELEASED_RECORD],
  );
  await open(page, "progress");
  const { solved, challenges } = JSON.parse(RELEASED_RECORD);
  const count = Object.values(solved).flat().length + Object.keys(challenges).length;
  await expectDone(page, count);
  await expect(page.locator(".score-number").first()).toHaveText("100%");
  await expect(page.locator(".task .tick.done")).toHaveCount(count);
  await expect(page.locator(".chapter-standing")).toHaveCount(
    builtJson("catalogue.json").chapters.length,
  );
  await expect(page.locator(".chapter-standing", { hasText: "Histograms" })).toContainText(
    /6 of \d+ done/,
  );
  expect(await stored(page)).toBe(RELEASED_RECORD);
});

test("the first tick asks for lasting storage, and the page says what was granted", async ({
  page,
}) => {
  await page.addInitScript(
    "if (navigator.storage) navigator.storage.persist = async () => (window.asked = true)",
  );
  await open(page, "progress");
  await expect(page.locator(".keeping")).toContainText("after seven days");
  const card = await openKnown(page, KNOWN.gain);
  expect(await page.evaluate("window.asked")).toBeUndefined();
  await answer(card, ...KNOWN.gain.answers);
  await page.getByRole("link", { name: "Your progress" }).click();
  await expect(page.locator(".keeping")).toContainText("agreed to keep it");
});

test("in another site's frame, it offers the export and the direct link", async ({
  page,
  host,
  site,
}) => {
  const link = `${site.url}index.html#/assignment?lessons=median`;
  await openCoursePage(
    page,
    host,
    `<iframe src="${link}&embed=1" width="900" height="700"></iframe>`,
  );
  const warning = (await labIn(page.locator("iframe"))).locator(".caution");
  await expect(warning).toContainText("erase your progress when they close");
  await expect(warning.getByRole("link")).toHaveAttribute("href", link);
  const saving = page.waitForEvent("download");
  await warning.getByRole("button", { name: "Save my progress" }).click();
  expect((await saving).suggestedFilename()).toBe("pixelwave-progress.json");
});

test("progress is kept, ticked, exported, reset and imported", async ({ page }) => {
  await solve(page, KNOWN.gain);
  await open(page, "");
  await expect(page.locator('.card[href="#/lowpass"] .ticks')).toHaveAccessibleName(
    /^1 of \d+ exercises solved$/,
  );

  await open(page, "progress");
  await expectDone(page, 1);
  expect(await violations(page)).toEqual([]);
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export" }).click();
  const exported = readFileSync(await (await saving).path(), "utf8");

  await reset(page);
  await page.reload();
  await expectDone(page, 0);
  await importFile(page, exported);
  await expectDone(page, 1);

  for (const [text, cause] of [
    [exported.slice(0, -5), "not a complete Pixelwave progress file"],
    [exported.replace('["lowpass-gain"]', "7"), "damaged"],
    ['{"pixelwaveProgress":2}', "newer version"],
  ]) {
    await importFile(page, text);
    await expect(page.getByRole("alert").filter({ hasText: cause })).toBeVisible();
    await expectDone(page, 1);
  }
});

test("the page leads to each exercise and challenge", async ({ page }) => {
  await open(page, "progress");
  await page.getByRole("link", { name: /^High-boost filtering/ }).click();
  await expect(page.locator('[data-exercise="highboost"]')).toBeFocused();
  await page.goBack();
  await page.getByRole("link", { name: "Dark picture" }).click();
  await expect(page.locator('[data-figure="challenges"] option:checked').first()).toHaveText(
    "Dark picture",
  );
  await expect(page.locator(".notices")).toBeEmpty();
});

test("two tabs add to each other, and a reset in one holds in both", async ({ page, context }) => {
  const other = await context.newPage();
  const [gain, boost] = [await openKnown(page, KNOWN.gain), await openKnown(other, KNOWN.boost)];
  await answer(gain, ...KNOWN.gain.answers);
  await answer(boost, ...KNOWN.boost.answers);
  await other.getByRole("link", { name: "Your progress" }).click();
  await expectDone(other, 2);

  await reset(other);
  await expect(gain.getByText("Solved")).toHaveCount(0);
  // The first tab writes again, and must not bring back what it knew before.
  await page.evaluate(() => (location.hash = "#/unsharp"));
  await expect(other.locator(".score").last()).toContainText(/ 1 of \d+ lessons opened/);
  await expectDone(other, 0);
});

test("a write that crossed with another tab's is made good", async ({ page, context }) => {
  await solve(page, KNOWN.gain);
  const other = await context.newPage();
  await open(other, "progress");
  const crossing = serialize(record([], { unsharp: ["highboost"] }, {}));
  await other.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, crossing]);
  await expectDone(other, 2);
});

test("unreadable data is set aside", async ({ page }) => {
  await open(page, "progress");
  await page.evaluate((key) => localStorage.setItem(key, "{broken"), KEY);
  await solve(page, KNOWN.gain);
  await open(page, "progress");
  await expect(page.getByText("set aside, not erased")).toBeVisible();
  await expectDone(page, 1);
  await reset(page);
  expect(await stored(page, `${KEY}.set-aside.0`)).toBe("{broken");
});

test("a newer version's data is left as it is", async ({ page }) => {
  const newer = '{"pixelwaveProgress":2,"badges":[]}';
  await open(page, "progress");
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, newer]);
  await solve(page, KNOWN.gain);
  await open(page, "progress");
  await expect(page.getByText("from a newer version")).toBeVisible();
  await expectDone(page, 1);
  expect(await stored(page)).toBe(newer);
});

const BROKEN_STORAGE = {
  blocked: () =>
    void Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  full: () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  },
};

for (const [state, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`with storage ${state}, practice works and says that it is not saved`, async ({ page }) => {
    await page.addInitScript(breakStorage);
    await solve(page, KNOWN.gain);
    await expect(page.getByText("not saving your progress")).toBeVisible();
    await page.getByRole("link", { name: "Your progress", exact: true }).click();
    await expectDone(page, 1);
  });
}
