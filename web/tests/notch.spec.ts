// Lists of points, computing buttons and painting, as the notch lesson uses them.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { expect, open, ready, test } from "./support";
import { handOver, pgm, REAL_FILES, type Rows, rowsOf, savedValues } from "./support/files";

/** The notch figure's spectrum shows this many bins each way from DC, and the painted one this many. */
const NOTCH_REACH = 110;
const PAINT_REACH = 256;

const panel = (page: Page, title: string) =>
  page.getByRole("application", { name: new RegExp(`^${title}`) });
const knob = (page: Page, number: number) =>
  page.getByRole("slider", { name: `Notches: point ${number}`, exact: true });

/** Where a bin of a centred spectrum is on the page. */
async function place(spectrum: Locator, reach: number, u: number, v: number) {
  await spectrum.scrollIntoViewIfNeeded();
  const box = await spectrum.boundingBox();
  if (!box) throw new Error("the spectrum is not shown");
  const share = (bin: number) => (bin + reach + 0.5) / (2 * reach);
  return [box.x + share(v) * box.width, box.y + share(u) * box.height] as const;
}

async function drag(page: Page, from: readonly [number, number], to: readonly [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
  await ready(page);
}

async function notches(page: Page): Promise<string[]> {
  await ready(page);
  return page
    .getByRole("slider", { name: /^Notches: point/ })
    .evaluateAll((knobs) => knobs.map((knob) => knob.getAttribute("aria-valuetext") ?? ""));
}

async function readout(page: Page, label: string): Promise<number> {
  await ready(page);
  const row = page.locator(".readouts div", { hasText: label });
  return Number.parseFloat(await row.locator("dd").innerText());
}

/** A centred panel's value at a bin. */
function atBin(values: Rows, u: number, v: number): number {
  return values[values.length / 2 + u][values[0].length / 2 + v];
}

test("a pointer adds, drags and removes a notch, and its mirror follows", async ({ page }) => {
  await open(page, "notch?figure=filter&centers=");
  const bin = (u: number, v: number) => place(panel(page, "Spectrum"), NOTCH_REACH, u, v);
  const striped = await readout(page, "PSNR after");

  await page.mouse.click(...(await bin(40, 40)));
  await page.mouse.click(...(await bin(70, -20)));
  expect(await notches(page)).toEqual(["40, 40", "70, -20"]);

  await drag(page, await bin(70, -20), await bin(40, -40));
  expect(await notches(page)).toEqual(["40, 40", "40, -40"]);
  expect(await readout(page, "PSNR after")).toBeGreaterThan(striped + 10);
  const H = await savedValues(page, "Transfer function H");
  expect([atBin(H, 40, -40), atBin(H, -40, 40), atBin(H, -70, 20)]).toEqual([0, 0, 1]);

  await page.mouse.dblclick(...(await bin(40, 40)));
  expect(await notches(page)).toEqual(["40, -40"]);
  await page.reload();
  expect(await notches(page)).toEqual(["40, -40"]);
});

test("a keyboard adds, moves and removes notches without losing its place", async ({ page }) => {
  await open(page, "notch?figure=filter&centers=40,40&filter.probe=2,39,-40");
  await panel(page, "Spectrum").focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Enter");
  expect(await notches(page)).toEqual(["40, 40", "40, -40"]);

  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await expect(knob(page, 2)).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowRight");
  expect(await notches(page)).toEqual(["40, 40", "39, -39"]);
  await page.keyboard.press("Enter");
  await page.keyboard.press("Delete");
  expect(await notches(page)).toEqual(["40, 40"]);
  await expect(panel(page, "Spectrum")).toBeFocused();

  await page.getByRole("button", { name: "Remove point 1" }).press("Enter");
  expect(await notches(page)).toEqual([]);
  await expect(page.getByRole("button", { name: "Add", exact: true })).toBeFocused();
});

test("a finger adds a notch", async ({ browser, baseURL }) => {
  const phone = { baseURL, hasTouch: true, viewport: { width: 360, height: 740 } };
  const page = await browser.newPage(phone);
  await open(page, "notch?figure=filter&centers=");
  await page.touchscreen.tap(...(await place(panel(page, "Spectrum"), NOTCH_REACH, 40, -40)));
  expect(await notches(page)).toEqual([expect.stringMatching(/^(39|40|41), -(39|40|41)$/)]);
  await page.close();
});

test("the button removes the stripes from a student's own image", async ({ page }) => {
  const stripes = (x: number, y: number) =>
    Math.round(128 + 40 * Math.cos(2 * Math.PI * ((17 * x) / 90 - (31 * y) / 120)));
  await open(page, "notch?figure=filter");
  const buffer = pgm(rowsOf(90, 120, stripes));
  await handOver(page.locator("figure.figure"), "drop", { name: "stripes.pgm", buffer });
  await page.getByRole("button", { name: "Find the peaks" }).click();

  expect(await notches(page)).toEqual(["34, -62"]);
  const middle = (await savedValues(page, "Result g"))[45].slice(30, 90);
  expect(Math.max(...middle) - Math.min(...middle)).toBeLessThan(8);
});

test("the button keeps the notches when there are no peaks", async ({ page }) => {
  await open(page, "notch?figure=filter&noise=never&centers=5,60");
  await page.getByRole("button", { name: "Find the peaks" }).click();
  expect(await readout(page, "Pairs of peaks")).toBe(0);
  expect(await notches(page)).toEqual(["5, 60"]);
});

for (const [name, spikes] of Object.entries({
  "Fig0464(a)(car_75DPI_Moire).tif": ["84, -54", "77, 59", "166, -54", "159, 59"],
  "Fig0520(a)(NASA_Mariner6_Mars).tif": ["8, 197", "46, 13", "42, -85"],
})) {
  test(`the button finds the spikes of ${name}`, async ({ page }) => {
    const path = join(REAL_FILES, "dip3e", name);
    test.skip(!existsSync(path), "the textbook's figures are not here");
    await open(page, "notch?figure=filter");
    await handOver(page.locator("figure.figure"), "drop", { name, buffer: readFileSync(path) });
    await page.getByRole("button", { name: "Find the peaks" }).click();
    expect(await notches(page)).toEqual(expect.arrayContaining(spikes));
  });
}

test("a mask is painted with its mirror, by pointer and by keyboard", async ({ page }) => {
  await open(page, "notch?figure=paint&mask=");
  const canvas = panel(page, "Spectrum");
  const isOut = async (...bins: [number, number][]) => {
    await ready(page);
    const spectrum = await savedValues(page, "Spectrum");
    return bins.map(([u, v]) => atBin(spectrum, u, v) === 0);
  };

  const bin = (u: number, v: number) => place(canvas, PAINT_REACH, u, v);
  await drag(page, await bin(50, 20), await bin(50, 120));
  expect(await isOut([50, 70], [-50, -70], [50, -70])).toEqual([true, true, false]);

  await canvas.press("Enter");
  expect(await isOut([0, 0])).toEqual([true]);
  await page.getByRole("button", { name: "Undo stroke" }).click();
  expect(await isOut([0, 0], [50, 70])).toEqual([false, true]);
  await page.getByRole("button", { name: "Clear" }).click();
  expect(await isOut([50, 70])).toEqual([false]);
});
