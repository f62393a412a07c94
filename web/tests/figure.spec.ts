// The shell, through the real controls of the low-pass lesson.

import { expect, open, ready, test } from "./support";
import { cutoffBox } from "./support/delivery";
import {
  drag,
  figureOf,
  fingerprint,
  linkSettings,
  panelOf,
  show,
  shownBytes,
} from "./support/figure";
import { handOver, largestDifference, pgm, rowsOf, save } from "./support/files";

async function openFilter(page, settings = "") {
  await open(page, `lowpass?${settings}`);
  return show(figureOf(page, "filter"));
}

test("the picture follows the slider while it is dragged", async ({ page }) => {
  const figure = await openFilter(page);
  const rows = rowsOf(40, 48, (x, y) => (x * 37 + y * y * 11) % 256);
  await handOver(figure, "drop", { name: "mine.pgm", buffer: pgm(rows) });
  const track = await figure.getByRole("slider", { name: "Cutoff D0 (bins)" }).boundingBox();
  await page.mouse.move(track.x + track.width / 2, track.y + track.height / 2);
  await page.mouse.down();
  const cutoffs = new Set();
  for (const share of [0.2, 0.35, 0.45]) {
    await page.mouse.move(track.x + share * track.width, track.y + track.height / 2);
    await ready(page);
    const d0 = Number(await cutoffBox(page).inputValue());
    const want = await page.evaluate(
      async ({ d0, data }) => {
        const image = {
          width: 48,
          height: 40,
          channels: 1,
          max: 255,
          data: new Float32Array(data),
        };
        return [
          ...(await window.pixelwave.run("lowpass", { shape: "butterworth", d0 }, image)).data,
        ];
      },
      { d0, data: rows.flat() },
    );
    expect(largestDifference(await shownBytes(panelOf(figure, "Result g")), want)).toBeLessThan(
      0.51,
    );
    cutoffs.add(d0);
  }
  expect(cutoffs.size).toBe(3);
});

test("the ring is dragged, and moved by the keyboard", async ({ page }) => {
  const figure = await openFilter(page);
  const spectrum = panelOf(figure, "Spectrum |F|");
  // The panel shows 400 bins, so the ring of 60 lies at 0.65 and one of 120 at 0.8.
  await drag(spectrum.locator(".viewport"), [0.65, 0.5], [0.8, 0.5]);
  const dragged = Number(await cutoffBox(page).inputValue());
  expect(Math.abs(dragged - 120)).toBeLessThan(4);
  await spectrum.getByRole("slider").press("ArrowRight");
  await spectrum.getByRole("slider").press("PageUp");
  await expect(cutoffBox(page)).toHaveValue(String(dragged + 11));
});

test("the probe explains the pixel under the pointer or the arrow keys", async ({ page }) => {
  const figure = await openFilter(page, "shape=gaussian&d0=100");
  const picture = panelOf(figure, "Transfer function H").locator(".viewport");
  await picture.press("Shift+ArrowDown");
  for (let i = 0; i < 9; i++) await picture.press("PageDown");
  await ready(page);
  await expect(figure.locator(".probe-title")).toHaveText(
    "Transfer function H at (u, v) = (100, 0) is 0.607",
  );
  await expect(figure.locator(".probe").getByRole("status")).toContainText(
    "H = exp(−100^2 / (2 × 100^2)) = 0.607",
  );

  await panelOf(figure, "Image f")
    .locator(".viewport")
    .hover({ position: { x: 2, y: 2 } });
  await expect(figure.locator(".probe-title")).toContainText(
    /Image f at \(x, y\) = \(\d, \d\) is (199|200)/,
  );
  await page.mouse.move(0, 0);
  await expect(figure.locator(".probe-title")).toContainText("(100, 0)");
});

test("a click keeps the pixel that is already explained, and it can be released", async ({
  page,
}) => {
  const figure = await openFilter(page);
  const release = figure.getByRole("button", { name: "Release the probe" });
  const announced = figure.locator(".probe").getByRole("status");
  await panelOf(figure, "Image f").locator(".viewport").hover();
  await ready(page);
  await expect(release).toHaveCount(0);

  await page.mouse.down();
  await page.mouse.up();
  await expect(announced).toContainText("Image f at");
  // The pointer stays on the pixel, so the explanation is the same throughout.
  await release.press("Enter");
  await expect(release).toHaveCount(0);
  await expect(announced).toBeEmpty();
});

test("the pictures zoom and pan together, and show their values when close", async ({ page }) => {
  const figure = await openFilter(page);
  for (let i = 0; i < 6; i++) await figure.getByRole("button", { name: "Zoom in" }).click();
  await drag(panelOf(figure, "Result g").locator(".viewport"), [0.9, 0.9], [0.1, 0.1]);
  const [zoom, down] = linkSettings(page)["filter.view"].split(",").map(Number);
  expect(zoom).toBe(64);
  expect(down).toBeGreaterThan(0.51);
  const original = panelOf(figure, "Image f");
  const values = (await original.locator(".cell-values text").allTextContents()).map(Number);
  expect(values).toEqual(await shownBytes(original));
  expect(await shownBytes(panelOf(figure, "Result g"))).toHaveLength(values.length);
});

test("the link holds the state through reload, back and forward, and Reset clears it", async ({
  page,
}) => {
  const figure = await openFilter(page);
  const atFirst = await fingerprint(figure);
  await figure.getByRole("radio", { name: "Ideal" }).check();
  await cutoffBox(page).fill("30");
  await figure.getByLabel("Picture").selectOption("coins");
  await ready(page);
  expect(page.url()).toMatch(/#\/lowpass\?shape=ideal&d0=30&image=coins$/);
  await expect(page.locator('[data-readout="filter.d0"]')).toHaveText("30");
  const changed = await fingerprint(figure);
  expect(changed).not.toEqual(atFirst);

  await page.reload();
  await ready(page);
  expect(await fingerprint(await show(figure))).toEqual(changed);
  await page.getByRole("link", { name: /^Next/ }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(/High-pass/);
  await page.goBack();
  await expect(page.getByRole("link", { name: /^Next/ })).toBeInViewport();
  expect(await fingerprint(await show(figure))).toEqual(changed);
  await page.goForward();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(/High-pass/);
  await page.goBack();

  await figure.getByRole("button", { name: "Reset" }).click();
  expect(await fingerprint(await show(figure))).toEqual(atFirst);
  expect(linkSettings(page)).toEqual({});
});

test("a number that cannot be used says why, and changes nothing", async ({ page }) => {
  const figure = await openFilter(page);
  await cutoffBox(page).fill("5000");
  await expect(figure.getByRole("alert")).toHaveText("Use a number from 1 to 1000.");
  await cutoffBox(page).blur();
  await expect(cutoffBox(page)).toHaveValue("60");
});

test("a number's error is not cut off by the list that it is in", async ({ page }) => {
  await open(page, "notch");
  const points = (await show(figureOf(page, "filter"))).locator(".points");
  await points.locator("> .row").last().getByRole("spinbutton").first().fill("99999");
  await expect(points.getByRole("alert")).toBeInViewport({ ratio: 0.95 });
});

test("plots and surfaces save as pictures too", async ({ page }) => {
  await openFilter(page);
  for (const title of ["Profile of H", "H as a surface"]) {
    const { buffer } = await save(page, title, "PNG");
    const blueShare = await page.evaluate(
      async (bytes) => {
        const { data, width, height } = await window.pixelwave.decode(new Uint8Array(bytes));
        const n = width * height;
        return data.subarray(0, n).filter((red, i) => data[2 * n + i] > red + 60).length / n;
      },
      [...buffer],
    );
    expect(blueShare).toBeGreaterThan(0.005);
  }
});

test("a figure fills the screen for a projector", async ({ page }) => {
  const figure = await openFilter(page);
  await figure.getByRole("button", { name: "Full screen" }).click();
  await expect(page.locator("figure:fullscreen")).toBeVisible();
  await expect(figure.locator(".probe")).toBeInViewport({ ratio: 1 });
});

test("only figures in view compute", async ({ page }) => {
  await openFilter(page);
  const last = figureOf(page, "padding");
  await expect(last.locator("canvas")).toHaveCount(0);
  await expect((await show(last)).locator(".panels canvas").first()).toBeVisible();
});

test("the search finds a lesson by its terms", async ({ page }) => {
  await open(page, "formulas");
  const found = {
    BLPF: "lowpass",
    Sobel: "gradients",
    ringing: "lowpass",
    equalisation: "equalization",
  };
  for (const [term, id] of Object.entries(found)) {
    await page.getByRole("combobox", { name: "Search" }).fill(term);
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(new RegExp(`#/${id}$`));
  }
});

test("a lesson whose text comes late does not take the focus back", async ({ page }) => {
  await open(page, "formulas");
  let release: () => void;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/lowpass*.json*", (route) => held.then(() => route.continue()));
  const box = page.getByRole("combobox", { name: "Search" });
  await box.fill("BLPF");
  await page.keyboard.press("Enter");
  await expect(page.locator("main")).toBeFocused();
  await box.fill("Sobel");
  await expect(page.locator("figure.figure")).toHaveCount(0);
  release();
  await ready(page);
  await expect(box).toBeFocused();
});

test("the formula sheet prints on the two sides of one sheet", async ({ page }) => {
  await open(page, "formulas");
  expect(await page.locator(".sheet math").count()).toBeGreaterThan(40);
  for (const format of ["A4", "Letter"]) {
    const pdf = (await page.pdf({ format })).toString("latin1");
    expect(pdf.match(/\/Type\s*\/Page\b/g)).toHaveLength(2);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a finger drags the ring, probes a pixel and scrolls the page", async ({
    page,
    context,
  }) => {
    const figure = await openFilter(page);
    const device = await context.newCDPSession(page);
    const swipe = async (target, right, down) => {
      const box = await target.boundingBox();
      for (const [step, type] of ["touchStart", ...Array(8).fill("touchMove")].entries()) {
        const finger = {
          x: box.x + box.width / 2 + (right * step) / 8,
          y: box.y + box.height / 2 + (down * step) / 8,
        };
        await device.send("Input.dispatchTouchEvent", { type, touchPoints: [finger] });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await ready(page);
    };
    const scrolled = () => page.evaluate(() => window.scrollY);
    const atFirst = await scrolled();

    await swipe(panelOf(figure, "Spectrum |F|").getByRole("slider"), 0, -45);
    expect(Number(await cutoffBox(page).inputValue())).toBeGreaterThan(130);
    expect(await scrolled()).toBe(atFirst);

    const turnTo = (name) => figure.locator(".panel-tabs").getByRole("button", { name }).tap();
    await turnTo("Image f");
    await panelOf(figure, "Image f").locator(".viewport").tap();
    await expect(figure.locator(".probe-title")).toContainText("Image f");
    await expect(figure.locator(".probe-title")).toBeInViewport();

    await turnTo("Filtered |H·F|");
    await swipe(panelOf(figure, "Filtered |H·F|").locator(".viewport"), 0, -100);
    await expect.poll(scrolled).toBeGreaterThan(atFirst + 50);
  });
});
