import { expect, open, test } from "./support";
import { figureOf, fingerprint, linkSettings, show } from "./support/figure";
import { ready } from "./support/ready";

test("a slow figure follows a drag with a marked draft, and is exact at rest", async ({ page }) => {
  await open(page, "color-spaces?figure=convert");
  const figure = page.locator("[data-figure=convert]");
  const shown = async () => ({
    pictures: await figure
      .locator(".panels canvas")
      .evaluateAll((all) => all.map((canvas) => (canvas as HTMLCanvasElement).toDataURL())),
    probe: await figure.locator(".probe-title").textContent(),
  });
  const before = await shown();

  const during = await figure.evaluate((element) => {
    const slider = element.querySelector("input[type=range]") as HTMLInputElement;
    const text = (selector: string) => element.querySelector(selector)?.textContent;
    slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
    slider.valueAsNumber = 120;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    return new Promise((resolve) =>
      new MutationObserver(() =>
        resolve({ badge: text(".draft-badge"), probe: text(".probe-title") }),
      ).observe(element, { attributeFilter: ["data-frame"] }),
    );
  });
  expect(during).toEqual({ badge: expect.stringContaining("Preview"), probe: before.probe });

  // The pointer is still down.
  await ready(page);
  await expect(figure.locator(".draft-badge")).toHaveCount(0);
  const atRest = await shown();
  expect(atRest.probe).not.toBe(before.probe);
  await open(page, "color-spaces?figure=convert&turn=120");
  expect(await shown()).toEqual(atRest);
});

test("a drag hides only what is out of sight, moves nothing, and leaves no trace", async ({
  page,
}) => {
  await open(page, "convolution");
  const figure = await show(figureOf(page, "borders"));
  const layout = () =>
    page.locator("article > *").evaluateAll((blocks) =>
      blocks.map((block) => {
        const { top, bottom } = block.getBoundingClientRect();
        return {
          place: [Math.round(top), Math.round(bottom)],
          isInView: bottom > 0 && top < innerHeight,
          isHidden: getComputedStyle(block).contentVisibility === "hidden",
        };
      }),
    );
  const before = await layout();

  // This slider changes the size of five pictures.
  const { x, y, width, height } = await figure.getByRole("slider").boundingBox();
  await page.mouse.move(x + 0.9 * width, y + height / 2);
  await page.mouse.down();
  await ready(page);
  await page.mouse.move(x + 0.2 * width, y + height / 2, { steps: 6 });
  await ready(page);
  expect(await layout()).toEqual(before.map((block) => ({ ...block, isHidden: !block.isInView })));

  await page.mouse.up();
  await ready(page);
  expect(await layout()).toEqual(before);
  const dragged = await fingerprint(figure);
  await open(page, `convolution?size=${linkSettings(page).size}`);
  expect(await fingerprint(await show(figure))).toEqual(dragged);
});

test("on a phone the preview's mark stays in sight with the result", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "color-spaces?figure=convert");
  const marked = await figureOf(page, "convert").evaluate((figure) => {
    const box = (selector) => figure.querySelector(selector).getBoundingClientRect();
    window.scrollBy(0, box(".phone-result").top + 40);
    const slider = figure.querySelector("input[type=range]");
    slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
    slider.valueAsNumber = 120;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    return new Promise((resolve) =>
      new MutationObserver(() => {
        const [mark, result] = [box(".draft-badge"), box(".phone-result")];
        resolve(mark.top >= Math.max(result.top, 0) && mark.bottom <= result.bottom);
      }).observe(figure, { attributeFilter: ["data-frame"] }),
    );
  });
  expect(marked).toBe(true);
});

test("the probe's cursor waits while a draft has other samples", async ({ page }) => {
  await open(page, "workbench?figure=build&build.probe=step-spectrum,100,0");
  const figure = figureOf(page, "build");
  await expect(figure.locator(".cursor")).toHaveCount(1);
  const during = await figure.evaluate((element) => {
    const slider = element.querySelector("input[type=range]");
    slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
    slider.stepUp(10);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    return new Promise((resolve) =>
      new MutationObserver(() =>
        resolve([element.dataset.draft, element.querySelectorAll(".cursor").length]),
      ).observe(element, { attributeFilter: ["data-frame"] }),
    );
  });
  expect(during).toEqual(["true", 0]);
  await expect(figure.locator(".cursor")).toHaveCount(1);
});
