import type { ComponentChildren, ComponentProps } from "preact";
import type { GridContent, Mark, Panel } from "../engine/frame";
import { useFigure } from "../figure/context";
import { isFramed } from "../platform/environment";
import { clamp, keySteps, snap } from "../ui/numbers";
import { plain, Rich } from "../ui/Rich";
import { Board, isLine } from "./Board";
import { markAt } from "./Marks";
import { inkOn } from "./Picture";

function covers(mark: Mark, x: number, y: number): boolean {
  switch (mark.shape) {
    case "atX":
      return x === mark.x;
    case "atY":
      return y === mark.y;
    case "box":
      return x >= mark.x && x <= mark.x2 && y >= mark.y && y <= mark.y2;
    default:
      return x === mark.x && y === mark.y;
  }
}

function shade(fill: string | undefined) {
  if (!fill) return undefined;
  const [r, g, b] = [1, 3, 5].map((at) => Number.parseInt(fill.slice(at, at + 2), 16));
  return { backgroundColor: fill, color: inkOn(r, g, b) };
}

interface GridProps {
  title: string;
  grid: GridContent;
  marks: Mark[];
  /** Makes the cells interactive. One set of listeners serves them all; see `atCell`. */
  listeners?: ComponentProps<"tbody">;
  cellProps?(x: number, y: number): ComponentProps<"td">;
  /** What stands in a cell in place of its value, if anything. */
  field?(x: number, y: number): ComponentChildren;
}

export function Grid(props: GridProps) {
  const { grid, marks } = props;
  if (!grid.board) return <Cells {...props} />;
  return (
    <Board grid={grid} marks={marks}>
      <Cells {...props} marks={marks.filter((mark) => !isLine(mark))} />
    </Board>
  );
}

function Cells({ title, grid, marks, listeners, cellProps, field }: GridProps) {
  const hasRowLabels = grid.rowLabels.length > 0;
  return (
    <table
      class="grid"
      style={{ "--cols": grid.cells[0]?.length }}
      role={cellProps && "grid"}
      aria-label={plain(title) || undefined}
    >
      {grid.colLabels.length > 0 && (
        <thead>
          <tr>
            {hasRowLabels && (
              <td class="corner">
                <Rich text={grid.corner} />
              </td>
            )}
            {grid.colLabels.map((label, y) => (
              <Heading key={y} scope="col" text={label} />
            ))}
          </tr>
        </thead>
      )}
      <tbody {...listeners}>
        {grid.cells.map((row, x) => (
          <tr key={x}>
            {hasRowLabels && <Heading scope="row" text={grid.rowLabels[x] ?? ""} />}
            {row.map((cell, y) => {
              const mark = marks.findLast((candidate) => covers(candidate, x, y));
              const blank = field?.(x, y);
              return (
                <td
                  key={y}
                  class={blank ? "has-field" : mark && `marked ink-${mark.ink || "accent"}`}
                  style={shade(grid.fills[x * row.length + y])}
                  {...cellProps?.(x, y)}
                >
                  {blank ?? <Rich text={cell} />}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** An empty heading would be announced as a blank, so it is a plain cell. */
export function Heading({ scope, text }: { scope: "row" | "col"; text: string }) {
  return text.trim() ? (
    <th scope={scope}>
      <Rich text={text} />
    </th>
  ) : (
    <td class="corner" />
  );
}

/** A listener for a grid's body, which passes on the row and column of the cell that was reached. */
export function atCell<E extends Event>(handle: (x: number, y: number, event: E) => void) {
  return (event: E): void => {
    const cell = (event.target as Element).closest("td[tabindex]");
    const row = cell?.closest("tr");
    if (cell && row)
      handle(row.sectionRowIndex, [...row.querySelectorAll("td[tabindex]")].indexOf(cell), event);
  };
}

/** Moves the focus from a cell as a key asks, and returns the new row and column. Enter stays. */
export function moveFocus(event: KeyboardEvent, { cells }: GridContent, x: number, y: number) {
  const move = event.key === "Enter" ? { up: 0, across: 0 } : keySteps(event);
  if (!move) return undefined;
  event.preventDefault();
  const toX = clamp(x - move.up, 0, cells.length - 1);
  const toY = clamp(y + move.across, 0, cells[0].length - 1);
  (event.currentTarget as HTMLTableSectionElement).rows[toX]
    .querySelectorAll<HTMLElement>("td[tabindex]")
    [toY].focus({ preventScroll: isFramed });
  return [toX, toY];
}

/** A figure's grid, whose cells can be probed, or picked if it has a point handle. */
export function LiveGrid({
  panel,
  grid,
  marks,
}: {
  panel: Panel;
  grid: GridContent;
  marks: Mark[];
}) {
  const { figure, driver, probe } = useFigure();
  const picker = panel.handles.find(({ shape }) => shape === "dot");
  if (!picker && !panel.probeable) return <Grid title={panel.title} grid={grid} marks={marks} />;

  // A board's headings are its coordinates, which need not start at 0.
  const [x0, y0] = grid.board
    ? [grid.rowLabels[0], grid.colLabels[0]].map((label) => Number(label.replace("−", "-")))
    : [0, 0];
  const picked = picker && markAt(figure.number(picker.x) - x0, figure.number(picker.y) - y0, "");
  const probed = probe?.panel === panel.id ? markAt(probe.x, probe.y, "second") : undefined;
  const choose = (x: number, y: number) => {
    if (panel.probeable) figure.pin({ panel: panel.id, x, y });
    if (!picker) return;
    const spell = (id: string, value: number) => String(snap(value, figure.control("slider", id)));
    figure.set({ [picker.x]: spell(picker.x, x0 + x), [picker.y]: spell(picker.y, y0 + y) });
  };
  // The grid is one stop in the tab order; the arrow keys move within it.
  const stop = picked ?? probed ?? markAt(0, 0, "");
  const [lastRow, lastCol] = [grid.cells.length - 1, grid.cells[0].length - 1];

  const cellProps = (x: number, y: number): ComponentProps<"td"> => ({
    tabIndex: x === clamp(stop.x, 0, lastRow) && y === clamp(stop.y, 0, lastCol) ? 0 : -1,
    "aria-selected": picked && x === picked.x && y === picked.y,
  });
  const listeners: ComponentProps<"tbody"> = {
    onClick: atCell(choose),
    onPointerMove: atCell((x, y, event: PointerEvent) => {
      if (panel.probeable && event.pointerType !== "touch") driver.hover({ panel: panel.id, x, y });
    }),
    // A row's heading is in the body too, but has nothing to explain.
    onPointerOver: ({ target }) => (target as Element).closest("th") && driver.hover(undefined),
    onPointerLeave: () => driver.hover(undefined),
    onKeyDown: atCell((x, y, event: KeyboardEvent) => {
      const to = moveFocus(event, grid, x, y);
      if (!to) return;
      driver.hover(undefined);
      choose(to[0], to[1]);
    }),
  };
  const all = [...marks, probed, picked].filter((mark) => mark !== undefined);
  return (
    <Grid title={panel.title} grid={grid} marks={all} listeners={listeners} cellProps={cellProps} />
  );
}
