import { expect, open, test } from "./support";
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
