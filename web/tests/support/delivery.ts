// What the tests of hosting, embedding and packaging share.

import { readFileSync } from "node:fs";
import type { Frame, Locator, Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { expect, ready } from ".";
import { DIST, type Host, type HostOptions } from "./server";

export const FIGURE = "lowpass?figure=filter";

/** What Go built for the site builder, such as catalogue.json. */
export function builtJson(name: string) {
  return JSON.parse(readFileSync(`../.build/content/${name}`, "utf8"));
}

/** What version 1 stored in the browser once its 29 lessons were done. */
export const RELEASED_RECORD = readFileSync("tests/support/progress-v1.txt", "utf8").trim();

export function lessonIds(): string[] {
  const chapters: { lessons: { id: string }[] }[] = builtJson("catalogue.json").chapters;
  return chapters.flatMap(({ lessons }) => lessons.map(({ id }) => id));
}

export function unzip(name: string): Record<string, Uint8Array> {
  return unzipSync(readFileSync(`${DIST}/${name}`));
}

/** Opens a page of another site that has this body. */
export async function openCoursePage(
  page: Page,
  host: (options: HostOptions) => Promise<Host>,
  body: string,
): Promise<void> {
  const html = `<!doctype html><html lang="en"><title>Course</title><body>${body}</body></html>`;
  const course = await host({ files: { "index.html": html } });
  await page.goto(course.url.replace("127.0.0.1", "course.test"));
}

/** Scrolls to an iframe, and waits until the lab in it is ready. */
export async function labIn(iframe: Locator): Promise<Frame> {
  await iframe.evaluate((element) => element.scrollIntoView());
  await iframe.contentFrame().locator("html[data-state]").waitFor({ state: "attached" });
  const frame = (await (await iframe.elementHandle())?.contentFrame()) as Frame;
  await ready(frame);
  return frame;
}

/** Waits for the service worker. `waitForFunction` polls with eval, which a strict policy refuses. */
export async function whenKept(page: Page): Promise<void> {
  const isKept = () => page.evaluate(() => navigator.serviceWorker.controller !== null);
  await expect.poll(isKept, { timeout: 60_000 }).toBe(true);
}

export async function showFirstFigure(lab: Page | Frame): Promise<void> {
  await lab.locator("figure.figure").first().scrollIntoViewIfNeeded();
  await ready(lab);
}

/** Runs in the page: the mean step between neighbouring pixels of the first result, which blurring lowers. */
export function resultDetail(): number {
  const canvas = document.querySelector(".figure .panel.main canvas") as HTMLCanvasElement;
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  let sum = 0;
  for (let i = 4; i < data.length; i += 4) sum += Math.abs(data[i] - data[i - 4]);
  return sum / (data.length / 4);
}

export function cutoffBox(lab: Page | Frame): Locator {
  return lab.getByRole("spinbutton", { name: /D0/ }).first();
}

/** Holds that the low-pass lesson computes: a lower cutoff leaves less detail. */
export async function expectLive(lab: Page | Frame): Promise<void> {
  await showFirstFigure(lab);
  const before = await lab.evaluate(resultDetail);
  await cutoffBox(lab).fill("5");
  await ready(lab);
  const after = await lab.evaluate(resultDetail);
  expect(after).toBeGreaterThan(0);
  expect(after).toBeLessThan(before * 0.8);
}
