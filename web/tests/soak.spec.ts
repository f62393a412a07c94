// Seeded random use of the whole course. `make soak` runs the long form.

import { expect, open, ready, test } from "./support";
import { lessonIds } from "./support/delivery";
import { figureOf, fingerprint, show } from "./support/figure";
import { wasmMemory } from "./support/memory";

const ACTIONS = Number(process.env.SOAK_ACTIONS ?? 120);
const SEED = Number(process.env.SOAK_SEED ?? 1);
/** So many actions follow one another, without waiting, on each figure that is visited. */
const BURST = 12;

/** Park and Miller's generator: numbers from 0 to 1. */
function seeded(seed: number): () => number {
  let state = (seed * 7919) % 2147483647;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** Runs in the page: uses the control that `which` picks, in the way that `how` picks. */
function useControl(figure: Element, [which, how]: number[]): void {
  const leavesThePage = /Open|camera|Save|Load|Full screen|Share|Copy$|Play/;
  const controls = [...figure.parentElement.querySelectorAll("input, select, button")].filter(
    (control) =>
      (figure.contains(control) ||
        (figure.nextElementSibling?.matches(".tries") &&
          figure.nextElementSibling.contains(control))) &&
      !control.matches(":disabled, [hidden]") &&
      !(control.matches("button") && leavesThePage.test(control.ariaLabel ?? control.textContent)),
  );
  const control = controls[Math.floor(which * controls.length)];
  if (control.matches("button, [type=checkbox], [type=radio]")) {
    control.click();
    return;
  }
  if (control.matches("select")) control.selectedIndex = Math.floor(how * control.length);
  else if (control.matches("[type=range]"))
    control.value = Number(control.min) + how * (control.max - control.min);
  else control.value = ["0", "1", "-3", "7", "0.5", "250", "1e9", ""][Math.floor(how * 8)];
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}

const TERMS = ["f", "k*f", "f[x+1, y]", "median(f, size=3)", "filter(f, 1/(1 + (D/d)^4))", "top"];
const FAULTS = ["2D", "(f", "f(x, y)", "dft(f)", "pad(f)", "1/(f - f)", "nothing(f)"];

/** Two lines, of which about one in five has a fault. */
function randomFormula(random): string {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const term = () => pick(random() < 0.07 ? FAULTS : TERMS);
  return `a = ${term()}\ng = ${pick(["abs", "", "round"])}(a ${pick([..."+-*"])} ${term()})`;
}

async function act(figure, random) {
  const editor = figure.locator("textarea:enabled").first();
  if (random() < 0.4 && (await editor.isVisible())) return editor.fill(randomFormula(random));
  const kind = random();
  const pictures = await figure.locator(".viewport.live, .knob, .surface, td[tabindex='0']").all();
  if (kind < 0.7 || pictures.length === 0) return figure.evaluate(useControl, [random(), random()]);
  const { mouse, keyboard } = figure.page();
  const target = pictures[Math.floor(random() * pictures.length)];
  const box = await target.boundingBox({ timeout: 500 }).catch(() => null);
  if (!box) return;
  if (kind < 0.8) {
    await target.focus({ timeout: 500 }).catch(() => {});
    return keyboard.press(["ArrowLeft", "Shift+ArrowDown", "+", "-"][Math.floor(random() * 4)]);
  }
  await mouse.move(box.x + random() * box.width, box.y + random() * box.height);
  await mouse.down();
  await mouse.move(box.x + random() * box.width + 20, box.y + random() * box.height, { steps: 2 });
  await mouse.up();
}

test(`${ACTIONS} random actions leave no error, no stale picture and level memory`, async ({
  page,
  context,
}) => {
  test.setTimeout(60_000 + 1000 * ACTIONS);
  const random = seeded(SEED);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const errors: string[] = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  // What a link shows on a page that has not seen the actions is what it should show after them.
  const witness = await context.newPage();
  await open(witness, "formulas");
  await open(page, "formulas");
  const follow = async (tab, hash) => {
    await tab.evaluate((to) => (location.hash = to), hash);
    await ready(tab);
  };

  const memory: number[] = [];
  for (let done = 0; done < ACTIONS; done += BURST) {
    await follow(page, `#/${done % (10 * BURST) === 0 ? "formula" : pick(lessonIds())}`);
    const id = await pick(await page.locator("figure.figure").all()).getAttribute("data-figure");
    const figure = await show(figureOf(page, id));
    for (let i = 0; i < BURST; i++) await act(figure, random);
    // After a fault the last good picture stays, which a new page cannot know.
    const faulty = figure.locator("textarea[aria-invalid=true]");
    await show(figure);
    if (await faulty.isVisible()) await faulty.fill("g = k*f");
    // Nor does a link say that a table is being filled in.
    const reveal = figure.getByRole("button", { name: "Show the answers" });
    if (await reveal.isVisible()) await reveal.dispatchEvent("click");
    await show(figure);

    // Leaving the page writes the address bar at once.
    await page.evaluate(() => window.dispatchEvent(new Event("beforeunload")));
    const link = new URL(page.url()).hash;
    await follow(witness, "#/home");
    await follow(witness, link);
    await expect(witness.locator(".notice"), link).toHaveCount(0);
    // Timings differ from run to run, by their nature.
    if (!(await figure.textContent())?.includes(" ms")) {
      expect(await fingerprint(figure), link).toEqual(
        await fingerprint(await show(figureOf(witness, id))),
      );
    }
    memory.push(await wasmMemory(page));
  }

  const megabytes = [0.25, 0.5, 0.75, 1].map((share) =>
    Math.round(memory[Math.ceil(share * memory.length) - 1] / 1e6),
  );
  console.log(`The engine's memory after each quarter: ${megabytes.join(", ")} MB`);
  expect(errors).toEqual([]);
  expect(megabytes[3]).toBeLessThan(600);
  // A short run is still meeting the larger figures for the first time.
  if (ACTIONS >= 2000) expect(megabytes[3]).toBeLessThan(1.15 * megabytes[1]);
});
