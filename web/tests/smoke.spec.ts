// The one browser test of `make check`: the page, the engine and the exercises work together.

import { expect, open, ready, test } from "./support";
import { expectLive } from "./support/delivery";

test("a lesson's figure follows its control, and its exercises are posed", async ({ page }) => {
  await open(page, "lowpass");
  await expectLive(page);
  await page.locator(".practice").scrollIntoViewIfNeeded();
  await ready(page);
  await expect(page.locator("[data-exercise] input").first()).toBeVisible();
});
