// A figure's default frame, drawn at build time (lessons/catalogue/poster.go), stands in until the
// engine has drawn its own. It is shown only while the figure's settings are the defaults.

import { useLayoutEffect, useState } from "preact/hooks";
import { running } from "../engine/engine";
import type { Frame } from "../engine/frame";
import { loadAsset } from "../platform/assets";
import { hasPage } from "../platform/engine-module";
import { edition } from "../platform/environment";
import { route } from "../state/route";
import type { Driver } from "./driver";
import type { LiveFigure } from "./live-figure";

type Posters = Record<string, Frame | undefined>;

let newest: { lesson: string; posters: Promise<Posters> } | undefined;

function withBytes(_key: string, value: { $bytes?: string } | null): unknown {
  return value?.$bytes ? Uint8Array.from(atob(value.$bytes), (c) => c.charCodeAt(0)) : value;
}

/** A lesson's posters, by figure. There are none where the engine is sooner, or if they fail to come. */
export function loadPosters(lesson: string): Promise<Posters> {
  if (edition === "single-file" || !navigator.onLine || hasPage(running.value, lesson))
    return Promise.resolve({});
  if (newest?.lesson !== lesson) {
    const posters = loadAsset(`posters/${lesson}.json`)
      .then((bytes) => JSON.parse(new TextDecoder().decode(bytes), withBytes))
      .catch(() => ({}));
    newest = { lesson, posters };
  }
  return newest.posters;
}

function isAtDefaults(figure: LiveFigure): boolean {
  // The probe changes no panel.
  return Object.entries(figure.spec.defaults).every(
    ([key, value]) =>
      key === figure.own("probe") ||
      (key === figure.own("image") ? figure.picture() : figure.value(key)) === value,
  );
}

/**
 * What a figure shows before its first frame. "withheld" means that the outline's numbers belong
 * to other settings, and must not be seen.
 */
export type StandIn = "poster" | "outline" | "withheld";

/** Gives the frame to show in place of the driver's, and what kind it is. */
export function usePoster(driver: Driver, frame: Frame): { frame: Frame; standIn?: StandIn } {
  const { figure } = driver;
  const isWaiting = frame === figure.spec.outline;
  const [poster, setPoster] = useState<{ of: Driver; frame?: Frame }>();
  const [, redraw] = useState(isWaiting && isAtDefaults(figure));
  // A figure works only once it is in view, and no other needs its pictures.
  const [wasInView, setInView] = useState(false);
  useLayoutEffect(() => {
    if (!isWaiting) return;
    const follow = () => setInView((was) => was || driver.isWorking.value);
    const stops = [
      driver.isWorking.subscribe(follow),
      route.subscribe(() => redraw(isAtDefaults(figure))),
    ];
    follow();
    void loadPosters(figure.lesson).then((all) =>
      setPoster({ of: driver, frame: all[figure.spec.id] }),
    );
    return () => {
      for (const stop of stops) stop();
    };
  }, [driver, isWaiting]);

  if (!isWaiting) return { frame };
  if (!isAtDefaults(figure)) return { frame, standIn: "withheld" };
  return wasInView && poster?.of === driver && poster.frame
    ? { frame: poster.frame, standIn: "poster" }
    : { frame, standIn: "outline" };
}
