// The zoom that a figure's pictures share. x and y are its centre, as fractions down and across.

import { panelNamed } from "../engine/frame";
import { clamp } from "../ui/numbers";
import type { FigureState } from "./context";

export interface View {
  zoom: number;
  x: number;
  y: number;
}

export function currentView({ figure, frame }: FigureState): View {
  const [zoom, x, y] = figure.value(figure.own("view")).split(",").map(Number);
  return confine({ zoom: zoom || 1, x: x >= 0 ? x : 0.5, y: y >= 0 ? y : 0.5 }, frame);
}

function confine(view: View, { minZoom, maxZoom }: FigureState["frame"]): View {
  const zoom = clamp(view.zoom, minZoom, maxZoom);
  const edge = Math.min(0.5 / zoom, 0.5);
  return { zoom, x: clamp(view.x, edge, 1 - edge), y: clamp(view.y, edge, 1 - edge) };
}

export function setView(state: FigureState, view: View): void {
  const { zoom, x, y } = confine(view, state.frame);
  const spelled = [Number(zoom.toPrecision(4)), Number(x.toFixed(5)), Number(y.toFixed(5))].join(
    ",",
  );
  state.figure.set({ [state.figure.own("view")]: spelled });
}

/** Zooms so that the point at the given fractions of the panel, down and across, stays where it is. */
export function zoomBy(state: FigureState, ratio: number, down = 0.5, across = 0.5): void {
  const old = currentView(state);
  const { zoom } = confine({ ...old, zoom: old.zoom * ratio }, state.frame);
  const shrink = 1 / Math.max(old.zoom, 1) - 1 / Math.max(zoom, 1);
  setView(state, { zoom, x: old.x + (down - 0.5) * shrink, y: old.y + (across - 0.5) * shrink });
}

/** Zooms by a button or key: towards the probed pixel if it is in view, and never past the whole picture. */
export function zoomStep(state: FigureState, direction: 1 | -1): void {
  const { zoom } = currentView(state);
  const next = zoom * 2 ** direction;
  const ratio = (zoom - 1) * (next - 1) < 0 ? 1 / zoom : 2 ** direction;
  zoomBy(state, ratio, ...probeInView(state));
}

/** How far down and across its panel the probed pixel is, if it is in view. */
function probeInView({ probe, frame }: FigureState): [down?: number, across?: number] {
  const image = panelNamed(frame, probe?.panel)?.content;
  if (!probe || image?.kind !== "image") return [];
  const down = (probe.x + image.originX + 0.5 - image.visible.x) / image.visible.rows;
  const across = (probe.y + image.originY + 0.5 - image.visible.y) / image.visible.cols;
  return Math.max(Math.abs(down - 0.5), Math.abs(across - 0.5)) < 0.5 ? [down, across] : [];
}

/** Moves the picture by fractions of the panel. */
export function panBy(state: FigureState, down: number, across: number): void {
  const { zoom, x, y } = currentView(state);
  setView(state, { zoom, x: x - down / zoom, y: y - across / zoom });
}
