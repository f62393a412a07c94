import type { Page } from "@playwright/test";
import { splitSymbols } from "../src/ui/symbols";
import { expect, open, ready, test } from "./support";
import { cutoffBox, showFirstFigure } from "./support/delivery";
import { answer, exercise, KNOWN } from "./support/practice";

/** Runs in the page. Like Chrome's translator, it swaps each text node for two font elements. */
function translate(): void {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  for (const [index, text] of texts.entries()) {
    const parent = text.parentElement as HTMLElement;
    if (!text.data.trim() || parent.closest("[translate=no], font, code, textarea")) continue;
    const font = document.createElement("font");
    font.appendChild(document.createElement("font")).append(`«${text.data}»`);
    // In one step or in two, since either may be met.
    if (index % 2 === 0) parent.replaceChild(font, text);
    else parent.insertBefore(font, text).nextSibling?.remove();
  }
}

/** Uses a lesson, and returns what it reads after each step, with any translation undone. */
async function useLesson(page: Page, between: () => Promise<void>): Promise<string[]> {
  await page.evaluate("try { localStorage.clear() } catch {}");
  await open(page, "lowpass");
  await showFirstFigure(page);
  const figure = page.locator("figure.figure").first();
  const card = exercise(page, KNOWN.gain.id);
  const steps = [
    [figure, () => cutoffBox(page).fill("12")],
    [figure, () => figure.locator("input[type=radio][value=ideal]").check()],
    [figure, () => figure.locator(".zoom button").last().click()],
    [figure, () => figure.locator(".panel.main .stage").click()],
    [figure, () => figure.getByRole("button", { name: "Reset" }).click()],
    [card, () => card.scrollIntoViewIfNeeded()],
    [card, () => answer(card, "1", "2", "3")],
    [card, () => answer(card, ...KNOWN.gain.answers)],
  ] as const;
  const readings: string[] = [];
  for (const [part, step] of steps) {
    await between();
    await step();
    await ready(page);
    readings.push(((await part.textContent()) ?? "").replace(/[«»]/g, ""));
  }
  return readings;
}

test("a translated lesson follows its controls as an untranslated one does", async ({ page }) => {
  const plain = await useLesson(page, async () => {});
  expect(await useLesson(page, () => page.evaluate(translate))).toEqual(plain);
  expect(await page.locator(".figure font").count()).toBeGreaterThan(20);
});

test("a translator is offered no number, symbol or formula of a figure", async ({ page }) => {
  await open(page, "formulas");
  for (const lesson of ["lowpass", "equalization", "dft-4x4", "convolution"]) {
    await page.evaluate((id) => location.replace(`#/${id}`), lesson);
    await ready(page);
    await showFirstFigure(page);
    await page.evaluate(translate);
    await expect(page.locator(".katex font, svg font")).toHaveCount(0);
    const offered = await page.locator(".figure font > font, .live font").allTextContents();
    expect
      .soft(
        offered.filter((text) => /[\d=+×·−Σπσ]/.test(text)),
        lesson,
      )
      .toEqual([]);
  }
});

test("words are told from symbols", () => {
  const marked = (text: string) =>
    splitSymbols(text)
      .map((part) => (part.isSymbolic ? `[${part.text}]` : part.text))
      .join("");
  expect(marked("Cutoff D_{0} (bins)")).toBe("Cutoff [D_{0}] (bins)");
  expect(marked("A pixel at (x, y) is 1.5 dB")).toBe("A pixel at [(x, y)] is [1.5 dB]");
  expect(marked("s = c log r, so a is the gain")).toBe("[s = c log r,] so [a] is the gain");
  expect(marked("e^{−j2π ux / M} of a low-pass")).toBe("[e^{−j2π ux / M}] of a low-pass");
});
