import { useId, useRef, useState } from "preact/hooks";
import type { MatrixControl } from "../course/controls";
import { engine } from "../engine/engine";
import { track } from "../state/activity";
import { sentenceOf } from "../state/notices";
import { IconButton } from "../ui/Icon";
import { splitRows } from "../ui/numbers";
import { plain, Rich } from "../ui/Rich";
import { Scroller } from "../ui/Scroller";
import type { Bound } from "./bound";

interface MatrixProps extends Bound {
  control: Omit<MatrixControl, "kind" | "when">;
  /** With the control's id, names the setting that the matrix must suit. */
  lesson?: string;
}

/** A link's matrix is shown before the engine has checked it, so its size is capped. */
const LARGEST_SIDE = 64;

/** Typed cells, pasted text, or both with the place where the text went in. */
type Entry = { cells?: string[][]; text?: string; row?: number; col?: number };

/** Up, Down and Enter move within a column, as in a spreadsheet. Left and Right belong to the caret. */
const ROW_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

function moveInColumn(event: KeyboardEvent, row: number, col: number, cols: number) {
  const step = ROW_STEPS[event.key];
  if (!step || event.isComposing) return;
  event.preventDefault();
  const inputs = (event.currentTarget as Element).closest("table")?.querySelectorAll("input");
  inputs?.[(row + step) * cols + col]?.focus();
}

/** An editable matrix. The engine reads what is typed or pasted, and says what is wrong with it. */
export function Matrix({ control, lesson, value, onChange }: MatrixProps) {
  // The cells as typed, for as long as the value is the one that they left behind.
  const [draft, setDraft] = useState<{ cells: string[][]; value: string }>();
  const [problem, setProblem] = useState<{ text: string; value: string }>();
  const latest = useRef(0);
  const problemId = useId();
  const saved = splitRows(value)
    .slice(0, LARGEST_SIDE)
    .map((row) => row.slice(0, LARGEST_SIDE));
  const cells = draft?.value === value ? draft.cells : saved;
  const message = problem?.value === value ? problem.text : undefined;

  const submit = (entry: Entry, keepsTyping = false) => {
    const turn = ++latest.current;
    const accept = (spelled: string) => {
      setDraft(keepsTyping && entry.cells ? { cells: entry.cells, value: spelled } : undefined);
      setProblem(undefined);
      onChange(spelled);
    };
    const reading = engine
      .call("readMatrix", { lesson, control: lesson && control.id, ...entry })
      .then(
        (spelled) => turn === latest.current && accept(spelled),
        (error) => turn === latest.current && setProblem({ text: sentenceOf(error), value }),
      );
    void track(reading);
  };
  const type = (row: number, col: number, text: string) => {
    const typed = cells.with(row, cells[row].with(col, text));
    setDraft({ cells: typed, value });
    submit({ cells: typed }, true);
  };
  // The engine decides whether the text is a whole matrix or belongs in the cell.
  const paste = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!text.trim()) return;
    event.preventDefault();
    const input = event.target as HTMLInputElement;
    const index = [...(event.currentTarget as Element).querySelectorAll("input")].indexOf(input);
    if (index < 0) return submit({ text });
    const [row, col] = [Math.floor(index / cols), index % cols];
    const { value: before, selectionStart: start, selectionEnd: end } = input;
    const cell = before.slice(0, start ?? 0) + text + before.slice(end ?? before.length);
    submit({ text, row, col, cells: cells.with(row, cells[row].with(col, cell)) });
  };
  const resize = (rows: number, cols: number) =>
    submit({
      cells: Array.from({ length: rows }, (_, x) =>
        Array.from({ length: cols }, (_, y) => cells[x]?.[y] ?? "0"),
      ),
    });

  const [rows, cols] = [cells.length, cells[0]?.length ?? 0];
  const longest = Math.max(2, ...cells.flat().map((cell) => cell.length));
  return (
    <fieldset
      class="control bare matrix"
      style={{ "--characters": Math.min(longest, 8), "--cols": cols + 1 }}
      onPaste={paste}
    >
      <legend>
        <Rich text={control.label} />
      </legend>
      <Scroller label={plain(control.label)}>
        <table role="none">
          <tbody>
            {control.colLabels.length > 0 && (
              <tr class="labels">
                {control.rowLabels.length > 0 && <td />}
                {control.colLabels.slice(0, cells[0].length).map((label) => (
                  <td key={label}>
                    <Rich text={label} />
                  </td>
                ))}
              </tr>
            )}
            {cells.map((row, x) => (
              <tr key={x}>
                {control.rowLabels.length > 0 && (
                  <td class="labels">
                    <Rich text={control.rowLabels[x] ?? ""} />
                  </td>
                )}
                {row.map((cell, y) => (
                  <td key={y}>
                    <input
                      type="text"
                      autocomplete="off"
                      spellcheck={false}
                      aria-label={plain(
                        `${control.rowLabels[x] ?? `Row ${x}`}, ${control.colLabels[y] ?? `column ${y}`}`,
                      )}
                      aria-describedby={message && problemId}
                      value={cell}
                      onFocus={(event) => event.currentTarget.select()}
                      onKeyDown={(event) => moveInColumn(event, x, y, cols)}
                      onInput={(event) => type(x, y, event.currentTarget.value)}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {(control.maxRows > 0 || control.maxCols > 0) && (
        <div class="row wrap">
          <Counter
            name="row"
            count={rows}
            limit={control.maxRows}
            onChange={(count) => resize(count, cols)}
          />
          <Counter
            name="column"
            count={cols}
            limit={control.maxCols}
            onChange={(count) => resize(rows, count)}
          />
        </div>
      )}
      <p id={problemId} class={message ? "problem" : "hint"} role="status">
        {message ?? "Type in a cell, or paste a whole matrix."}
      </p>
    </fieldset>
  );
}

interface CounterProps {
  name: string;
  count: number;
  limit: number;
  onChange(count: number): void;
}

function Counter({ name, count, limit, onChange }: CounterProps) {
  if (limit === 0) return null;
  return (
    <span class="counter">
      <IconButton
        icon="minus"
        label={`Remove a ${name}`}
        disabled={count <= 1}
        onClick={() => onChange(count - 1)}
      />
      {name}s
      <IconButton
        icon="plus"
        label={`Add a ${name}`}
        disabled={count >= limit}
        onClick={() => onChange(count + 1)}
      />
    </span>
  );
}
