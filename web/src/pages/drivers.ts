import { useLayoutEffect, useMemo } from "preact/hooks";
import type { LessonPage } from "../course/course";
import { engine } from "../engine/engine";
import { Driver } from "../figure/driver";
import { LiveFigure } from "../figure/live-figure";
import { carryOwnImage } from "../pictures/own";
import { track } from "../state/activity";
import { notify } from "../state/notices";
import { changeSettings, route } from "../state/route";

/** Has the engine check the link, and drops with a notice what the lesson cannot use. */
async function settle(lesson: string): Promise<void> {
  const { settings, arrival } = route.value;
  if (Object.keys(settings).length === 0) return;
  const settled = await engine.call("settle", {
    lesson,
    settings,
  });
  if (route.value.arrival !== arrival) return;
  const untouched = Object.keys(settings).filter(
    (key) => route.value.settings[key] === settings[key],
  );
  const usable = new Map(Object.entries(settled.settings));
  changeSettings(Object.fromEntries(untouched.map((key) => [key, usable.get(key)])));
  if (settled.notices.length > 0) notify(settled.notices.join(" "));
}

/** Runs a page's figures for as long as it is shown. */
export function useDrivers(page: LessonPage, arrival: number): Map<string, Driver> {
  const drivers = useMemo(
    () =>
      new Map(
        page.figures.map((spec) => [
          spec.id,
          new Driver(new LiveFigure(page.id, spec, page.figures)),
        ]),
      ),
    [page],
  );
  useLayoutEffect(() => {
    const stops = [...drivers.values()].map((driver) => driver.start());
    return () => {
      for (const stop of stops) stop();
    };
  }, [drivers]);
  useLayoutEffect(() => {
    if ([...drivers.values()].some(({ figure }) => figure.hasPicture)) carryOwnImage();
    // If the engine cannot be had, the figures say so.
    track(settle(page.id)).catch(() => {});
  }, [page, arrival]);
  return drivers;
}
