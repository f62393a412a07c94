// A grid whose cells change a matrix: by a click, by dragging across them, or by the keyboard.

import type { ComponentProps } from "preact";
import { useRef, useState } from "preact/hooks";
import type { GridContent, Mark, Panel } from "../engine/frame";
import { useFigure } from "../figure/context";
import { joinRows, splitRows } from "../ui/numbers";
import { atCell, Grid, moveFocus } from "./Grid";

interface ToggleGridProps {
  panel: Panel;
  grid: GridContent;
  marks: Mark[];
  /** The ID of the matrix. */
  id: string;
}

export function ToggleGrid({ panel, grid, marks, id }: ToggleGridProps) {
  const { figure } = useFigure();
  const { min, max } = figure.control("matrix", id);
  const [stop, setStop] = useState([0, 0]);
  // A drag gives every cell that it crosses the value that its first cell took.
  const brush = useRef<number | undefined>(undefined);

  /** A link's nonsense reads as the default, as it does in the engine. */
  const read = () => {
    const [now, initial] = [figure.value(id), figure.spec.defaults[id]].map((text) =>
      splitRows(text).map((row) => row.map(Number)),
    );
    const shape = (rows: number[][]) => rows.map((row) => row.length).join();
    const isValid = (value: number) => Number.isInteger(value) && value >= min && value <= max;
    return shape(now) === shape(initial) && now.flat().every(isValid) ? now : initial;
  };
  const paint = (x: number, y: number, value: number) => {
    const cells = read();
    if (cells[x][y] !== value)
      figure.set({ [id]: joinRows(cells.with(x, cells[x].with(y, value))) });
  };
  const toggle = (x: number, y: number) => {
    const value = read()[x][y] < max ? read()[x][y] + 1 : min;
    paint(x, y, value);
    setStop([x, y]);
    return value;
  };

  const cellProps = (x: number, y: number): ComponentProps<"td"> & { "data-toggles": boolean } => ({
    "data-toggles": true,
    tabIndex: x === stop[0] && y === stop[1] ? 0 : -1,
  });
  const listeners: ComponentProps<"tbody"> = {
    onPointerDown: atCell((x, y, event: PointerEvent) => {
      if (event.button !== 0) return;
      // A finger's events would otherwise all go to the first cell.
      (event.target as Element).releasePointerCapture(event.pointerId);
      brush.current = toggle(x, y);
      const lifted = new AbortController();
      const lift = () => {
        brush.current = undefined;
        lifted.abort();
      };
      for (const name of ["pointerup", "pointercancel"]) {
        addEventListener(name, lift, { signal: lifted.signal });
      }
    }),
    onPointerOver: atCell((x, y) => brush.current !== undefined && paint(x, y, brush.current)),
    // A screen reader clicks without a pointer.
    onClick: atCell((x, y, event: MouseEvent) => event.detail === 0 && toggle(x, y)),
    onKeyDown: atCell((x, y, event: KeyboardEvent) => {
      if (event.key === " " || event.key === "Enter") {
        event.preventDefault();
        toggle(x, y);
      } else setStop(moveFocus(event, grid, x, y) ?? stop);
    }),
  };
  return (
    <Grid
      title={panel.title}
      grid={grid}
      marks={marks}
      listeners={listeners}
      cellProps={cellProps}
    />
  );
}
