import type { Frame, Locator } from "@playwright/test";
import { expect, ready, test } from "./support";
import { cutoffBox, expectLive, FIGURE, labIn, openCoursePage } from "./support/delivery";

function iframe(site: string, link: string, attributes = 'height="700"'): string {
  return `<iframe src="${site}index.html#/${link}&embed=1" width="1100" style="border: 0" ${attributes}></iframe>`;
}

const TALL_GAP = '<div style="height: 3000px"></div>';

const CANVAS_STAND_IN = `<script>
  addEventListener("message", ({ data }) => {
    if (data.subject === "lti.frameResize") document.querySelector("iframe").style.height = data.height + "px";
  });
</script>`;

/** Like H5P's script, it announces itself to no frame of ours, and addresses each reply to the sender's origin. */
const MOODLE_STAND_IN = `
  const frame = document.querySelector("iframe");
  window.heard = [];
  addEventListener("message", ({ data, origin }) => {
    if (data.context !== "h5p") return;
    heard.push(data.action);
    const reply = (action) => origin !== "null" && frame.contentWindow.postMessage({ context: "h5p", action }, origin);
    if (data.action === "hello") reply("hello");
    if (data.action === "prepareResize" && frame.clientHeight !== data.scrollHeight) reply("resizePrepared");
    if (data.action === "resize") frame.style.height = data.scrollHeight + "px";
  });
`;

/** Waits until the frame is exactly as tall as its content, and returns that height. */
async function fittedHeight(element: Locator, lab: Frame): Promise<number> {
  const frameHeight = () => element.evaluate((frame) => frame.clientHeight);
  await expect(async () => {
    const { content, scrollable } = await lab.evaluate(() => ({
      content: Math.ceil(document.body.getBoundingClientRect().bottom),
      scrollable: document.documentElement.scrollHeight,
    }));
    expect([content, scrollable]).toEqual(Array(2).fill(await frameHeight()));
  }).toPass({ timeout: 15_000 });
  return frameHeight();
}

async function expectToGrowAndShrink(element: Locator, lab: Frame): Promise<void> {
  const share = lab.getByRole("button", { name: "Share", exact: true });
  const closed = await fittedHeight(element, lab);
  await share.click();
  expect(await fittedHeight(element, lab)).toBeGreaterThan(closed);
  await share.click();
  expect(await fittedHeight(element, lab)).toBe(closed);
}

test("Canvas's message sizes the frame", async ({ page, host, site }) => {
  await openCoursePage(page, host, CANVAS_STAND_IN + iframe(site.url, FIGURE, 'height="150"'));
  const lab = await labIn(page.locator("iframe"));
  await expect(lab.getByRole("navigation")).toHaveCount(0);
  await expectToGrowAndShrink(page.locator("iframe"), lab);
});

test("a whole lesson has its height before it is scrolled to", async ({ page, host, site }) => {
  await openCoursePage(page, host, CANVAS_STAND_IN + TALL_GAP + iframe(site.url, "lowpass?d0=30"));
  const element = page.locator("iframe");
  await expect.poll(() => element.evaluate((frame) => frame.clientHeight)).toBeGreaterThan(2000);
  const lab = await labIn(element);
  await fittedHeight(element, lab);
  await expectLive(lab);
});

test("H5P's messages size the frame, even if its script starts late", async ({
  page,
  host,
  site,
}) => {
  await openCoursePage(page, host, iframe(site.url, FIGURE, 'height="400"'));
  const lab = await labIn(page.locator("iframe"));
  await page.addScriptTag({ content: MOODLE_STAND_IN });
  await expectToGrowAndShrink(page.locator("iframe"), lab);
  expect(await page.evaluate("[...new Set(heard)]")).toEqual(["hello", "prepareResize", "resize"]);
});

test("embed.js sizes the lab's plain frames, even if it starts late, and no others", async ({
  page,
  host,
  site,
}) => {
  const other = `<iframe height="99" style="border: 0" srcdoc="<script>setInterval(() => parent.postMessage({ subject: 'lti.frameResize', height: 500 }, '*'), 50)</script>"></iframe>`;
  await openCoursePage(page, host, iframe(site.url, FIGURE, 'height="300"') + other);
  const element = page.locator("iframe").first();
  const lab = await labIn(element);
  await page.addScriptTag({ url: `${site.url}embed.js` });
  await expectToGrowAndShrink(element, lab);
  await expect(page.locator("iframe").last()).toHaveJSProperty("clientHeight", 99);
});

test("it works in a sandbox, with no storage and no CORS headers", async ({ page, host, site }) => {
  const sandboxed = iframe(site.url, FIGURE, 'sandbox="allow-scripts"');
  await openCoursePage(page, host, `${sandboxed}<script>${MOODLE_STAND_IN}</script>`);
  const lab = await labIn(page.locator("iframe"));
  await expect(lab.evaluate("localStorage")).rejects.toThrow("SecurityError");
  await expectToGrowAndShrink(page.locator("iframe"), lab);
  await expectLive(lab);
});

test("loading takes neither the focus nor the scroll position", async ({ page, host, site }) => {
  const lesson = iframe(site.url, "lowpass?at=padding");
  await openCoursePage(
    page,
    host,
    `<input autofocus><div style="height: 500px"></div>${lesson}${TALL_GAP}`,
  );
  const lab = page.frameLocator("iframe");
  await expect(lab.locator("[data-figure=padding] canvas").first()).toBeAttached();
  await expect(lab.locator("html")).toHaveAttribute("data-state", "ready");
  await expect(page.locator("input")).toBeFocused();
  expect(await page.evaluate("scrollY")).toBe(0);
});

test("using it leaves the host's history and scroll position alone", async ({
  page,
  host,
  site,
}) => {
  await openCoursePage(page, host, iframe(site.url, "lowpass?d0=30") + TALL_GAP);
  const lab = await labIn(page.locator("iframe"));
  const before = await page.evaluate("[history.length, scrollY]");
  await expectLive(lab);
  await lab.getByRole("button", { name: "Just show me" }).first().click();
  await lab.getByRole("button", { name: "Reset" }).first().click();
  // Whether a lesson's text links to another page is up to its author, so the test brings a link.
  await lab.evaluate(() =>
    document.body.insertAdjacentHTML("beforeend", '<a href="#/formulas">On</a>'),
  );
  await lab.getByRole("link", { name: "On", exact: true }).dispatchEvent("click");
  await expect(lab.getByRole("heading", { name: "Formula sheet" })).toBeVisible();
  await ready(lab);
  expect(lab.url()).toContain("embed=1");
  expect(await lab.evaluate("scrollY")).toBe(0);
  expect(await page.evaluate("[history.length, scrollY]")).toEqual(before);
});

test("a number's error scrolls its own list, and not the host", async ({ page, host, site }) => {
  const figure = iframe(site.url, "notch?figure=filter");
  await openCoursePage(page, host, TALL_GAP + figure + TALL_GAP);
  const points = (await labIn(page.locator("iframe"))).locator(".points");
  const box = points.locator("> .row").last().getByRole("spinbutton").first();
  await box.selectText();
  // The box is the last thing on the screen, so its error opens below the edge.
  await box.evaluate((element) => element.scrollIntoView({ block: "end" }));
  const before = await page.evaluate("scrollY");
  await page.keyboard.insertText("99999");
  await expect(points.getByRole("alert")).toBeAttached();
  expect(await page.evaluate("scrollY")).toBe(before);
  await page.evaluate("scrollBy(0, 200)");
  await expect(points.getByRole("alert")).toBeInViewport({ ratio: 0.95 });
});

test("a question that the student opens comes into sight", async ({ page, host, site }) => {
  await openCoursePage(page, host, CANVAS_STAND_IN + iframe(site.url, "lowpass?d0=30"));
  const lab = await labIn(page.locator("iframe"));
  await fittedHeight(page.locator("iframe"), lab);
  const button = lab.getByRole("button", { name: "Make a prediction" }).first();
  // The frame has nothing to scroll, and the figure is above the host's screen.
  await button.evaluate((element) => element.scrollIntoView());
  await expect(lab.locator("figure.figure").first()).not.toBeInViewport();
  await button.click();
  await expect(lab.getByRole("group", { name: "Prediction" })).toBeInViewport({ ratio: 0.95 });
});

test("the wheel and the Tab key pass through to the host", async ({ page, host, site }) => {
  const figure = iframe(site.url, FIGURE);
  await openCoursePage(
    page,
    host,
    `${CANVAS_STAND_IN}<input id="before">${figure}<input id="after">${TALL_GAP}`,
  );
  const lab = await labIn(page.locator("iframe"));
  await fittedHeight(page.locator("iframe"), lab);

  const targets = [...(await lab.locator(".panel .stage").all()), cutoffBox(lab)];
  expect(targets.length).toBeGreaterThan(4);
  for (const target of targets) {
    await target.hover();
    const start = await page.evaluate(() => scrollY);
    await page.mouse.wheel(0, 15);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(start);
  }

  await page.locator("#before").focus();
  let stops = 0;
  while (stops < 100 && (await page.evaluate("document.activeElement.id")) !== "after") {
    await page.keyboard.press("Tab");
    stops++;
  }
  expect(stops).toBeGreaterThan(10);
  await expect(page.locator("#after")).toBeFocused();
});

test.describe("<pixelwave-lab>", () => {
  test("loads lazily, sizes itself and follows its attributes", async ({ page, host }) => {
    const site = await host();
    const script = `<script src="${site.url}embed.js"></script>`;
    const tag = '<pixelwave-lab lesson="lowpass" figure="filter" settings="d0=33"></pixelwave-lab>';
    await openCoursePage(page, host, script + TALL_GAP + tag + script);
    await expect(page.locator("pixelwave-lab div")).toBeAttached();
    await page.evaluate(() => new Promise((done) => requestIdleCallback(done)));
    expect(new Set(site.requests)).toEqual(new Set(["embed.js"]));

    await page.locator("pixelwave-lab").scrollIntoViewIfNeeded();
    const element = page.locator("pixelwave-lab iframe");
    const lab = await labIn(element);
    await expect(cutoffBox(lab)).toHaveValue("33");
    await expectToGrowAndShrink(element, lab);

    const entries = await page.evaluate("history.length");
    await page.locator("pixelwave-lab").evaluate((tag) => tag.setAttribute("settings", "d0=44"));
    await expect(cutoffBox(await labIn(element))).toHaveValue("44");
    expect(await page.evaluate("history.length")).toBe(entries);
  });

  test("six on one page each keep their own settings", async ({ page, host, site }) => {
    const cutoffs = ["20", "30", "40", "50", "70", "80"];
    const tags = cutoffs.map(
      (d0) =>
        `<pixelwave-lab lesson="lowpass" figure="filter" settings="d0=${d0}"></pixelwave-lab>`,
    );
    await openCoursePage(
      page,
      host,
      `<script src="${site.url}embed.js" defer></script>${tags.join("")}`,
    );
    const labs: Frame[] = [];
    for (const tag of await page.locator("pixelwave-lab").all()) {
      await tag.scrollIntoViewIfNeeded();
      labs.push(await labIn(tag.locator("iframe")));
    }
    // Back to front, now that all six engines are running.
    for (const index of [5, 4, 3, 2, 1, 0]) {
      const element = page.locator("pixelwave-lab iframe").nth(index);
      await labIn(element);
      await expect(cutoffBox(labs[index])).toHaveValue(cutoffs[index]);
      await expectLive(labs[index]);
      await fittedHeight(element, labs[index]);
    }
  });
});
