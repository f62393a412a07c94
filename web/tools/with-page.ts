import { type BrowserContextOptions, chromium, type Page } from "@playwright/test";
import { chromiumOptions } from "../tests/support/browsers";
import { serve } from "../tests/support/server";

/**
 * Serves dist/site and runs a job on one page, or on each of several, in Chromium.
 * Errors are printed, and fail the run.
 */
export async function withPage(
  pages: BrowserContextOptions | BrowserContextOptions[],
  job: (page: Page) => Promise<void>,
  launch = chromiumOptions(),
): Promise<void> {
  function complain(message: string) {
    console.error(message);
    process.exitCode = 1;
  }

  const site = await serve();
  const browser = await chromium.launch(launch);
  try {
    for (const options of [pages].flat()) {
      const page = await browser.newPage({
        baseURL: site.url,
        serviceWorkers: "block",
        ...options,
      });
      page.on("pageerror", (error) => complain(`Uncaught: ${error.stack}`));
      page.on("console", (message) => {
        if (message.type() === "error") complain(`Console: ${message.text()}`);
      });
      await job(page);
      await page.close();
    }
  } catch (error) {
    complain((error as Error).message);
  } finally {
    await browser.close();
    await site.close();
  }
}
