// `make shot`: pictures of a page and of each of its figures, for whoever is writing a lesson.
// Links are separated by spaces; widths and figures by commas. The whole page is the figure "page".

import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Page } from "@playwright/test";
import { lightChromiumOptions } from "../tests/support/browsers";
import { open, ready } from "../tests/support/ready";
import { withPage } from "./with-page";

const { values } = parseArgs({
  options: {
    link: { type: "string", default: "" },
    width: { type: "string", default: "1366" },
    theme: { type: "string", default: "light" },
    figures: { type: "string", default: "" },
    out: { type: "string", default: "." },
  },
});

/** A page in its error state is reported, and still worth a picture. */
function report(error: Error) {
  console.error(error.message);
  process.exitCode = 1;
}

const isWanted = (id: string) => !values.figures || values.figures.split(",").includes(id);

async function shoot(page: Page, link: string, prefix: string) {
  await open(page, link).catch(report);
  for (const figure of await page.locator("figure.figure").all()) {
    const id = (await figure.getAttribute("data-figure")) ?? "";
    if (!isWanted(id)) continue;
    await figure.evaluate((element) => element.scrollIntoView({ behavior: "instant" }));
    await ready(page).catch(report);
    const path = join(values.out, `${prefix}-${id}.png`);
    await figure.screenshot({ path });
    console.log(path);
  }
  if (!isWanted("page")) return;
  await page.evaluate(() => window.scrollTo({ top: 0, behavior: "instant" }));
  await ready(page).catch(report);
  const path = join(values.out, `${prefix}-page.png`);
  await page.screenshot({ path, fullPage: true });
  console.log(path);
}

const links = values.link.trim().split(/\s+/);
const widths = values.width.split(",").map(Number);

await withPage(
  widths.map((width) => ({
    viewport: { width, height: width < 600 ? 740 : 768 },
    hasTouch: width < 600,
    colorScheme: values.theme === "dark" ? "dark" : "light",
  })),
  async (page) => {
    for (const [index, link] of links.entries()) {
      const name = link.match(/^[#/]*([\w-]*)/)?.[1] || "home";
      await shoot(page, link, `${index + 1}-${name}-${page.viewportSize()?.width}`);
    }
  },
  lightChromiumOptions(),
);
