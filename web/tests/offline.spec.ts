import { appendFileSync, cpSync, readFileSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { GO_OUTPUT, readTree, writeTree } from "../build/files";
import { buildLab } from "../build/lab";
import { site as buildSite } from "../build/site";
import { expect, open, ready, test } from "./support";
import {
  expectLive,
  FIGURE,
  lessonIds,
  showFirstFigure,
  unzip,
  whenKept,
} from "./support/delivery";
import { DIST, type HostOptions, SITE } from "./support/server";

test("the single file, downloaded from the site, needs nothing else", async ({
  page,
  context,
}, info) => {
  await open(page);
  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download the whole lab" }).click();
  const saved = info.outputPath("USB stick", "pixelwave.html");
  await (await downloading).saveAs(saved);
  expect(readFileSync(saved).equals(readFileSync(`${DIST}/pixelwave.html`))).toBe(true);
  expect(statSync(saved).size).toBeLessThanOrEqual(6e6);

  await page.goto("about:blank");
  await context.setOffline(true);
  const requested = new Set<string>();
  context.on("request", (request) => requested.add(request.url().replace(/#.*/, "")));
  const url = pathToFileURL(saved).href;
  await page.goto(url);
  await ready(page);
  await page.locator('main a[href="#/lowpass"]').first().click();
  await expect(page.getByRole("heading", { name: "Low-pass filters" })).toBeVisible();
  await expectLive(page);
  expect(await page.evaluate('document.fonts.load("1em KaTeX_Main").then((f) => f.length)')).toBe(
    1,
  );
  expect([...requested].filter((other) => !/^(blob|data):/.test(other))).toEqual([url]);
});

test("the site's zip holds the site, which also opens from a disk", async ({ page }, info) => {
  const files = new Map(
    Object.entries(unzip("pixelwave-site.zip")).map(([path, bytes]) => [path, Buffer.from(bytes)]),
  );
  const site = readTree(SITE);
  expect([...files.keys()]).toEqual([...site.keys()]);
  expect([...site].filter(([path, content]) => !files.get(path)?.equals(content))).toEqual([]);
  writeTree(info.outputPath("my course"), files);
  await open(page, "lowpass", `${pathToFileURL(info.outputPath("my course"))}/`);
  await expectLive(page);
});

test.describe("the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  const releaseOf = (page: Page) =>
    page.locator("meta[name=pixelwave-release]").getAttribute("content");
  const keptReleases = (page: Page) =>
    page.evaluate(async () =>
      (await caches.keys())
        .filter((name) => name.startsWith("pixelwave "))
        .map((name) => name.split(" ").at(-1)),
    );

  /** Asks for an update, and says how the new worker ended up. */
  const update = (page: Page) =>
    page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const worker = registration.installing ?? registration.waiting ?? registration.active;
      while (worker && worker.state !== "activated" && worker.state !== "redundant") {
        await new Promise((changed) => worker.addEventListener("statechange", changed));
      }
      return worker?.state;
    });

  /** The site as it would be built after a change to the engine. */
  async function nextRelease(folder: string): Promise<Record<string, Buffer>> {
    for (const name of ["content", "engine.wasm", "wasm_exec.js", "GO-LICENSE"]) {
      cpSync(`${GO_OUTPUT}/${name}`, `${folder}/${name}`, { recursive: true });
    }
    const emptyCustomSection = Buffer.from([0, 1, 0]);
    appendFileSync(`${folder}/engine.wasm`, emptyCustomSection);
    return Object.fromEntries(await buildSite(await buildLab("draft", folder)));
  }

  test("waits for the first figure, then keeps the whole course", async ({ page, host }) => {
    let sendPicture = () => {};
    let isHeld = true;
    const site = await host({
      files: { "coins.png": readFileSync("../lessons/samples/coins.png") },
      intercept(path, response) {
        if (!isHeld || !path.startsWith("assets/samples/")) return false;
        isHeld = false;
        sendPicture = () => response.end(readFileSync(`${SITE}/${path}`));
        return true;
      },
    });
    await page.goto(`${site.url}#/${FIGURE}`);
    await page.evaluate(() => window.pixelwave.ready);
    await expect.poll(() => isHeld).toBe(false);
    expect(site.requests).not.toContain("service-worker.js");
    sendPicture();
    await whenKept(page);
    await open(page, `${FIGURE}&image=coins.png`, site.url);

    await site.close();
    for (const link of [`${FIGURE}&image=coins.png`, lessonIds()[0], "formulas"]) {
      await open(page, link, site.url);
      await expect(page.getByRole("alert")).toHaveCount(0);
    }
    await open(page, "lowpass?image=cell", site.url);
    await expectLive(page);
  });

  test("says when it is ready, on a host that sends Vary and alters the page", async ({
    page,
    host,
  }) => {
    const files: Record<string, string> = {
      "index.html": `${readFileSync(`${SITE}/index.html`)}<!-- added by the host -->`,
    };
    let isCutOff = true;
    const site = await host({
      files,
      headers: { Vary: "Accept, User-Agent" },
      intercept: (path, response) =>
        isCutOff && path.includes("samples/coins") && Boolean(response.end("cut")),
    });
    await open(page, "formulas", site.url);
    await expect(page.locator("footer")).toContainText("could not be saved for offline use");
    isCutOff = false;
    await page.getByRole("button", { name: "Save it again" }).click();
    await expect(page.locator("footer")).toContainText("ready for offline use");

    await site.close();
    await open(page, FIGURE, site.url);
    await expectLive(page);
    await expect(page.locator("footer")).toContainText("ready for offline use");
  });

  test("comes with a manifest that lets the lab be installed", async ({ page, context }) => {
    await open(page, FIGURE);
    await whenKept(page);
    const devtools = await context.newCDPSession(page);
    const { errors, data, url } = await devtools.send("Page.getAppManifest");
    expect(errors).toEqual([]);
    const manifest = JSON.parse(data as string);
    expect(manifest).toMatchObject({ name: "Pixelwave", start_url: "./", display: "standalone" });
    const widths = await page.evaluate(
      (sources) =>
        Promise.all(
          sources.map(
            async (src) => (await createImageBitmap(await (await fetch(src)).blob())).width,
          ),
        ),
      (manifest.icons as { src: string }[]).map(({ src }) => new URL(src, url).href),
    );
    expect(widths).toEqual([192, 512]);
  });

  test("replaces a release whole, and never under an open page", async ({
    page,
    context,
    host,
  }, info) => {
    const next = await nextRelease(info.outputPath());
    const engine = Object.keys(next).find((path) => path.endsWith(".wasm")) as string;
    const options: HostOptions = {};
    const site = await host(options);
    await open(page, "formulas", site.url);
    await whenKept(page);
    const old = await releaseOf(page);

    // While the new engine has yet to be uploaded, the old release stays.
    options.folder = info.outputPath("nothing");
    options.files = { ...next, [engine]: "cut off" };
    expect(await update(page)).toBe("redundant");
    expect(await keptReleases(page)).toEqual([old]);

    options.files = next;
    expect(await update(page)).toBe("activated");
    const second = await context.newPage();
    await open(second, FIGURE, site.url);
    const current = await releaseOf(second);
    expect(current).not.toBe(old);
    expect(await keptReleases(second)).toEqual([old, current]);

    await site.close();
    await page.bringToFront();
    await page.evaluate('location.hash = "#/lowpass"');
    await showFirstFigure(page);
    await expectLive(page);
    await page.close();
    // The browser frees a closed page's lock a moment later.
    await expect
      .poll(() => second.evaluate("navigator.locks.query().then(JSON.stringify)"))
      .not.toContain(old);

    await open(second, FIGURE, site.url);
    expect(await releaseOf(second)).toBe(current);
    await expectLive(second);
    expect(
      await second.evaluate('performance.getEntriesByType("resource").map((e) => e.name)'),
    ).toContain(site.url + engine);
    await expect.poll(() => keptReleases(second)).toEqual([current]);
  });
});
