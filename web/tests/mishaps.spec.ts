// What can go wrong in a lecture. Each must leave the lab working and the settings intact.

import { expect, open, ready, test } from "./support";
import { cutoffBox, expectLive, lessonIds } from "./support/delivery";
import { figureOf, fingerprint, linkSettings, panelOf, show, shownBytes } from "./support/figure";
import { handOver, pgm, rowsOf } from "./support/files";

/** Keeps the page's workers and WebGL contexts where the test can reach them. */
function exposeInternals() {
  window.workers = [];
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      window.workers.push(this);
    }
  };
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    const context = getContext.call(this, kind, options);
    if (kind === "webgl2") window.gl = context;
    return context;
  };
}

test.beforeEach(({ page }) => page.addInitScript(exposeInternals));

for (const hasLocks of [true, false]) {
  test(`a killed worker is replaced, ${hasLocks ? "with" : "without"} a secure context`, async ({
    page,
    site,
  }) => {
    await open(
      page,
      "lowpass?shape=ideal",
      hasLocks ? "" : site.url.replace("127.0.0.1", "course.test"),
    );
    const figure = await show(figureOf(page, "filter"));
    await handOver(figure, "drop", {
      name: "mine.pgm",
      buffer: pgm(rowsOf(64, 64, (x, y) => (x * y) % 256)),
    });
    const before = await fingerprint(figure);
    await page.evaluate(() => {
      for (const worker of window.workers) worker.terminate();
    });
    await expectLive(page);
    await cutoffBox(page).fill("60");
    await ready(page);
    expect(await fingerprint(figure)).toEqual(before);
    expect(linkSettings(page)).toEqual({ shape: "ideal", image: "own" });
  });
}

test("when the WebGL context is lost the surface is drawn in 2-D", async ({ page }) => {
  await open(page, "lowpass?figure=filter");
  const surface = panelOf(figureOf(page, "filter"), "H as a surface");
  await expect(surface.locator("canvas")).toHaveAttribute("data-painter", "webgl");
  await page.evaluate(() => window.gl.getExtension("WEBGL_lose_context").loseContext());
  await expectLive(page);
  await expect(surface.locator("canvas")).toHaveAttribute("data-painter", "2d");
  const before = await shownBytes(surface);
  expect(before.filter(Boolean).length / before.length).toBeGreaterThan(0.1);
  await surface.getByRole("application").press("Shift+ArrowLeft");
  await expect.poll(() => shownBytes(surface)).not.toEqual(before);
});

test("a mangled link keeps what it can, and says what it dropped", async ({ page }) => {
  await open(
    page,
    "lowpass?d0=9999&shape=ideal&order=<b>x</b>&image=nope&filter.view=%E0%A4%A&__proto__=1&constructor=2",
  );
  const notice = page.locator(".notice");
  for (const setting of [
    "d0=9999",
    "order=<b>x</b>",
    "image=nope",
    "filter.view",
    "constructor=2",
  ]) {
    await expect(notice).toContainText(setting);
  }
  expect(linkSettings(page)).toEqual({ shape: "ideal" });
  await expect(cutoffBox(page)).toHaveValue("60");
  await notice.getByRole("button", { name: "Dismiss" }).click();
  await expectLive(page);
});

test("an unknown lesson shows the list of lessons", async ({ page }) => {
  await open(page, "lowpas?d0=3");
  await expect(page.getByText("There is no lesson called “lowpas”")).toBeVisible();
  await expect(page.locator("a.card")).toHaveCount(lessonIds().length);
});

test("a slow request does not overwrite a newer one", async ({ page }) => {
  await open(page, "lowpass?figure=filter");
  const figure = figureOf(page, "filter");
  const want = await fingerprint(figure);
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route("**/coins*", (route) => held.then(() => route.continue()));
  await figure.getByLabel("Picture").selectOption("coins");
  await expect(page.locator("html")).toHaveAttribute("data-state", "busy");
  await figure.getByLabel("Picture").selectOption("camera");
  release();
  await ready(page);
  expect(await fingerprint(figure)).toEqual(want);
});

test("long work shows progress and can be cancelled", async ({ page }) => {
  const slow = Array(8).fill("noise-gaussian+sigma:5~median+size:301").join("~");
  await page.goto(`index.html#/workbench?figure=build&chain=${slow}`);
  await expect(page.getByRole("progressbar", { name: "Working" })).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("alert")).toHaveText("The work was cancelled.");
  await expect(page.getByRole("button", { name: /^\d+\. / })).toHaveCount(16);
  await page.getByRole("button", { name: "Reset" }).click();
  await expect(page.locator("html")).toHaveAttribute("data-state", "ready");
  await expect(page.locator(".panel.main canvas")).toBeVisible();
});
