// The core flows in the system's Firefox, which Playwright cannot drive but Puppeteer can.

import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type ElementHandle, type Frame, launch, type Page } from "puppeteer-core";
import { expect, test } from "./support";
import { findBrowser } from "./support/browsers";
import { FIGURE, resultDetail } from "./support/delivery";
import { DIST } from "./support/server";

// One after another in one worker, so that Firefox starts once.
test.describe.configure({ mode: "default" });

let firefox: Browser;
let tab: Page;
let errors: string[];

test.beforeAll(async () => {
  firefox = await launch({
    browser: "firefox",
    executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]),
    defaultViewport: { width: 1366, height: 768 },
    timeout: 80_000,
  });
});

test.afterAll(() => firefox?.close());

test.beforeEach(async () => {
  tab = await firefox.newPage();
  errors = [];
  tab.on("pageerror", (error) => errors.push(String(error)));
});

test.afterEach(async () => {
  await tab.close();
  expect(errors, "uncaught errors in the page").toEqual([]);
});

const CUTOFF_BOX = 'input[type=number][aria-label*="D0"]';

async function ready(lab: Page | Frame): Promise<void> {
  await lab.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
  await lab.waitForFunction('document.documentElement.dataset.state === "ready"', {
    timeout: 60_000,
  });
}

async function showFirstFigure(lab: Page | Frame): Promise<void> {
  await (await lab.waitForSelector("figure.figure"))?.scrollIntoView();
  await ready(lab);
}

async function replaceText(lab: Page | Frame, selector: string, text: string): Promise<void> {
  await lab.click(selector);
  await lab.$eval(selector, (input) => (input as HTMLInputElement).select());
  await tab.keyboard.type(text);
  await tab.keyboard.press("Tab");
  await ready(lab);
}

/** Holds that the low-pass lesson computes: a lower cutoff leaves less detail. */
async function expectLive(lab: Page | Frame): Promise<void> {
  await showFirstFigure(lab);
  const before = await lab.evaluate(resultDetail);
  await replaceText(lab, CUTOFF_BOX, "5");
  const after = await lab.evaluate(resultDetail);
  expect(after).toBeGreaterThan(0);
  expect(after).toBeLessThan(before * 0.8);
}

const textOf = (selector: string) => tab.$eval(selector, (element) => element.textContent ?? "");
const cutoff = () => tab.$eval(CUTOFF_BOX, (input) => (input as HTMLInputElement).value);

test("a lesson follows its controls, and reload, back and forward keep them", async ({ site }) => {
  await tab.goto(`${site.url}#/lowpass`);
  await expectLive(tab);
  // The page writes its address as it is left, and Puppeteer takes that for the end of the reload.
  await Promise.all([new Promise((loaded) => tab.once("load", loaded)), tab.reload()]);
  await showFirstFigure(tab);
  expect(await cutoff()).toBe("5");

  await tab.click('a[href="#/formulas"]');
  await expect.poll(() => tab.title()).toContain("Formula sheet");
  await tab.evaluate("history.back()");
  await showFirstFigure(tab);
  expect(await cutoff()).toBe("5");
  await tab.evaluate("history.forward()");
  await expect.poll(() => tab.title()).toContain("Formula sheet");
});

test("a student's image is filtered, and the probe explains a pixel", async ({ site }) => {
  await tab.goto(`${site.url}#/${FIGURE}`);
  await showFirstFigure(tab);
  const picker = (await tab.$("input[type=file]")) as ElementHandle<HTMLInputElement>;
  await picker.uploadFile(resolve("../lessons/samples/coins.png"));
  await tab.waitForFunction('location.hash.includes("image=own")');
  await expectLive(tab);
  const shape = await tab.$eval(".panel.main canvas", (canvas) => canvas.width / canvas.height);
  expect(shape).toBeCloseTo(384 / 303, 1);

  const before = await textOf(".probe");
  await tab.click(".panel.main .stage");
  await ready(tab);
  expect(await textOf(".probe")).not.toBe(before);
  expect(await textOf(".probe")).toMatch(/Result g at .* is \d+/);
});

test("the 4×4 DFT follows an edited cell", async ({ site }) => {
  await tab.goto(`${site.url}#/dft-4x4?figure=tables`);
  await showFirstFigure(tab);
  expect(await textOf(".panels")).toContain("18166");
  // The first cell goes from 1 to 101.
  await replaceText(tab, ".figure td input", "101");
  await expect.poll(() => textOf(".panels")).toContain("18266");
});

test("the single file works from a disk", async () => {
  await tab.goto(`${pathToFileURL(DIST)}/pixelwave.html#/lowpass`);
  await expectLive(tab);
  const negative = await tab.evaluate(async () => {
    const image = { width: 2, height: 1, channels: 1, max: 255, data: new Float32Array([0, 55]) };
    return [...(await window.pixelwave.run("negative", {}, image)).data];
  });
  expect(negative).toEqual([255, 200]);
});

test("a sandboxed frame works", async ({ site, host }) => {
  const frame = `<iframe src="${site.url}#/${FIGURE}&embed=1" sandbox="allow-scripts" width="1200" height="700"></iframe>`;
  await tab.goto((await host({ files: { "index.html": `<!doctype html>${frame}` } })).url);
  await expectLive((await (await tab.$("iframe"))?.contentFrame()) as Frame);
});
