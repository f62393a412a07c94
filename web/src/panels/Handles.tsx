// Handles: marks that change their figure's controls when dragged.

import type { FunctionComponent } from "preact";
import { pointScales, readPoints } from "../controls/Points";
import type { Handle } from "../engine/frame";
import { useFigure } from "../figure/context";
import type { LiveFigure } from "../figure/live-figure";
import { joinRows, snap } from "../ui/numbers";
import { plain } from "../ui/Rich";
import { Knob } from "./Knob";
import { outline } from "./Marks";
import type { Space } from "./space";

interface HandleProps {
  handle: Handle;
  space: Space;
}

export function Handles({ handles, space }: { handles: Handle[]; space: Space }) {
  const views: Partial<Record<Handle["shape"], FunctionComponent<HandleProps>>> = {
    ring: RingHandle,
    atX: LineHandle,
    atY: LineHandle,
    dot: DotHandle,
    dots: DotsHandle,
  };
  return (
    <>
      {handles.map((handle, index) => {
        const View = views[handle.shape];
        return View && <View key={index} handle={handle} space={space} />;
      })}
    </>
  );
}

/** A slider as a handle sees it, in the panel's units. */
function bind(figure: LiveFigure, id: string, scale: number) {
  const control = figure.control("slider", id);
  const now = figure.number(id);
  const change = (value: number) => ({ [id]: String(snap(value, control)) });
  return {
    label: plain(control.label),
    position: now * scale,
    range: { min: control.min, max: control.max, now, text: `${now} ${control.unit}`.trim() },
    to: (position: number) => change(scale === 0 ? now : position / scale),
    by: (steps: number) => change(now + steps * control.step),
  };
}

function RingHandle({ handle, space }: HandleProps) {
  const { figure } = useFigure();
  const radius = bind(figure, handle.radius, handle.scaleX);
  const drawn = radius.position + handle.margin;
  const diagonal = drawn * Math.SQRT1_2;
  return (
    <Knob
      space={space}
      at={space.toScreen(space.isImage ? -diagonal : diagonal, diagonal)}
      path={outline({ shape: "ring", x: 0, y: 0, radius: drawn }, space)}
      label={`${radius.label}, as a ring`}
      range={radius.range}
      onDrag={(x, y) => figure.set(radius.to(Math.hypot(x, y) - handle.margin))}
      onStep={(x, y) => figure.set(radius.by(space.isImage ? y - x : x + y))}
    />
  );
}

function LineHandle({ handle, space }: HandleProps) {
  const { figure } = useFigure();
  const isX = handle.shape === "atX";
  const line = isX ? bind(figure, handle.x, handle.scaleX) : bind(figure, handle.y, handle.scaleY);
  const [left, top] = space.toScreen(line.position, line.position);
  const { box } = space;
  return (
    <Knob
      space={space}
      at={isX === space.isImage ? [box.left + box.width - 14, top] : [left, box.top + 14]}
      path={outline({ shape: isX ? "atX" : "atY", x: line.position, y: line.position }, space)}
      label={`${line.label}, as a line`}
      range={line.range}
      onDrag={(x, y) => figure.set(line.to(isX ? x : y))}
      onStep={(x, y) => figure.set(line.by(x + y))}
    />
  );
}

function DotHandle({ handle, space }: HandleProps) {
  const { figure } = useFigure();
  const [first, second] = [
    bind(figure, handle.x, handle.scaleX),
    bind(figure, handle.y, handle.scaleY),
  ];
  return (
    <Knob
      space={space}
      at={space.toScreen(first.position, second.position)}
      label={`${first.label} and ${second.label}, as a point`}
      range={{ ...first.range, text: `${first.range.text}, ${second.range.text}` }}
      onDrag={(x, y) => figure.set({ ...first.to(x), ...second.to(y) })}
      onStep={(x, y) => figure.set({ ...first.by(x), ...second.by(y) })}
    />
  );
}

/** A list of points as a handle sees it. */
function bindList(figure: LiveFigure, handle: Handle) {
  const control = figure.control("points", handle.list);
  const scales = pointScales(control);
  const points = readPoints(figure.value(handle.list));
  const save = (next: number[][]) => figure.set({ [handle.list]: joinRows(next) });
  const place = (index: number, x: number, y: number) =>
    save(points.toSpliced(index, 1, [snap(x, scales[0]), snap(y, scales[1])]));
  return { control, scales, points, save, place };
}

function DotsHandle({ handle, space }: HandleProps) {
  const { control, scales, points, save, place } = bindList(useFigure().figure, handle);
  return (
    <>
      {points.map(([x, y], index) => (
        <Knob
          key={index}
          space={space}
          at={space.toScreen(x * handle.scaleX, y * handle.scaleY)}
          label={`${plain(control.label)}: point ${index + 1}`}
          range={{ min: control.min.x, max: control.max.x, now: x, text: `${x}, ${y}` }}
          onDrag={(toX, toY) => place(index, toX / handle.scaleX, toY / handle.scaleY)}
          onStep={(byX, byY) => place(index, x + byX * scales[0].step, y + byY * scales[1].step)}
          onRemove={() => save(points.toSpliced(index, 1))}
        />
      ))}
    </>
  );
}

/** Adds a point where a panel was clicked, if it has a list with room for a new one. */
export function addPoint(figure: LiveFigure, handles: Handle[], x: number, y: number): void {
  const handle = handles.find(({ shape }) => shape === "dots");
  if (!handle) return;
  const { control, scales, points, save } = bindList(figure, handle);
  const point = [snap(x / handle.scaleX, scales[0]), snap(y / handle.scaleY, scales[1])];
  const isNew = !points.some(([first, second]) => first === point[0] && second === point[1]);
  if (isNew && points.length < control.limit) save([...points, point]);
}
