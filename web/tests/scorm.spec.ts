import type { Frame, Page } from "@playwright/test";
import { scormPackage } from "../src/platform/scorm/package";
import { codeOf, SUSPEND_LIMIT, SuspendData } from "../src/platform/scorm/suspend-data";
import { MAX_PSNR, NewerVersionError, parse, serialize } from "../src/progress/record";
import { allTasks, keyOf, type Syllabus } from "../src/progress/syllabus";
import { expect, open, ready, test } from "./support";
import { builtJson, expectLive, lessonIds, RELEASED_RECORD, unzip } from "./support/delivery";
import {
  type Cmi,
  launch,
  leave,
  onServer,
  recordOf,
  signIn,
  solveIn,
  startLms,
} from "./support/lms";
import { KNOWN } from "./support/practice";
import type { Host } from "./support/server";

async function openLowpass(lab: Frame): Promise<void> {
  await lab.locator('main a[href="#/lowpass"]').last().click();
  await expect(lab.getByRole("heading", { name: "Low-pass filters" })).toBeVisible();
  await ready(lab);
}

/** The longest record there can be, but for the lessons left unvisited. */
function everythingSolved(
  visited: string[],
  syllabus: Syllabus = builtJson("syllabus.json"),
): string {
  const { exercises, challenges } = syllabus;
  const solved = Object.entries(exercises).map(
    ([lesson, tasks]) => [lesson, new Set(tasks.map(({ id }) => id))] as const,
  );
  return serialize({
    visited: new Set(visited),
    solved: new Map(solved),
    challenges: new Map(challenges.map(({ id }) => [id, { psnr: MAX_PSNR - 0.01, passed: true }])),
  });
}

const suspendData = () => new SuspendData(lessonIds(), builtJson("syllabus.json"));

const visitedIn = (record: Cmi) => JSON.parse(record.suspend_data ?? "").visited;

test("it reports progress, and the next sitting resumes", async ({ page, host }) => {
  const lms = await startLms(host);
  const lab = await launch(page, lms);
  await openLowpass(lab);
  expect(await lab.evaluate("scrollY")).toBe(0);
  await expectLive(lab);
  const { suspend_data, core } = await leave(page);
  expect(core).toMatchObject({
    lesson_status: "incomplete",
    lesson_location: "lowpass",
    exit: "suspend",
    score: { raw: "0", min: "0", max: "100" },
    session_time: expect.not.stringMatching(/^0+:00:00$/),
  });
  expect(JSON.parse(suspend_data ?? "")).toMatchObject({
    pixelwaveProgress: 1,
    visited: ["lowpass"],
  });

  const resumed = await launch(page, lms, {
    suspend_data,
    core: { lesson_location: core?.lesson_location },
  });
  await expect(resumed.getByRole("heading", { name: "Low-pass filters" })).toBeVisible();
  expect(visitedIn(await leave(page))).toEqual(["lowpass"]);
});

test("opening every lesson completes nothing, and doing everything does", async ({
  page,
  host,
}) => {
  const lms = await startLms(host);
  const opened = serialize({
    visited: new Set(lessonIds()),
    solved: new Map(),
    challenges: new Map(),
  });
  await launch(page, lms, { suspend_data: opened });
  expect((await leave(page)).core).toMatchObject({
    lesson_status: "incomplete",
    score: { raw: "0" },
  });

  const all = parse(everythingSolved(lessonIds()));
  await launch(page, lms, { suspend_data: suspendData().write(all) });
  const { core, suspend_data = "" } = await leave(page);
  expect(core).toMatchObject({ lesson_status: "completed", score: { raw: "100" } });
  expect(serialize(suspendData().read(suspend_data))).toBe(serialize(all));
});

test("the suspend data has room for a course three times as long", () => {
  const { exercises, challenges }: Syllabus = builtJson("syllabus.json");
  const names = [...lessonIds(), ...allTasks({ exercises, challenges: [] }).map(keyOf)];
  expect(new Set(names.map(codeOf)).size).toBe(names.length);

  const copies = Object.entries(exercises).flatMap(([id, tasks]) =>
    [id, `${id}-2`, `${id}-3`].map(
      (lesson) => [lesson, tasks.map((task) => ({ ...task, lesson }))] as const,
    ),
  );
  const long = { exercises: Object.fromEntries(copies), challenges };
  const lessons = Object.keys(long.exercises);
  const all = everythingSolved(lessons, long);
  const text = new SuspendData(lessons, long).write(parse(all));
  expect(text.length).toBeLessThan(SUSPEND_LIMIT);
  expect(serialize(new SuspendData(lessons, long).read(text))).toBe(all);
  // The first release refuses it, and this one hands on the codes that it does not know.
  expect(() => parse(text)).toThrow(NewerVersionError);
  const shorter = suspendData();
  expect(JSON.parse(shorter.write(shorter.read(text))).packed).toBe(JSON.parse(text).packed);
});

test("stored suspend data of either version opens whole", () => {
  expect(serialize(suspendData().read(RELEASED_RECORD))).toBe(serialize(parse(RELEASED_RECORD)));
  const packed =
    '{"pixelwaveProgress":2,"packed":"ijg82wene5","challenges":{"hum":[31.5,true]},"save":9}';
  expect(serialize(suspendData().read(packed))).toBe(
    '{"pixelwaveProgress":1,"visited":["gradients"],"solved":{"gradients":["sobel"]},"challenges":{"hum":[31.5,true]}}',
  );
});

test("a finished attempt of the first release keeps its mark and its ticks", async ({
  page,
  host,
}) => {
  const core = { lesson_status: "completed", score: { raw: "100" } };
  await launch(page, await startLms(host), { suspend_data: RELEASED_RECORD, core });
  const record = await leave(page);
  expect(record.core).toMatchObject(core);
  expect(serialize(parse(record.suspend_data ?? ""))).toBe(serialize(parse(RELEASED_RECORD)));
});

test.describe("in an outage", () => {
  /** A package that the one known exercise passes. */
  function oneExercise(): Record<string, Uint8Array> {
    const files = new Map(Object.entries(unzip("pixelwave-site.zip")));
    const query = `lessons=lowpass&exercises=lowpass.${KNOWN.gain.id}&pass=50`;
    return Object.fromEntries(scormPackage(files, { title: "One", query }));
  }
  const PASSED = {
    score: 100,
    lesson_status: "passed",
    suspend_data: expect.stringContaining(KNOWN.gain.id),
  };

  async function launchAtExercise(page: Page, lms: Host, record: Cmi = {}): Promise<Frame> {
    const lab = await launch(page, lms, record);
    await lab.locator(".task").click();
    await expect(lab.locator(".answer input").first()).toBeVisible();
    return lab;
  }

  test("that the browser does not notice, work is sent on leaving", async ({ page, host }) => {
    const lab = await launchAtExercise(page, await startLms(host, oneExercise()));
    await page.evaluate("isDown = true");
    await solveIn(lab, KNOWN.gain);
    expect(await onServer(page)).toMatchObject({ score: 0, lesson_status: "incomplete" });
    await page.evaluate("isDown = false");
    await leave(page);
    expect(await onServer(page)).toMatchObject(PASSED);
  });

  test("the student is told, and work is sent on reconnecting", async ({ page, context, host }) => {
    const lab = await launchAtExercise(page, await startLms(host, oneExercise()));
    await context.setOffline(true);
    await solveIn(lab, KNOWN.gain);
    await expect(lab.getByText("There is no connection")).toBeVisible();
    expect((await onServer(page)).score).toBe(0);
    await context.setOffline(false);
    await expect.poll(() => onServer(page)).toMatchObject(PASSED);
    await expect(lab.getByText("There is no connection")).toHaveCount(0);
  });

  test("that outlasts the sitting, work waits for the same learner", async ({
    page,
    context,
    host,
  }) => {
    const lms = await startLms(host, oneExercise());
    const lab = await launchAtExercise(page, lms, { core: { student_id: "ada" } });
    await context.setOffline(true);
    await solveIn(lab, KNOWN.gain);
    await leave(page);
    await context.setOffline(false);
    await launch(page, lms, { core: { student_id: "bob" } });
    expect((await onServer(page)).score).toBe(0);
    await launch(page, lms, { core: { student_id: "ada" } });
    expect(await onServer(page)).toMatchObject(PASSED);
    expect(await page.evaluate("localStorage.length")).toBe(0);
  });
});

test("a run of better PSNRs is committed after it, not at each", async ({ page, host }) => {
  const lab = await launch(page, await startLms(host));
  const commits = () =>
    page.evaluate<number>('calls.filter((name) => name === "LMSCommit").length');
  const before = await commits();
  const psnrs: number[] = [];
  for (const sigma of [0.3, 0.4, 0.5, 0.6, 0.7, 0.8]) {
    const link = `#/choosing?challenge=specks&specks=gaussian+sigma:${sigma}&figure=challenges`;
    await lab.evaluate((hash) => location.replace(hash), link);
    await ready(lab);
    const readout = lab.locator(".readouts > div", { hasText: "PSNR after" }).locator("dd");
    psnrs.push(Number.parseFloat(await readout.innerText()));
  }
  expect(new Set(psnrs).size).toBe(6);
  expect(psnrs.at(-1)).toBe(Math.max(...psnrs));
  expect((await commits()) - before).toBeLessThan(3);
  await expect
    .poll(async () => JSON.parse((await onServer(page)).suspend_data).challenges.specks?.[0])
    .toBe(psnrs.at(-1));
});

test("a sitting that does not count says so, and changes no mark", async ({ page, host }) => {
  const lms = await startLms(host);
  const suspend_data = RELEASED_RECORD;
  for (const [given, says, status] of [
    [{ lesson_mode: "review", lesson_status: "failed" }, "review mode", "failed"],
    [{ lesson_mode: "browse" }, "preview", "browsed"],
    [{ credit: "no-credit" }, "without credit", "incomplete"],
  ] as const) {
    const lab = await launch(page, lms, { suspend_data, core: { ...given, score: { raw: "5" } } });
    await expect(lab.getByRole("alert")).toContainText(says);
    await leave(page);
    expect(await onServer(page)).toMatchObject({ score: 5, lesson_status: status });
  }
});

test("another learner's progress in the same browser stays apart", async ({ page, host }) => {
  const lms = await startLms(host);
  const theirs = everythingSolved(lessonIds().filter((id) => id !== "lowpass"));
  await signIn(page, lms, {});
  await page.evaluate((text) => localStorage.setItem("pixelwave.progress", text), theirs);
  await openLowpass(await launch(page, lms));
  const record = await leave(page);
  expect(visitedIn(record)).toEqual(["lowpass"]);
  expect(record.core?.score?.raw).toBe("0");
  expect(await page.evaluate(() => localStorage.getItem("pixelwave.progress"))).toBe(theirs);
});

test("damaged suspend data loses no marks, and a newer version's is left alone", async ({
  page,
  host,
}) => {
  const lms = await startLms(host);
  const core = { score: { raw: "40" }, lesson_status: "passed", lesson_location: "gone" };
  const lab = await launch(page, lms, { suspend_data: '{"pixelwaveProg', core });
  await expect(lab.getByText("saved progress could not be read")).toBeVisible();
  expect((await leave(page)).core).toMatchObject(core);

  const newer = '{"pixelwaveProgress":3}';
  const older = await launch(page, lms, { suspend_data: newer, core });
  await openLowpass(older);
  await expect(older.getByRole("alert")).toContainText("newer version");
  expect(await leave(page)).toMatchObject({ suspend_data: newer, core });
});

test("it finds the system from a pop-up, and says when a save is refused", async ({
  page,
  host,
}) => {
  await signIn(page, await startLms(host), {});
  const [popup] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate('void open("index.html")'),
  ]);
  await popup.waitForURL(/index\.html/);
  await ready(popup);
  expect((await recordOf(page)).core?.lesson_status).toBe("incomplete");
  await page.evaluate('void (API.LMSCommit = () => "false")');
  await openLowpass(popup.mainFrame());
  await expect(popup.getByRole("alert")).toContainText("refused to save");
});

test("with no system, the lab works and says that nothing is recorded", async ({ page, host }) => {
  await open(page, "lowpass", (await startLms(host)).url);
  await expect(page.getByRole("alert")).toContainText("not being recorded");
  await expectLive(page);
});

// The rules are those of the schemas imscp_rootv1p1p2.xsd and adlcp_rootv1p2.xsd.
test("the manifest is a SCORM 1.2 manifest of exactly the package's files", async ({ page }) => {
  const { "imsmanifest.xml": xml, ...files } = unzip("pixelwave-scorm.zip");
  const manifest = await page.evaluate((text) => {
    const document = new DOMParser().parseFromString(text, "application/xml");
    const all = (selector: string) => [...document.querySelectorAll(selector)];
    const values = (selector: string, name: string) =>
      all(selector).map((e) => e.getAttribute(name));
    const children = (selector: string) => [
      ...new Set(all(`${selector} > *`).map((e) => e.tagName)),
    ];
    return {
      namespaces: [...new Set(all("*").map((element) => element.namespaceURI))],
      structure: [
        "manifest",
        "metadata",
        "organizations",
        "organization",
        "item",
        "resources",
        "resource",
      ].map(children),
      schema: all("metadata > *").map((element) => element.textContent),
      identifiers: values("manifest, organization, item, resource", "identifier"),
      references: [...values("organizations", "default"), ...values("item", "identifierref")],
      referents: [...values("organization", "identifier"), ...values("resource", "identifier")],
      resources: all("resource").map((resource) => [
        resource.getAttribute("type"),
        resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
        resource.getAttribute("href"),
      ]),
      files: values("file", "href").map((href) => decodeURIComponent(href ?? "")),
    };
  }, new TextDecoder().decode(xml));

  expect(manifest.namespaces).toEqual(["http://www.imsproject.org/xsd/imscp_rootv1p1p2"]);
  expect(manifest.structure).toEqual([
    ["metadata", "organizations", "resources"],
    ["schema", "schemaversion"],
    ["organization"],
    ["title", "item"],
    ["title"],
    ["resource"],
    ["file"],
  ]);
  expect(manifest.schema).toEqual(["ADL SCORM", "1.2"]);
  expect(new Set(manifest.identifiers).size).toBe(4);
  for (const identifier of manifest.identifiers) expect(identifier).toMatch(/^[A-Za-z_][\w.-]*$/);
  expect(manifest.references).toEqual(manifest.referents);
  expect(manifest.resources).toEqual([["webcontent", "sco", "index.html"]]);
  expect(manifest.files).toEqual(Object.keys(files));
});
