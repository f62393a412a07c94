// A stand-in for a learning management system: scorm-again's API, with Moodle's way of committing.

import { readFileSync } from "node:fs";
import type { Frame, Page } from "@playwright/test";
import { expect } from ".";
import { labIn, unzip } from "./delivery";
import type { KNOWN } from "./practice";
import type { Host, HostOptions } from "./server";

/** A learner's record, as scorm-again loads and renders it. */
export interface Cmi {
  suspend_data?: string;
  core?: {
    lesson_location?: string;
    lesson_status?: string;
    lesson_mode?: string;
    credit?: string;
    student_id?: string;
    exit?: string;
    score?: { raw?: string };
  };
}

/** A course site whose player, like Moodle's, has the package two frames below the API. */
export function startLms(
  host: (options: HostOptions) => Promise<Host>,
  scorm = unzip("pixelwave-scorm.zip"),
): Promise<Host> {
  const files = {
    ...scorm,
    "scorm12.js": readFileSync("node_modules/scorm-again/dist/scorm12.js"),
    "lms.html": '<!doctype html><title>LMS</title><script src="scorm12.js"></script><body>',
    "player.html": '<!doctype html><iframe src="index.html" width="1200" height="660"></iframe>',
  };
  return host({ files, folder: "nothing-but-the-package" });
}

/**
 * Runs in the page. Like Moodle's, a commit sends only what has changed since the last one, and
 * answers "true" whether or not that reached the server.
 */
const MOODLE_COMMIT = `
  const snapshot = () => ({
    suspend_data: API.cmi.suspend_data,
    lesson_status: API.cmi.core.lesson_status,
    lesson_location: API.cmi.core.lesson_location,
    score: Number(API.cmi.core.score.raw),
  });
  let sent = snapshot();
  window.server = { ...sent };
  window.isDown = false;
  const commit = API.LMSCommit.bind(API);
  API.LMSCommit = (empty) => {
    const now = snapshot();
    for (const name in now) {
      if (now[name] !== sent[name] && navigator.onLine && !isDown) server[name] = now[name];
    }
    sent = now;
    return commit(empty);
  };`;

/** What has reached the system's database. */
export function onServer(
  page: Page,
): Promise<{ suspend_data: string; lesson_status: string; score: number }> {
  return page.evaluate("server");
}

/** Gives the page an API that holds this record, and that logs every call and every error. */
export async function signIn(page: Page, lms: Host, record: Cmi): Promise<void> {
  await page.goto(`${lms.url}lms.html`);
  await page.evaluate(`
    window.API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON(${JSON.stringify(record)}, "cmi");
    ${MOODLE_COMMIT}
    window.calls = [];
    window.errors = [];
    for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
      const method = API[name].bind(API);
      API[name] = (...args) => {
        const answer = method(...args);
        calls.push(name);
        if (API.LMSGetLastError() !== "0") errors.push([name, ...args, API.LMSGetLastError()]);
        return answer;
      };
    }`);
}

export async function launch(page: Page, lms: Host, record: Cmi = {}): Promise<Frame> {
  await signIn(page, lms, record);
  await page.evaluate(
    `document.body.innerHTML = '<iframe src="player.html" width="1240" height="700">'`,
  );
  return labIn(page.frameLocator("iframe").locator("iframe"));
}

export function recordOf(page: Page): Promise<Cmi> {
  return page.evaluate("JSON.parse(API.renderCMIToJSONString()).cmi");
}

/** Closes the package, checks that the sitting kept the protocol, and returns its record. */
export async function leave(page: Page): Promise<Cmi> {
  await page.evaluate('document.querySelector("iframe").src = "about:blank"');
  await expect.poll(() => page.evaluate("calls.slice(-2)")).toEqual(["LMSCommit", "LMSFinish"]);
  expect(await page.evaluate("calls.filter((name) => /Init|Finish/.test(name))")).toEqual([
    "LMSInitialize",
    "LMSFinish",
  ]);
  expect(await page.evaluate("errors")).toEqual([]);
  return recordOf(page);
}

/** Solves a known exercise inside a package. */
export async function solveIn(
  lab: Frame,
  { lesson, id, answers }: typeof KNOWN.gain,
): Promise<void> {
  await lab.evaluate(`location.replace("#/${lesson}?problem=${id}.1")`);
  const card = lab.locator(`[data-exercise="${id}"]`);
  for (const [index, text] of answers.entries())
    await card.locator(".answer input").nth(index).fill(text);
  await card.getByRole("button", { name: "Check" }).click();
  await expect(card.getByText("Solved")).toBeVisible();
}
