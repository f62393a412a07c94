import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { expect, open, ready, test } from "./support";
import { violations } from "./support/axe";
import { builtJson, labIn, lessonIds, openCoursePage, unzip } from "./support/delivery";
import { launch, leave, onServer, solveIn, startLms } from "./support/lms";
import { answer, exercise, KNOWN } from "./support/practice";
import { SITE } from "./support/server";

const TITLE = `Week 3 <b>&amp; "more"</b> $& ]]> 周`;
const INSTRUCTIONS = "Read **both**.\n</script><img src=x> 50% + x_{1}";

const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const taskCount = (...lessons: string[]) =>
  lessons.flatMap((id) => builtJson("syllabus.json").exercises[id]).length;

/** Sets the low-pass lesson with the known exercise alone, and all of the unsharp lesson. */
async function setWork(page: Page, site = ""): Promise<void> {
  await open(page, "teachers", site);
  await page.getByLabel("Low-pass filters").check();
  const lowpass = builtJson("syllabus.json").exercises.lowpass;
  for (const { id, title } of lowpass)
    await page.getByLabel(title).setChecked(id === KNOWN.gain.id);
  await page.getByLabel("Unsharp masking").first().check();
  await page.getByLabel("Title (optional)").fill(TITLE);
  await page.getByLabel("Instructions").fill(INSTRUCTIONS);
  await page.getByLabel("Pass mark").fill("10");
}

test("a teacher's link shows that work alone, with its own score", async ({ page }) => {
  await setWork(page);
  expect(await violations(page)).toEqual([]);
  await open(page, new URL(await field(page, "Link").inputValue()).hash);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(TITLE);
  expect(await page.locator(".instructions").innerText()).toBe(INSTRUCTIONS);
  await expect(page.locator(".card")).toHaveCount(2);
  const total = 1 + taskCount("unsharp");
  await expect(page.locator(".task")).toHaveCount(total);
  expect(await violations(page)).toEqual([]);

  await page.locator(".task").last().click();
  await page.reload();
  await expect(page.locator(".exercise")).toHaveCount(1);
  await expect(page.locator(".menu-chapters a")).toHaveCount(2);
  await expect(page.locator("a[rel=prev]")).toContainText("Unsharp masking");
  await answer(exercise(page, KNOWN.gain.id), ...KNOWN.gain.answers);
  await page.locator("a[rel=next]").click();
  await expect(page.locator(".score-number")).toHaveText(`${Math.floor(100 / total)}%`);
  await expect(page.locator(".score")).toContainText("reached the pass mark of 10%");

  await page.getByRole("link", { name: "Leave the assignment" }).click();
  await expect(page.locator(".card")).toHaveCount(lessonIds().length);
});

test("its embed code and its worksheet hold the same work and words", async ({ page, host }) => {
  await setWork(page);
  const code = await field(page, "Embed code").inputValue();
  await page.getByRole("link", { name: "Print a worksheet" }).click();
  const paper = page.getByRole("region", { name: "Worksheet", exact: true });
  await expect(paper.locator(".paper-title")).toHaveText(TITLE);
  expect(await paper.locator(".instructions").innerText()).toBe(INSTRUCTIONS);
  const links = await page
    .locator('.paper a[href^="#/lowpass"]')
    .evaluateAll((all) =>
      all.map((link) => link.getAttribute("href")?.match(/problem=(.*)\./)?.[1]),
    );
  expect(new Set(links)).toEqual(new Set([KNOWN.gain.id]));

  await openCoursePage(page, host, code);
  await expect(page.locator("iframe")).toHaveAttribute("title", `Pixelwave: ${TITLE}`);
  const lab = await labIn(page.locator("iframe"));
  await lab.locator(".card").first().click();
  await lab.getByRole("navigation", { name: "Assignment" }).getByRole("link").click();
  await expect(lab.getByRole("heading", { level: 1 })).toHaveText(TITLE);
});

test("its SCORM package is made in the browser, and passes on its score", async ({
  page,
  host,
}) => {
  const altered = `${readFileSync(`${SITE}/index.html`)}<!-- added by the host -->`;
  const files: Record<string, string> = { "index.html": altered, "licences.txt": "Sign in" };
  const site = await host({ files });
  await setWork(page, site.url);
  expect(site.requests).not.toContain("scorm-maker.js");
  const button = page.getByRole("button", { name: "Download SCORM package" });
  await button.click();
  await expect(page.getByRole("alert")).toContainText("different file (licences.txt)");
  delete files["licences.txt"];
  const saving = page.waitForEvent("download");
  await button.click();
  const scorm = unzipSync(readFileSync(await (await saving).path()));

  expect(Object.keys(scorm).sort()).toEqual(Object.keys(unzip("pixelwave-scorm.zip")).sort());
  expect(Buffer.from(scorm["index.html"]).includes("added by the host")).toBe(false);
  const titles = await page.evaluate(
    (xml) => {
      const manifest = new DOMParser().parseFromString(xml, "application/xml");
      return [...manifest.querySelectorAll("title, parsererror")].map((tag) => tag.textContent);
    },
    String(Buffer.from(scorm["imsmanifest.xml"])),
  );
  expect(titles).toEqual([TITLE, TITLE]);

  const lab = await launch(page, await startLms(host, scorm));
  await expect(lab.getByRole("heading", { level: 1 })).toHaveText(TITLE);
  expect((await onServer(page)).lesson_status).toBe("incomplete");
  await solveIn(lab, KNOWN.gain);
  const score = Math.floor(100 / (1 + taskCount("unsharp")));
  expect(await onServer(page)).toMatchObject({ lesson_status: "passed", score });
  await leave(page);
});

test("the single file says where a package can be made", async ({ page }) => {
  await page.goto(`${pathToFileURL(SITE)}/pixelwave.html#/teachers?lessons=median`);
  await expect(page.getByRole("button", { name: "Download SCORM package" })).toBeDisabled();
  await expect(page.getByText("Open a hosted copy of Pixelwave")).toBeVisible();
});

test("links written by hand open, or say why not", async ({ page }) => {
  const follow = async (query: string) => {
    await page.evaluate((hash) => location.replace(hash), `#/assignment?${query}`);
    await ready(page);
  };
  await open(page, "assignment?lessons=median,gradients");
  await expect(page.locator(".task")).toHaveCount(taskCount("median", "gradients"));
  await expect(page.locator(".notices")).toBeEmpty();

  await follow("lessons=median,nonsense&exercises=median.median,gradients.sobel&pass=300");
  await expect(page.locator(".task")).toHaveCount(1);
  await expect(page.locator(".notice")).toHaveText([/nonsense/, /gradients.sobel/, /pass=300/]);

  await follow("lessons=median&exercises=none");
  await page.locator(".card").click();
  await expect(page.locator(".assignment-bar")).toContainText("100%");
  await expect(page.locator(".exercise")).toHaveCount(0);

  await follow("v=2&lessons=median");
  await expect(page.getByRole("status")).toContainText("newer version");
  await follow("");
  await expect(page.getByRole("status")).toContainText("names no lesson");
});

test("the course on enhancement is a path of its own", async ({ page }) => {
  const path = lessonIds().filter((id) => id in builtJson("syllabus.json").enhancement);
  expect(path).toHaveLength(29);
  await open(page);
  await page.getByRole("main").getByRole("link", { name: "on enhancement" }).click();
  await expect(page.locator(".card")).toHaveCount(path.length);
  await page.getByRole("navigation", { name: "Chapters" }).getByRole("button").last().click();
  await expect(page.locator(".card").last()).toBeInViewport();
  await page.locator('.card[href^="#/bit-depth"]').click();
  const next = path[path.indexOf("bit-depth") + 1];
  await expect(page.locator("a[rel=next]")).toHaveAttribute("href", `#/${next}?course=enhancement`);
});
