import { readFileSync } from "node:fs";
import { expect, open, ready, test } from "./support";
import { figureOf, linkSettings, show, shownBytes } from "./support/figure";
import { decode, handOver, pgm, rowsOf } from "./support/files";

const ROWS = rowsOf(24, 32, (x, y) => (x * 29 + y * y * 7) % 256);

async function openWithOwnImage(page, figureId, settings) {
  await open(page, `workbench?figure=${figureId}&${settings}`);
  const figure = figureOf(page, figureId);
  await handOver(figure.locator('[data-picture="image"]'), "drop", {
    name: "mine.pgm",
    buffer: pgm(ROWS),
  });
  return figure;
}

async function press(figure, name) {
  await figure.getByRole("button", { name, exact: true }).first().click();
  await ready(figure.page());
}

async function downloaded(figure, name) {
  const downloading = figure.page().waitForEvent("download");
  await press(figure, name);
  return readFileSync(await (await downloading).path());
}

async function load(figure, text) {
  const chooser = figure.page().waitForEvent("filechooser");
  await figure.getByRole("button", { name: "Load…" }).click();
  await (await chooser).setFiles({
    name: "chain.json",
    mimeType: "application/json",
    buffer: Buffer.from(text),
  });
}

test("steps are added, set, reordered, switched off, undone and redone", async ({ page }) => {
  const figure = await openWithOwnImage(page, "build", "chain=negative");
  const expectResult = async (curve) => {
    await ready(page);
    expect(await shownBytes(figure.locator(".panel.main"))).toEqual(ROWS.flat().map(curve));
  };
  await figure.getByLabel("Operation to add").selectOption("threshold");
  await press(figure, "Add step");
  await figure.getByRole("spinbutton", { name: /Threshold k/ }).fill("200");
  await expectResult((r) => (255 - r >= 200 ? 255 : 0));
  await press(figure, "Move step 2 up");
  await expectResult((r) => (r >= 200 ? 0 : 255));
  await figure.getByLabel("Run step 1").uncheck();
  await expectResult((r) => 255 - r);
  expect(linkSettings(page).chain).toBe("-threshold k:200~negative");
  await press(figure, "Undo");
  await press(figure, "Undo");
  await expectResult((r) => (255 - r >= 200 ? 255 : 0));
  await press(figure, "Redo");
  await expectResult((r) => (r >= 200 ? 0 : 255));
  await press(figure, "Show as code");
  await expect(figure.locator("pre")).toContainText("200");
});

test("a chain's file opens whole, and a bad one changes nothing", async ({ page }) => {
  const chain =
    "convolve kernel:1/9,2;3,-4 border:wrap~-slice low:1 high:2 keep:1~balance gammas:1,2,3";
  await open(page, `workbench?figure=build&chain=${chain}`);
  const figure = figureOf(page, "build");
  await expect(figure.getByText("Step 3 was skipped. balance")).toBeVisible();
  const saved = (await downloaded(figure, "Save")).toString();
  // Version 1 of the format. Files like this one must open in every later release.
  expect(JSON.parse(saved)).toEqual({
    format: "pixelwave-chain",
    version: 1,
    steps: [
      {
        op: "convolve",
        params: {
          kernel: [
            [1 / 9, 2],
            [3, -4],
          ],
          border: "wrap",
        },
        enabled: true,
      },
      { op: "slice", params: { low: 1, high: 2, keep: true }, enabled: false },
      { op: "balance", params: { gammas: [1, 2, 3] }, enabled: true },
    ],
  });
  await press(figure, "Reset");
  await load(figure, `\uFEFF${saved}`);
  await expect.poll(() => linkSettings(page).chain).toBe(chain);

  const bad = {
    "not a chain": "{",
    "version 2": saved.replace('"version": 1', '"version": 2'),
    'no operation "sliced"': saved.replace("slice", "sliced"),
  };
  for (const [cause, text] of Object.entries(bad)) {
    await load(figure, text);
    await expect(page.getByRole("alert").last()).toContainText(cause);
  }
  expect(linkSettings(page).chain).toBe(chain);
});

test("a sweep saves as one labelled sheet with every picture at full size", async ({ page }) => {
  const figure = await openWithOwnImage(page, "sweep", "chain=threshold+k:1");
  await figure.getByLabel("Values to sweep").fill("50, 200");
  await page.keyboard.press("Enter");
  await expect(figure.locator(".panels .panel-title")).toHaveText([
    "The picture",
    "Threshold k = 50",
    "Threshold k = 200",
  ]);
  const sheet = await decode(page, await downloaded(figure, "Save sheet"));
  const samples = sheet.data.join(",");
  for (const k of [50, 200])
    expect(samples).toContain(ROWS[5].map((r) => (r >= k ? 255 : 0)).join(","));
  expect(samples).toContain(ROWS[23].join(","));
});

test("a sweep offers no choice while no step has a parameter", async ({ page }) => {
  await open(page, "workbench?figure=sweep&chain=negative~-median+size:3");
  const figure = figureOf(page, "sweep");
  const picker = figure.getByRole("combobox", { name: "Sweep", exact: true });
  await expect(picker).toBeDisabled();
  await expect(picker).toHaveText("Nothing to sweep");
  await figure.getByLabel("Run step 2").check();
  await expect(picker).toBeEnabled();
  await expect(picker).toHaveValue("2 size");
});

test("Check my result accepts the right image and diagnoses a wrong one", async ({ page }) => {
  const figure = await openWithOwnImage(page, "check", "chain=negative");
  const hand = (pixel) =>
    handOver(figure.locator(".panels"), "drop", {
      name: "out.pgm",
      buffer: pgm(rowsOf(24, 32, pixel)),
    });
  await hand((x, y) => 255 - ROWS[x][y]);
  await expect(figure.getByText("Your result is right.")).toBeVisible();
  await hand((x, y) => 255 - ROWS[x][Math.max(y - 1, 0)]);
  await expect(figure.getByText("by 0 down and 1 across")).toBeVisible();
  await expect(figure.getByRole("link", { name: "See the figure" })).toBeVisible();
});

test("a large output is checked at full size, alike in the figure and the API", async ({
  page,
}) => {
  const level = (x: number, y: number) => (37 * x + y * y) % 251;
  const input = pgm(rowsOf(4, 2100, level));
  const output = pgm(rowsOf(4, 2100, (x, y) => (level(x, y) > 100 ? 255 : 0)));
  await open(page, "workbench?figure=check&chain=threshold k:100");
  const figure = figureOf(page, "check");
  await handOver(page.locator("body"), "drop", { name: "in.pgm", buffer: input });
  await expect.poll(() => linkSettings(page).image).toBe("own");
  await handOver(figure.locator(".panels"), "drop", { name: "out.pgm", buffer: output });
  const answer = await page.evaluate(
    ([a, b]) =>
      window.pixelwave.check(
        [{ op: "threshold", params: { k: 100 } }],
        new Uint8Array(a),
        new Blob([new Uint8Array(b)]),
      ),
    [[...input], [...output]],
  );
  expect(answer).toMatchObject({ verdict: "right", causes: ["threshold-tie"] });
  for (const line of answer.text.split("\n")) await expect(figure).toContainText(line);
  await press(figure, "Treat equal pixels as your program does");
  await expect(figure.getByText("Your result is right.")).toBeVisible();
  await expect(
    page.evaluate(() => window.pixelwave.check([], new Uint8Array(0), new Uint8Array(0))),
  ).rejects.toThrow("the input: the file is empty");
});

test("a repair that reaches its target counts towards the score", async ({ page }) => {
  await open(page, "choosing");
  const figure = await show(figureOf(page, "challenges"));
  await expect(figure.getByText("dB more is needed")).toBeVisible();
  await figure.getByLabel("Operation to add").selectOption("median");
  await press(figure, "Add step");
  await expect(figure.getByText("✓ Repaired")).toBeVisible();
  await open(page, "progress");
  await expect(page.getByText("27.3")).toBeVisible();
});
