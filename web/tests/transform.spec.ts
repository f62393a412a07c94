// The Fourier chapter through its real controls: editable matrices, picked cells, arrows,
// dragged bins and the brush.

import type { Locator, Page } from "@playwright/test";
import { expect, open, ready, test } from "./support";

/** Brings a figure into view, since only those in view are computed. */
async function show(page: Page, id: string): Promise<Locator> {
  const figure = page.locator(`[data-figure="${id}"]`);
  await figure.evaluate((element) => element.scrollIntoView({ behavior: "instant" }));
  await ready(page);
  return figure;
}

const panel = (figure: Locator, title: string) => figure.locator(`[data-panel="${title}"]`);

const cell = (table: Locator, row: number, col: number) =>
  table.locator("tbody tr").nth(row).locator("td").nth(col);

const entry = (figure: Locator, x: number, y: number) =>
  figure.getByRole("textbox", { name: `x = ${x}, y = ${y}` });

const numberBox = (figure: Locator, name: string) =>
  figure.getByRole("spinbutton", { name: new RegExp(`^${name}`) });

const readout = (figure: Locator, label: string) =>
  figure.locator(".readouts div", { hasText: label }).locator("dd");

/** The grey level that a panel shows at fractions of its height and width. */
function greyAt(picture: Locator, down: number, across: number): Promise<number> {
  return picture.locator("canvas").evaluate(
    (canvas: HTMLCanvasElement, [down, across]) => {
      const [left, top] = [Math.floor(across * canvas.width), Math.floor(down * canvas.height)];
      return canvas.getContext("2d")?.getImageData(left, top, 1, 1).data[0] ?? Number.NaN;
    },
    [down, across],
  );
}

/** The place on the screen at fractions of an element's height and width. */
async function spot(element: Locator, down = 0.5, across = 0.5): Promise<[number, number]> {
  const box = await element.boundingBox();
  if (!box) throw new Error("The element is not on the page.");
  return [box.x + across * box.width, box.y + down * box.height];
}

async function drag(page: Page, from: [number, number], to: [number, number]): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 6 });
  await page.mouse.up();
  await ready(page);
}

test("the 4×4 example has DC at (0, 0) and (2, 2), and an edit changes every table", async ({
  page,
}) => {
  await open(page, "dft-4x4");
  const tables = await show(page, "tables");
  await expect(cell(panel(tables, "F, plain"), 0, 0)).toHaveText("18166");
  await expect(cell(panel(tables, "F, centred"), 2, 2)).toHaveText("18166");

  // f(0, 0) has the factor 1 in every bin, so 100 more adds 100 to every real part.
  await entry(tables, 0, 0).click();
  await page.keyboard.type("101");
  await expect(cell(panel(tables, "F, plain"), 0, 0)).toHaveText("18266");
  await expect(cell(panel(tables, "F, centred"), 2, 3)).toHaveText("−6330 + 9114j");
  await expect(panel(tables, "DC is the sum of the rows")).toContainText("101 + 2 + 9 + 7 = 119");
  await expect(entry(tables, 0, 0)).toBeFocused();

  for (const [id, title, row, col, value] of [
    ["terms", "Terms, f × factor", 0, 0, "101"],
    ["polar", "Magnitude |F|, centred", 2, 0, "4410"],
    ["polar", "Phase in degrees, plain", 0, 1, "124.78"],
    ["inverse", "Inverse DFT", 0, 0, "101"],
    ["conventions", "Fourier[f]", 2, 0, "6076"],
  ] as const) {
    const figure = await show(page, id);
    await expect(entry(figure, 0, 0)).toHaveValue("101");
    await expect(cell(panel(figure, title), row, col)).toHaveText(value);
  }
});

test("a matrix is typed from cell to cell, and a bad cell loses nothing", async ({ page }) => {
  await open(page, "dft-4x4?figure=tables");
  const tables = await show(page, "tables");
  const dc = cell(panel(tables, "F, plain"), 0, 0);
  await entry(tables, 0, 0).focus();
  for (const text of ["-1", "1/2", "0.5", "0"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
  await expect(dc).toHaveText("18147");

  await page.keyboard.type("ten");
  await expect(tables.locator(".matrix .problem")).toContainText("ten");
  await expect(dc).toHaveText("18147");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("10");
  await expect(dc).toHaveText("18058");

  await page.keyboard.press("ArrowDown");
  await expect(entry(tables, 2, 0)).toBeFocused();
  await page.keyboard.type("0");
  await page.keyboard.press("Enter");
  await expect(entry(tables, 3, 0)).toBeFocused();
  await expect(dc).toHaveText("18003");

  await tables.getByRole("button", { name: "Reset" }).click();
  await expect(dc).toHaveText("18166");
  await expect(entry(tables, 0, 1)).toHaveValue("2");
});

test("a coefficient is picked by pointer and by keyboard, and its arrows end at it", async ({
  page,
}) => {
  await open(page, "dft-4x4?figure=terms");
  const terms = await show(page, "terms");
  const picker = panel(terms, "Pick a coefficient F(u, v)");
  const plane = panel(terms, "The terms as arrows, head to tail");
  await expect(panel(terms, "Add up F(0, 1)")).toContainText("F(0, 1) = −6430 + 9114j");

  await cell(picker, 1, 2).click();
  await expect(panel(terms, "Add up F(1, 2)")).toContainText("= 9945 + 5323j");
  await page.keyboard.press("ArrowLeft");
  await expect(panel(terms, "Add up F(1, 1)")).toContainText("= 693 − 14537j");
  await expect(cell(picker, 1, 1)).toBeFocused();
  await expect(cell(picker, 1, 1)).toHaveAttribute("aria-selected", "true");
  await expect(numberBox(terms, "u")).toHaveValue("1");
  await expect(cell(panel(terms, "Factors"), 2, 1)).toHaveText("j");

  const shafts = async (series: number) => {
    const path = await plane.locator("svg svg path.arrows").nth(series).getAttribute("d");
    return [...(path ?? "").matchAll(/M([\d.]+) ([\d.]+)L([\d.]+) ([\d.]+)/g)].map((found) =>
      found.slice(1).map(Number),
    );
  };
  const [walk, [[fromLeft, fromTop, left, top]]] = [await shafts(0), await shafts(1)];
  expect(walk).toHaveLength(16);
  expect([...walk[0].slice(0, 2), ...walk[15].slice(2)]).toEqual([fromLeft, fromTop, left, top]);
  expect((left - fromLeft) / (fromTop - top)).toBeCloseTo(693 / -14537, 3);

  await cell(panel(terms, "Terms, f × factor"), 3, 2).hover();
  await expect(terms.locator(".probe-value")).toHaveText("−5555j");
});

test("the probe finds a centred value in the plain table", async ({ page }) => {
  await open(page, "centering?figure=matrix");
  const matrix = await show(page, "matrix");
  await expect(cell(panel(matrix, "f times the checkerboard"), 2, 3)).toHaveText("−9998");
  await cell(panel(matrix, "F, centred"), 2, 3).click();
  await expect(matrix.locator(".probe-title")).toHaveText(
    "F, centred at (u, v) = (2, 3) is −6430 + 9114j",
  );
  await expect(panel(matrix, "F, plain").locator("td.ink-second")).toHaveText("−6430 + 9114j");
});

test("dragging a bin of the spectrum changes its wave", async ({ page }) => {
  await open(page, "waves?figure=wave");
  const figure = await show(page, "wave");
  const [spectrum, wave] = [panel(figure, "Spectrum |F|"), panel(figure, "The sinusoid")];
  // The view is 25 bins wide, with DC in the middle.
  const fourAcross = await spot(spectrum.locator(".viewport"), 0.5, 0.5 + 4 / 25);
  await drag(page, await spot(spectrum.getByRole("slider")), fourAcross);
  await expect(readout(figure, "Period")).toHaveText("32 pixels");
  expect([await greyAt(wave, 0.7, 1 / 8), await greyAt(wave, 0.7, 1 / 4)]).toEqual([0, 255]);

  await spectrum.getByRole("slider").press("ArrowUp");
  await expect(numberBox(figure, "u")).toHaveValue("-1");
});

test("a painted line makes a streak at right angles, and can be undone", async ({ page }) => {
  await open(page, "waves?figure=draw");
  const figure = await show(page, "draw");
  const [drawing, spectrum] = [panel(figure, "Your drawing"), panel(figure, "Spectrum |F|")];
  const paper = drawing.locator(".viewport");
  await figure.getByRole("button", { name: "Clear" }).click();
  await ready(page);
  expect(await greyAt(spectrum, 0.5, 0.5)).toBe(0);

  await drag(page, await spot(paper, 0.25, 0.2), await spot(paper, 0.25, 0.8));
  expect([await greyAt(drawing, 0.25, 0.5), await greyAt(drawing, 0.5, 0.5)]).toEqual([255, 0]);
  const [down, across] = [await greyAt(spectrum, 0.55, 0.5), await greyAt(spectrum, 0.5, 0.55)];
  expect(down).toBeGreaterThan(across + 80);

  // Enter dabs at the probe, which starts in the middle.
  await paper.press("Enter");
  await ready(page);
  expect(await greyAt(drawing, 0.5, 0.5)).toBe(255);
  await figure.getByRole("button", { name: "Undo stroke" }).click();
  await ready(page);
  expect([await greyAt(drawing, 0.25, 0.5), await greyAt(drawing, 0.5, 0.5)]).toEqual([255, 0]);
});

test("filtering breaks without its padding or its centring", async ({ page }) => {
  await open(page, "filtering-steps?figure=steps");
  const steps = await show(page, "steps");
  const result = panel(steps, "7. Crop: result g");
  const coatAtTheBottom = () => greyAt(result, 0.999, 0.04);
  await expect(numberBox(steps, "Cutoff")).toHaveValue("20");
  expect(await coatAtTheBottom()).toBeLessThan(40);

  await steps.getByRole("radio", { name: "None" }).check();
  await ready(page);
  await expect(readout(steps, "Grid P × Q")).toHaveText("512 × 512");
  expect(await coatAtTheBottom()).toBeGreaterThan(80);

  expect(await greyAt(result, 0.1, 0.8)).toBeGreaterThan(180);
  await steps.getByRole("checkbox", { name: /centring/ }).uncheck();
  await ready(page);
  expect(await greyAt(result, 0.1, 0.8)).toBeLessThan(3);
});

test("both routes of a convolution are timed, and show the same picture", async ({ page }) => {
  await open(page, "convolution-theorem?figure=routes");
  const routes = await show(page, "routes");
  await routes.getByRole("radio", { name: "Wedge" }).check();
  await numberBox(routes, "Kernel size").fill("21");
  await ready(page);
  await expect(panel(routes, "Time taken on this device")).toContainText(
    /in space: [\d.]+ ms.*by FFT: [\d.]+ ms/,
  );
  for (const at of [0.02, 0.41, 0.97]) {
    const inSpace = await greyAt(panel(routes, "In space: h ∗ f"), at, at);
    expect(inSpace).toBeGreaterThan(0);
    expect(await greyAt(panel(routes, "Inverse of H·F"), at, at)).toBe(inSpace);
  }
});
