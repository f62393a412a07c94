// The student's own image: opening it, its size, its notices, and keeping it.

import type { Page } from "@playwright/test";
import { expect, open, ready, test } from "./support";
import { FIGURE, labIn, openCoursePage } from "./support/delivery";
import {
  bmp,
  HEIC,
  handOver,
  PINK_AVIF,
  pgm,
  pick,
  rowsOf,
  savedValues,
  tiff,
} from "./support/files";

const RAMP = rowsOf(6, 8, (x, y) => 40 * x + y);
const OTHER = rowsOf(4, 4, (x, y) => 200 - 30 * x * (y % 2));

const picker = (page: Page) => page.locator("[data-picture]").first();
const chosen = (page: Page) => picker(page).getByLabel("Picture").locator("option:checked");
const shown = (page: Page) => savedValues(page, "Image f");

async function drop(page: Page, name: string, buffer: Buffer): Promise<void> {
  await handOver(page.locator(".figure").first(), "drop", { name, buffer });
}

/** A phone's photo, dark on the left and light on the right. */
async function photo(page: Page, width: number, height: number): Promise<Buffer> {
  const url = await page.evaluate(
    (size) => {
      const canvas = Object.assign(document.createElement("canvas"), size);
      const context = canvas.getContext("2d", { alpha: false, willReadFrequently: true });
      if (context) context.fillStyle = "#c8c8c8";
      context?.fillRect(size.width / 2, 0, size.width, size.height);
      return canvas.toDataURL("image/jpeg");
    },
    { width, height },
  );
  return Buffer.from(url.split(",")[1], "base64");
}

async function reload(page: Page): Promise<void> {
  await page.reload();
  await ready(page);
}

test.beforeEach(({ page }) => open(page, "lowpass"));

test("an image opens by picker, drop and paste", async ({ page }) => {
  await pick(page, "picked.jpg", tiff(RAMP));
  await expect(chosen(page)).toHaveText("picked.jpg");
  expect(await shown(page)).toEqual(RAMP);

  await drop(page, "dropped.bmp", bmp(OTHER));
  await expect(picker(page)).toContainText("treated as grey");
  expect(await shown(page)).toEqual(OTHER);

  await handOver(page.locator("body"), "paste", { name: "pasted.pgm", buffer: pgm(RAMP) });
  await expect(chosen(page)).toHaveText("pasted.pgm");
  expect(await shown(page)).toEqual(RAMP);
});

test("a file that does not open gets a message, and the image stays", async ({ page }) => {
  await drop(page, "good.tif", tiff(RAMP));
  const failures: [string, Buffer, string][] = [
    ["empty.png", Buffer.alloc(0), "the file is empty"],
    ["half.bmp", bmp(RAMP).subarray(0, 100), "cut off"],
    ["IMG_1.HEIC", HEIC, "Save it as JPEG"],
  ];
  for (const [name, file, cause] of failures) {
    await drop(page, name, file);
    await expect(page.getByRole("alert")).toContainText(`“${name}” could not be opened`);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  await expect(chosen(page)).toHaveText("good.tif");
  await reload(page);
  expect(await shown(page)).toEqual(RAMP);
});

test("a file named like an HTML tag stays text", async ({ page }) => {
  const name = "<img src=x onerror=document.title='run'>.tif";
  await drop(page, name, tiff(RAMP));
  await drop(page, name, Buffer.from("no image"));
  await expect(chosen(page)).toHaveText(name);
  await expect(page.getByRole("alert")).toContainText(name);
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});

test("16-bit values reach the probe, and a sliver of the range is displayed stretched", async ({
  page,
}) => {
  await drop(
    page,
    "deep.pgm",
    pgm(
      rowsOf(9, 9, (x, y) => 40000 + 10 * x + y),
      65535,
    ),
  );
  await expect(picker(page)).toContainText("only 40000..40088 of 0..65535");
  const panel = page.locator(".panel").first();
  await expect(panel).toContainText("Stretched");
  await panel.getByRole("application").click();
  await expect(page.locator(".probe-value").first()).toHaveText("40044");
});

test("a large image is reduced, says so, and can be had at another size", async ({ page }) => {
  await drop(page, "wide.tif", tiff(rowsOf(12, 1200, (_, y) => 200 * (y % 2))));
  await expect(picker(page)).toContainText("Reduced from 1200×12 to 1024×10");
  const size = picker(page).getByLabel("Size");
  await expect(size.locator("option")).toHaveText([
    "256 px",
    "512 px",
    "1024 px",
    "Original, 1200 px",
  ]);

  await size.selectOption("256");
  await ready(page);
  const filtered = (await shown(page))[1].slice(1, -1);
  expect(filtered).toHaveLength(254);
  expect(filtered.filter((level) => Math.abs(level - 100) > 3)).toEqual([]);

  await reload(page);
  await expect(size).toHaveValue("256");
  await size.selectOption("1200");
  await ready(page);
  await expect(picker(page)).not.toContainText("Reduced");
  expect((await shown(page))[0].slice(0, 4)).toEqual([0, 200, 0, 200]);
});

test("a phone's photo opens with progress, in a worker that then ends", async ({ page }) => {
  await pick(page, "phone.jpg", await photo(page, 4032, 3024));
  await page.waitForFunction(() => {
    const done = document.querySelector<HTMLProgressElement>(".opening progress")?.value ?? 0;
    return done > 0 && done < 1;
  });
  await ready(page);
  await expect(picker(page)).toContainText("Reduced from 4032×3024 to 1024×768");
  await expect(picker(page).getByLabel("Size")).not.toContainText("Original");
  const row = (await shown(page))[400];
  expect([row[100], row[900]]).toEqual([0, 200]);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("while a file opens the figures stay live, and it can be cancelled or overtaken", async ({
  page,
}) => {
  // 100 megapixels from one run-length code, which take several seconds to reduce.
  const slow = bmp(rowsOf(1, 4, () => 0));
  slow.writeUInt32LE(10000, 18);
  slow.writeUInt32LE(10000, 22);
  slow.set([8, 0, 1], 28);
  slow.set([0, 1], 54);
  await drop(page, "before.tif", tiff(RAMP));

  await pick(page, "slow.bmp", slow);
  const bar = page.locator(".opening");
  await expect(bar).toContainText("slow.bmp");
  expect(await shown(page)).toEqual(RAMP);
  await bar.getByRole("button", { name: "Cancel" }).click();
  await ready(page);
  await expect(page.locator(".notice")).toHaveCount(0);
  await expect(chosen(page)).toHaveText("before.tif");
  await expect.poll(() => page.workers().length).toBe(1);

  await pick(page, "slow.bmp", slow);
  await drop(page, "after.tif", tiff(OTHER));
  expect(await shown(page)).toEqual(OTHER);
});

test("the image survives a reload, until it is removed", async ({ page }) => {
  await drop(page, "mine.tif", tiff(RAMP));
  await reload(page);
  await expect(chosen(page)).toHaveText("mine.tif");
  expect(await shown(page)).toEqual(RAMP);

  await picker(page).getByRole("button", { name: "Remove" }).click();
  await ready(page);
  await expect(page.locator(".notice")).toHaveCount(0);
  expect(page.url()).not.toContain("own");
  await open(page, "lowpass?image=own");
  await expect(page.getByRole("alert")).toContainText("a link does not carry the image itself");
  await expect(picker(page)).not.toContainText("mine.tif");
});

test("a record from another version is passed over", async ({ page }) => {
  await drop(page, "mine.tif", tiff(RAMP));
  await page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) =>
        request.addEventListener("success", () => resolve(request.result)),
      );
    const database = await result(indexedDB.open("pixelwave-pictures"));
    const store = database.transaction("pictures", "readwrite").objectStore("pictures");
    await result(store.put({ ...(await result(store.get("own"))), version: 2 }));
    await new Promise((resolve) => store.transaction.addEventListener("complete", resolve));
  });
  await reload(page);
  await expect(page.getByRole("alert")).toContainText("A sample is shown");
});

test("with full storage the image works, and says that it will not be kept", async ({ page }) => {
  await drop(page, "earlier.tif", tiff(OTHER));
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await drop(page, "mine.tif", tiff(RAMP));
  await expect(picker(page)).toContainText("will not keep the image after a reload");
  expect(await shown(page)).toEqual(RAMP);
  await reload(page);
  await expect(picker(page)).not.toContainText("earlier.tif");
});

test("a sandboxed frame opens images, and shows a failure beside the picture", async ({
  page,
  host,
  site,
}) => {
  const frame = `<iframe src="${site.url}#/${FIGURE}&embed=1" sandbox="allow-scripts" width="1200" height="700"></iframe>`;
  await openCoursePage(page, host, frame);
  const control = (await labIn(page.locator("iframe"))).locator("[data-picture]");
  await handOver(control, "drop", { name: "pink.avif", buffer: PINK_AVIF });
  await expect(control).toContainText("decoded by the browser");
  await expect(control).toContainText("will not keep the image");
  await handOver(control, "drop", { name: "IMG_1.HEIC", buffer: HEIC });
  await expect(control).toContainText("Save it as JPEG");
});

test("an image dropped on a page without pictures waits for the next lesson", async ({ page }) => {
  await open(page, "formulas");
  await handOver(page.locator("main"), "drop", { name: "mine.tif", buffer: tiff(RAMP) });
  await expect(page.locator(".notice")).toContainText("will be used in every lesson");
  await page.evaluate(() => location.assign("#/lowpass"));
  await expect(chosen(page)).toHaveText("mine.tif");
});
