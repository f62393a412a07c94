// Predictions, tables filled in by hand, the glossary, and a figure's panels on a phone.

import { expect, open, ready, test } from "./support";
import { violations } from "./support/axe";
import { figureOf, fingerprint, linkSettings, show } from "./support/figure";

const promptOf = (page, id: string) => page.locator(`[data-prompt="${id}"]`);
const press = (within, name) => within.getByRole("button", { name }).click();

test("a prompt asks first, answers the prediction, and leaves other figures alone", async ({
  page,
}) => {
  await open(page, "lowpass?order=7&image=coins");
  const [figure, later] = [figureOf(page, "filter"), figureOf(page, "ringing")];
  const before = await fingerprint(await show(later));
  const card = figure.locator(".look-for");
  await expect(page.locator("main")).not.toContainText("of the power is kept");

  await press(promptOf(page, "few-waves"), "Make a prediction");
  await expect(figure.getByLabel("Picture")).toHaveValue("camera");
  await card.getByLabel("Your number").fill("a lot");
  await press(card, "Test my prediction");
  await expect(card.getByRole("alert")).toContainText("lot");
  await card.getByLabel("Your number").fill("０,５ %");
  await page.keyboard.press("Enter");
  await expect(card).toContainText("white noise");
  await expect(card).toContainText("of the power is kept");
  await expect(card).toBeInViewport();
  expect(linkSettings(page)).toMatchObject({ order: "7", "filter.order": "2", "filter.d0": "10" });
  expect(await violations(page)).toEqual([]);
  expect(await fingerprint(await show(later))).toEqual(before);

  const shown = await fingerprint(await show(figure));
  await page.reload();
  expect(await fingerprint(await show(figure))).toEqual(shown);
  await press(figure, "Reset");
  expect(linkSettings(page)).toEqual({});
});

test("a prediction can be a choice or a place, or be skipped", async ({ page }) => {
  await open(page, "lowpass");
  await press(promptOf(page, "high-order"), "Make a prediction");
  await press(figureOf(page, "shapes"), "It almost disappears.");
  await expect(figureOf(page, "shapes").locator(".look-for")).toContainText(
    "The right answer: It grows",
  );

  const padding = figureOf(page, "padding");
  await press(promptOf(page, "leak"), "Make a prediction");
  await ready(page);
  const picture = padding.locator('[data-id="mirror"] .viewport');
  const { height } = await picture.boundingBox();
  await picture.click({ position: { x: 6, y: 0.7 * height } });
  await press(padding, "Test my prediction");
  await expect(padding.locator(".look-for")).toContainText("That is right.");

  await press(promptOf(page, "gaussian-edge"), "Just show me");
  await expect(promptOf(page, "gaussian-edge")).toContainText("no negative weights");
  expect(linkSettings(page)["edge-shape"]).toBe("gaussian");
});

test("a table is filled in and checked cell by cell", async ({ page }) => {
  await open(page, "equalization?figure=table");
  await press(page, "Fill it in yourself");
  const cells = page.locator(".fill-in input");
  const remark = page.locator(".by-hand-remark");
  await cells.first().fill("790/4096");
  await page.keyboard.press("Enter");
  await expect(remark).toContainText("That is right. Right so far: 1 of 32.");
  await page.keyboard.type("0.3\n");
  await expect(remark).toContainText("not right yet");
  await expect(cells.nth(4)).toHaveAttribute("aria-invalid", "true");
  expect(await violations(page)).toEqual([]);

  await page.locator(".is-editor input").first().fill("1");
  await page.keyboard.press("Enter");
  await expect(cells.first()).toHaveAttribute("aria-invalid", "true");
  await expect(cells.first()).toHaveValue("790/4096");
});

test("a table keeps its rows and columns while it is filled in, and a long answer fits", async ({
  page,
}) => {
  await open(page, "dft-4x4");
  const figure = await show(page.locator(".figure").first());
  await figure.getByRole("button", { name: "Fill it in yourself" }).first().click();
  const fields = figure.locator(".fill-in input");
  await fields.nth(4).fill("-12033 + 5545j");
  const boxes = await fields.evaluateAll((all) =>
    all.map((field) => {
      const { left, top } = field.getBoundingClientRect();
      return { left, top, isCut: field.scrollWidth > field.clientWidth };
    }),
  );
  expect(boxes).toHaveLength(16);
  expect(new Set(boxes.map(({ left }) => left)).size).toBe(4);
  expect(new Set(boxes.map(({ top }) => top)).size).toBe(4);
  expect(boxes.filter(({ isCut }) => isCut)).toEqual([]);
});

test("on a phone the other panels are a tap or a key away", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "lowpass?figure=filter");
  const visible = page.locator(".panels > .panel:visible");
  await expect(visible).toHaveCount(2);
  await page
    .locator(".panel-tabs")
    .getByRole("button", { name: "Transfer function H" })
    .press("Enter");
  await expect(page.locator('[data-id="transfer"] canvas')).toBeVisible();
  await expect(visible).toHaveCount(2);
  await page
    .getByRole("slider", { name: /Cutoff/ })
    .last()
    .focus();
  await expect(page.locator(".phone-result canvas")).toBeInViewport({ ratio: 1 });
});
