// Drags each slider of a figure from within the page, and times how soon the panels follow.

import { median } from "./measure";
import { nextPaint } from "./slider";
import { TIMED_STOPS, WARM_UP_STOPS } from "./stops";

export interface SliderTime {
  label: string;
  /** The median, in milliseconds. */
  drawn: number;
  /** Whether the figure followed with a preview. */
  isDraft: boolean;
}

const PATIENCE_MS = 30_000;

/** Resolves as soon as a change within the element has made the condition true. */
function until(element: Element, holds: () => boolean): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("The figure did not follow.")), PATIENCE_MS);
    const observer = new MutationObserver(() => {
      if (!holds()) return;
      observer.disconnect();
      clearTimeout(timer);
      resolve();
    });
    observer.observe(element, { attributes: true });
  });
}

async function settled(): Promise<void> {
  const root = document.documentElement;
  const isSettled = () => ["ready", "error"].includes(root.dataset.state ?? "");
  if (!isSettled()) await until(root, isSettled);
  if (root.dataset.state === "error") throw new Error("The page is in its error state.");
}

/** Returns the time until the panels are drawn. */
async function move(figure: HTMLElement, slider: HTMLInputElement, position: number) {
  const [before, start] = [figure.dataset.frame, performance.now()];
  slider.valueAsNumber = position;
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  // The figure counts its frames in the same pass that draws their panels.
  await until(figure, () => figure.dataset.frame !== before);
  const time = performance.now() - start;
  await nextPaint();
  return time;
}

async function drag(figure: HTMLElement, slider: HTMLInputElement): Promise<SliderTime> {
  const [min, max, step, start] = [slider.min, slider.max, slider.step, slider.value].map(Number);
  const times: number[] = [];
  let isDraft = false;
  let last = start;
  slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
  for (const [i, share] of [...WARM_UP_STOPS, ...TIMED_STOPS].entries()) {
    const position = min + step * Math.round((share * (max - min)) / step);
    if (position === last) continue;
    last = position;
    const time = await move(figure, slider, position);
    if (i >= WARM_UP_STOPS.length) times.push(time);
    isDraft ||= figure.dataset.draft === "true";
  }
  if (last !== start) await move(figure, slider, start);
  slider.dispatchEvent(new PointerEvent("pointerup", { bubbles: true }));
  await settled();
  const label = slider.labels?.[0]?.textContent?.trim() ?? "";
  if (times.length === 0) throw new Error(`The slider "${label}" changed nothing.`);
  return { label, drawn: median(times), isDraft };
}

/** Follows a link to a figure, and drags each of its enabled sliders. */
export async function dragSliders(lesson: string, id: string): Promise<SliderTime[]> {
  location.hash = `#/${lesson === "home" ? "" : lesson}?at=${id}`;
  for (let i = 0; i < 2; i++) {
    await nextPaint();
    await settled();
  }
  const figure = document.querySelector<HTMLElement>(`[data-figure="${id}"]`);
  if (!figure) throw new Error("The figure is not on the page.");
  const times: SliderTime[] = [];
  for (const slider of figure.querySelectorAll<HTMLInputElement>("input[type=range]:enabled"))
    times.push(await drag(figure, slider));
  return times;
}
