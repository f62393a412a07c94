import type { Mark } from "../engine/frame";
import { Rich } from "../ui/Rich";
import type { Space } from "./space";

/** A dot of the page's own. */
export function markAt(x: number, y: number, ink: Mark["ink"]): Mark {
  return { shape: "dot", x, y, x2: 0, y2: 0, radius: 0, label: "", ink };
}

/** The outline of a shape as an SVG path. */
export function outline(
  mark: Pick<Mark, "shape" | "x" | "y"> & Partial<Mark>,
  space: Space,
): string {
  const { left, top, width, height } = space.box;
  const [a, b] = space.toScreen(mark.x, mark.y);
  const [c, d] = space.toScreen(mark.x2 ?? 0, mark.y2 ?? 0);
  const [across, down] = [`M${left} ${b}h${width}`, `M${a} ${top}v${height}`];
  switch (mark.shape) {
    case "dot":
      return circle(a, b, 4);
    case "ring":
      return circle(a, b, (mark.radius ?? 0) * space.unit);
    case "atX":
      return space.isImage ? across : down;
    case "atY":
      return space.isImage ? down : across;
    case "box": {
      const edge = space.isImage ? space.unit / 2 : 0;
      const [x0, x1, y0, y1] = [
        Math.min(a, c) - edge,
        Math.max(a, c) + edge,
        Math.min(b, d) - edge,
        Math.max(b, d) + edge,
      ];
      return `M${x0} ${y0}H${x1}V${y1}H${x0}z`;
    }
    case "segment":
      return `M${a} ${b}L${c} ${d}`;
    case "arrow":
      return arrow(a, b, c, d);
    case "caption":
    case "dots":
    case "brush":
    case "cells":
      return "";
  }
}

export function circle(left: number, top: number, r: number): string {
  return `M${left - r} ${top}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

export function arrow(fromLeft: number, fromTop: number, left: number, top: number): string {
  const angle = Math.atan2(top - fromTop, left - fromLeft);
  const size = Math.min(7, Math.hypot(left - fromLeft, top - fromTop) / 2);
  const barb = (turn: number) =>
    `M${left} ${top}l${-size * Math.cos(angle + turn)} ${-size * Math.sin(angle + turn)}`;
  return `M${fromLeft} ${fromTop}L${left} ${top}${barb(0.45)}${barb(-0.45)}`;
}

/** Each line lies on a wider one of the opposite shade, so that it shows on any picture. */
export function Stroke({ path }: { path: string }) {
  return (
    <>
      <path class="halo" d={path} />
      <path class="line" d={path} />
    </>
  );
}

export function Marks({ marks, space }: { marks: Mark[]; space: Space }) {
  return (
    <>
      {marks.map((mark, index) => (
        <g key={index} class={`mark ${mark.shape} ink-${mark.ink || "accent"}`}>
          <Stroke path={outline(mark, space)} />
          {mark.label && <Label mark={mark} space={space} />}
        </g>
      ))}
    </>
  );
}

/** A label stands beside its mark, on whichever side has more room. */
function Label({ mark, space }: { mark: Mark; space: Space }) {
  const { box } = space;
  let [left, top] =
    mark.shape === "arrow" ? space.toScreen(mark.x2, mark.y2) : space.toScreen(mark.x, mark.y);
  if (mark.shape === "atX" || mark.shape === "atY") {
    if ((mark.shape === "atX") === space.isImage) left = box.left;
    else top = box.top;
  }
  if (mark.shape === "ring") top -= mark.radius * space.unit;
  const isCaption = mark.shape === "caption";
  const side = isCaption ? 0 : left > box.left + 0.65 * box.width ? -1 : 1;
  const rise = isCaption ? 4 : top < box.top + 18 ? 15 : -7;
  return (
    <text x={left + 6 * side} y={top + rise} text-anchor={["end", "middle", "start"][side + 1]}>
      <Rich text={mark.label} inSvg />
    </text>
  );
}
