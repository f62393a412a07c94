// A grid drawn as a small picture: square cells that fit the panel, with lines over them.

import type { ComponentChildren } from "preact";
import type { GridContent, Mark } from "../engine/frame";
import "./board.css";

/** Whether a board draws the mark as a line between cells, and not as a frame around them. */
export function isLine({ shape }: Mark): boolean {
  return shape === "segment" || shape === "arrow";
}

interface BoardProps {
  grid: GridContent;
  marks: Mark[];
  /** The table, whose headings are as large as its cells. */
  children: ComponentChildren;
}

export function Board({ grid, marks, children }: BoardProps) {
  const [rows, cols] = [grid.cells.length + 1, grid.cells[0].length + 1];
  return (
    <div class="board" style={{ "--down": rows, "--across": cols }}>
      {children}
      <svg viewBox={`-1.5 -1.5 ${cols} ${rows}`} preserveAspectRatio="none" aria-hidden="true">
        {marks.filter(isLine).map(({ x, y, x2, y2, ink }, index) => (
          <path key={index} class={`ink-${ink || "accent"}`} d={`M${y} ${x}L${y2} ${x2}`} />
        ))}
      </svg>
    </div>
  );
}
