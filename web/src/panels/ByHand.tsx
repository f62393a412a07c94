// A grid whose cells the student can hide, work out, and have checked one by one.

import { useLayoutEffect, useState } from "preact/hooks";
import type { GridContent, Panel } from "../engine/frame";
import { useFigure } from "../figure/context";
import { callWithPictures } from "../pictures/supply";
import { track } from "../state/activity";
import { sentenceOf } from "../state/notices";
import { plain, Rich } from "../ui/Rich";
import { Scroller } from "../ui/Scroller";
import { Grid } from "./Grid";

interface Entry {
  text: string;
  verdict?: "right" | "wrong";
}

export function ByHandSwitch({ panel }: { panel: Panel }) {
  const { byHand, setByHand } = useFigure();
  const isOn = byHand === panel.id;
  return (
    <button type="button" class="by-hand" onClick={() => setByHand(isOn ? undefined : panel.id)}>
      {isOn ? "Show the answers" : "Fill it in yourself"}
    </button>
  );
}

export function ByHandGrid({ panel, grid }: { panel: Panel; grid: GridContent }) {
  const { figure } = useFigure();
  const [entries, setEntries] = useState<Record<number, Entry | undefined>>({});
  const [remark, setRemark] = useState("Type a value in a cell, and press Enter to check it.");
  const cols = grid.cells[0].length;
  const record = (cell: number, entry: Entry) => setEntries((all) => ({ ...all, [cell]: entry }));

  const check = async (cell: number, text: string) => {
    if (!text.trim()) return;
    const [x, y] = [Math.floor(cell / cols), cell % cols];
    const judging = callWithPictures("judgeCell", {
      ...figure.request(),
      panel: panel.id,
      x,
      y,
      typed: text,
    });
    try {
      const judged = await track(judging);
      const verdict = judged.right ? "right" : "wrong";
      setEntries((all) => (all[cell]?.text === text ? { ...all, [cell]: { text, verdict } } : all));
      setRemark(judged.remark);
    } catch (error) {
      setRemark(sentenceOf(error));
    }
  };
  // Other data have other answers. What was typed stays, and is checked again.
  useLayoutEffect(() => {
    for (const cell of grid.blanks) void check(cell, entries[cell]?.text ?? "");
  }, [grid.cells.join()]);

  const field = (x: number, y: number) => {
    const cell = x * cols + y;
    if (!grid.blanks.includes(cell)) return undefined;
    const { text = "", verdict } = entries[cell] ?? {};
    const labels = [grid.rowLabels[x] || `row ${x}`, grid.colLabels[y] || `column ${y}`];
    return (
      <span class="fill-in" data-verdict={verdict} style={{ "--characters": text.length }}>
        <input
          type="text"
          autocomplete="off"
          aria-label={plain(labels.join(", "))}
          aria-invalid={verdict === "wrong"}
          value={text}
          onInput={(event) => record(cell, { text: event.currentTarget.value })}
          onChange={(event) => void check(cell, event.currentTarget.value)}
          onKeyDown={(event) => event.key === "Enter" && focusNext(event.currentTarget)}
        />
      </span>
    );
  };
  const done = grid.blanks.filter((cell) => entries[cell]?.verdict === "right").length;
  return (
    <>
      <Scroller label={plain(panel.title)}>
        <Grid title={panel.title} grid={{ ...grid, fills: [] }} marks={[]} field={field} />
      </Scroller>
      <p class="note by-hand-remark" role="status">
        <Rich text={`${remark} Right so far: ${done} of ${grid.blanks.length}.`} />
      </p>
    </>
  );
}

/** Moves down the column, and then to the top of the next, as a table is worked on paper. */
function focusNext(input: HTMLInputElement): void {
  const column = (field: Element) => field.closest("td")?.cellIndex ?? 0;
  const fields = [...(input.closest("table")?.querySelectorAll("input") ?? [])];
  fields.sort((a, b) => column(a) - column(b));
  fields[fields.indexOf(input) + 1]?.focus();
}
