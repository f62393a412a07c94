// Drawing on a board, and picking one of its cells.

import type { Locator } from "@playwright/test";
import { expect, open, ready, test } from "./support";
import { figureOf, linkSettings, panelOf, show } from "./support/figure";

const row = (panel: Locator, x: number) => panel.locator("tbody tr").nth(x).locator("td");
const digits = (text: string) => [...text];

test("a board is drawn on by a click, a drag and the keyboard", async ({ page }) => {
  await open(page, "morphology?op=dilate&a=nonsense");
  const figure = await show(figureOf(page, "element"));
  const cells = row(panelOf(figure, "Set A"), 8);

  await cells.nth(0).click();
  await cells.nth(3).hover();
  await page.mouse.down();
  await cells.nth(4).hover();
  await cells.nth(5).hover();
  await page.mouse.up();
  await cells.nth(7).hover();
  await expect(cells).toHaveText(digits("1001110000000"));

  await cells.nth(3).focus();
  for (const key of ["ArrowRight", "Space", "Shift+ArrowRight", "Enter"]) {
    await page.keyboard.press(key);
  }
  await expect(cells).toHaveText(digits("1001010000001"));
  await expect(row(panelOf(figure, "Dilation A ⊕ B"), 8)).toHaveText(digits("1111111111111"));
  expect(linkSettings(page).a).toMatch(/;1,0,0,1,0,1,0,0,0,0,0,0,1$/);
});

test("a picked cell has the coordinates of its headings", async ({ page }) => {
  await open(page, "components");
  const figure = await show(figureOf(page, "metrics"));
  const picked = row(figure.locator(".board"), 1).nth(6);
  await picked.click();
  await ready(page);
  expect(linkSettings(page)).toMatchObject({ "to-x": "-3", "to-y": "2" });
  await expect(picked).toHaveAttribute("aria-selected", "true");
  await expect(figure.locator(".probe-title")).toContainText("(−3, 2)");
});

test("a cell is explained only while the pointer is on it", async ({ page }) => {
  await open(page, "jpeg");
  const figure = await show(figureOf(page, "words"));
  const [panel, title] = [panelOf(figure, "2. DCT coefficients T"), figure.locator(".probe-title")];
  await row(panel, 3).first().hover();
  await expect(title).toContainText("(3, 0)");
  await panel.getByRole("rowheader", { name: "3" }).hover();
  await expect(title).toContainText("(0, 0)");
});

test("on a phone, a tall matrix keeps its error in sight", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "jpeg");
  const panel = panelOf(await show(figureOf(page, "words")), "The block f");
  await panel.getByRole("textbox").first().fill("300");
  const message = panel.getByRole("status");
  await expect(message).toContainText("255");
  const bottom = (element: Element) => element.getBoundingClientRect().bottom;
  expect(await message.evaluate(bottom)).toBeLessThanOrEqual(await panel.evaluate(bottom));
});
