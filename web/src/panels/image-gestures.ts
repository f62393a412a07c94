// What the pointer and the keyboard do on a picture: probe, pan, zoom, paint, and add points.

import { useRef } from "preact/hooks";
import { type ImageContent, type Panel, panelNamed, type Spot } from "../engine/frame";
import type { FigureState } from "../figure/context";
import { currentView, panBy, setView, zoomBy, zoomStep } from "../figure/view";
import { clamp, keySteps } from "../ui/numbers";
import { startStroke } from "./brush";
import { addPoint } from "./Handles";
import { pointerIn, type Space } from "./space";

/** A press that moves less than this many pixels is a click. */
const CLICK_SLACK = 5;

interface Surface {
  state: FigureState;
  panel: Panel;
  image: ImageContent;
  space: Space;
}

interface Gesture {
  pointers: Map<number, { left: number; top: number }>;
  travelled: number;
  paint?(x: number, y: number): void;
}

function spotAt({ panel, image }: Surface, x: number, y: number): Spot {
  return {
    panel: panel.id,
    x: clamp(Math.round(x), -image.originX, image.rows - 1 - image.originX),
    y: clamp(Math.round(y), -image.originY, image.cols - 1 - image.originY),
  };
}

/** Whether a position in one picture means the same in another. */
export function sharesGrid(a: ImageContent, b: Panel["content"] | undefined): boolean {
  return (
    b?.kind === "image" &&
    (["rows", "cols", "originX", "originY", "bins"] as const).every((key) => a[key] === b[key])
  );
}

/** Where the keyboard starts from: the pinned sample if it has a place in this picture, else the middle. */
function keyboardSpot(surface: Surface): Spot {
  const { state, image, space } = surface;
  const [name, x, y] = state.figure.value(state.figure.own("probe")).split(",");
  // An older link numbers its panel, and the engine has found which that is.
  const panel = panelNamed(state.frame, name) ?? panelNamed(state.frame, state.probe?.panel);
  if (y && sharesGrid(image, panel?.content)) return spotAt(surface, Number(x), Number(y));
  return spotAt(surface, ...space.fromScreen(space.box.width / 2, space.box.height / 2));
}

/** Pans when the probe leaves the view. */
function follow({ state, image }: Surface, spot: Spot): void {
  const { visible, base } = image;
  const [row, col] = [spot.x + image.originX + 0.5, spot.y + image.originY + 0.5];
  if (
    row > visible.x &&
    row < visible.x + visible.rows &&
    col > visible.y &&
    col < visible.y + visible.cols
  )
    return;
  setView(state, {
    ...currentView(state),
    x: (row - base.x) / base.rows,
    y: (col - base.y) / base.cols,
  });
}

function pressKey(surface: Surface, event: KeyboardEvent): void {
  const { state, panel } = surface;
  const move = keySteps(event);
  const { x, y } = keyboardSpot(surface);
  const brush = panel.handles.find(({ shape }) => shape === "brush");
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (move) {
    const spot = spotAt(surface, x - move.up, y + move.across);
    state.driver.hover(undefined);
    state.figure.pin(spot);
    follow(surface, spot);
  } else if (event.key === "+" || event.key === "=") zoomStep(state, 1);
  else if (event.key === "-") zoomStep(state, -1);
  else if (event.key === "0") setView(state, { zoom: 1, x: 0.5, y: 0.5 });
  else if (event.key !== "Enter" || event.target !== event.currentTarget) return;
  else if (brush) startStroke(state.figure, brush, x, y);
  else addPoint(state.figure, panel.handles, x, y);
  event.preventDefault();
}

/** Zooms about the pointer. */
function zoomAt({ state }: Surface, event: MouseEvent, ratio: number): void {
  const { left, top, width, height } = (event.currentTarget as Element).getBoundingClientRect();
  zoomBy(state, ratio, (event.clientY - top) / height, (event.clientX - left) / width);
}

function drag(surface: Surface, gesture: Gesture, event: PointerEvent): void {
  const { state, space } = surface;
  const from = gesture.pointers.get(event.pointerId);
  if (!from) return;
  const to = { left: event.clientX, top: event.clientY };
  gesture.pointers.set(event.pointerId, to);
  gesture.travelled += Math.hypot(to.left - from.left, to.top - from.top);
  const other = [...gesture.pointers].find(([id]) => id !== event.pointerId)?.[1];
  if (other) {
    const gap = (finger: typeof to) =>
      Math.max(Math.hypot(finger.left - other.left, finger.top - other.top), 1);
    zoomAt(surface, event, gap(to) / gap(from));
  } else if (gesture.paint) {
    gesture.paint(...pointerIn(space, event));
    return;
  }
  const fingers = gesture.pointers.size;
  if (currentView(state).zoom > 1 && gesture.travelled > CLICK_SLACK) {
    panBy(
      state,
      (to.top - from.top) / space.box.height / fingers,
      (to.left - from.left) / space.box.width / fingers,
    );
  }
}

export function useImageGestures(surface: Surface) {
  const { state, panel, space } = surface;
  const gesture = useRef<Gesture>({ pointers: new Map(), travelled: 0 }).current;
  const brush = panel.handles.find(({ shape }) => shape === "brush");

  return {
    onKeyDown: (event: KeyboardEvent) => pressKey(surface, event),
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      gesture.pointers.set(event.pointerId, { left: event.clientX, top: event.clientY });
      const isAlone = gesture.pointers.size === 1;
      gesture.travelled = isAlone ? 0 : Number.POSITIVE_INFINITY;
      // Shift lets a mouse pan a picture that it would otherwise paint.
      gesture.paint =
        brush && isAlone && !event.shiftKey
          ? startStroke(state.figure, brush, ...pointerIn(space, event))
          : undefined;
    },
    onPointerMove(event: PointerEvent) {
      if (gesture.pointers.size > 0) drag(surface, gesture, event);
      else if (event.pointerType !== "touch")
        state.driver.hover(spotAt(surface, ...pointerIn(space, event)));
    },
    onPointerUp(event: PointerEvent) {
      if (!gesture.pointers.delete(event.pointerId) || gesture.travelled > CLICK_SLACK) return;
      const [x, y] = pointerIn(space, event);
      state.figure.pin(spotAt(surface, x, y));
      addPoint(state.figure, panel.handles, x, y);
    },
    onPointerCancel: (event: PointerEvent) => gesture.pointers.delete(event.pointerId),
    onPointerLeave: () => state.driver.hover(undefined),
    onDblClick(event: MouseEvent) {
      if (!panel.handles.some(({ list }) => list)) zoomAt(surface, event, event.shiftKey ? 0.5 : 2);
    },
    // A plain wheel always scrolls the page. A trackpad's pinch arrives as Ctrl and the wheel.
    onWheel(event: WheelEvent) {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      zoomAt(surface, event, 2 ** clamp(-event.deltaY / 50, -0.5, 0.5));
    },
  };
}
