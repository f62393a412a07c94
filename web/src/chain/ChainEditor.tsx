import "./chain.css";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ChainControl } from "../course/controls";
import { MOST_STEPS } from "../engine/messages";
import { useFigure } from "../figure/context";
import { track } from "../state/activity";
import { dragging } from "../state/dragging";
import { notifyFailure } from "../state/notices";
import { route } from "../state/route";
import { Rich } from "../ui/Rich";
import { ChainFile } from "./ChainFile";
import { historyOf } from "./history";
import { StepItem } from "./StepItem";
import { joinSteps, type Step, useSteps } from "./steps";
import { type Tool, useToolbox } from "./toolbox";

/** The list of a chain's steps, one of which is open to show its parameters. */
export function ChainEditor({ control }: { control: ChainControl }) {
  const { figure } = useFigure();
  const tools = useToolbox();
  const list = useRef<HTMLOListElement>(null);
  const value = figure.value(control.id);
  const saved = useSteps(value);
  // An edit shows at once, and reaches the link when the engine has spelled it.
  const edited = useRef<Step[]>(undefined);
  const [, redraw] = useState<object>();
  const steps = edited.current ?? saved.steps;
  const history = historyOf(`${figure.lesson} ${control.id}`, value);

  // The open step counts from 1. 0 means the last, and −1 none.
  const [ownChoice, setOwnChoice] = useState<number>();
  const firstChoice = useRef<number>(undefined);
  if (saved.isCurrent) firstChoice.current ??= steps.length > 1 ? -1 : 0;
  const chosen = control.selection
    ? figure.number(control.selection)
    : (ownChoice ?? firstChoice.current ?? -1);
  const open = chosen === 0 || chosen > steps.length ? steps.length - 1 : chosen - 1;

  // A step that moves or goes takes its buttons with it, so the focus is put back in the list.
  const refocus = useRef<string>(undefined);
  useLayoutEffect(() => {
    if (refocus.current === undefined) return;
    const target = list.current?.querySelector<HTMLElement>(refocus.current);
    (target ?? list.current?.parentElement?.querySelector<HTMLElement>(".add-step select"))?.focus({
      preventScroll: true,
    });
    refocus.current = undefined;
  });

  const set = (text: string) => figure.set({ [control.id]: text });
  const choose = (index: number, count = steps.length) => {
    const number = index === count - 1 ? 0 : index + 1;
    if (control.selection) figure.set({ [control.selection]: String(number) });
    else setOwnChoice(number);
  };
  const change = (next: Step[], gesture?: string) => {
    const { arrival } = route.value;
    // A dragged slider is redrawn with the frame that it leads to.
    const isDragged = gesture !== undefined && dragging.value;
    edited.current = next;
    if (!isDragged) redraw({});
    const end = (isRedrawn: boolean) => {
      if (edited.current === next) edited.current = undefined;
      if (isRedrawn) redraw({});
    };
    const saving = joinSteps(next).then((text) => {
      end(!isDragged);
      if (route.value.arrival !== arrival) return;
      history.record(text, gesture);
      set(text);
    });
    track(saving).catch((error) => {
      end(true);
      notifyFailure("The chain could not be changed", error);
    });
  };
  const rearrange = (next: Step[], index: number, focus?: string) => {
    refocus.current = focus;
    change(next);
    choose(index, next.length);
  };
  const undoKeys = (event: KeyboardEvent) => {
    const isTyping = (event.target as Element).matches(
      "input[type=text], input[type=number], textarea",
    );
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z" || isTyping) return;
    event.preventDefault();
    set(event.shiftKey ? history.redo() : history.undo());
  };

  return (
    <fieldset class="control bare chain" onKeyDown={undoKeys}>
      <legend>
        <Rich text={control.label} />
      </legend>
      <ol ref={list}>
        {steps.map((step, index) => (
          <StepItem
            key={index}
            step={step}
            tool={tools.find(({ id }) => id === step.op)}
            index={index}
            count={steps.length}
            isOpen={index === open}
            onToggle={() =>
              index === open && !control.selection ? setOwnChoice(-1) : choose(index)
            }
            onChange={(changed, gesture) =>
              change(steps.with(index, changed), gesture && `${index} ${gesture}`)
            }
            onMove={(to) =>
              rearrange(
                steps.toSpliced(index, 1).toSpliced(to, 0, step),
                to,
                `.open [aria-label$="${to < index ? "up" : "down"}"]`,
              )
            }
            onRemove={() =>
              rearrange(steps.toSpliced(index, 1), Math.max(index - 1, 0), ".open .step-name")
            }
          />
        ))}
      </ol>
      <AddStep
        tools={tools}
        isFull={steps.length >= MOST_STEPS}
        onAdd={(tool) => rearrange([...steps, tool.step], steps.length)}
      />
      <div class="row chain-tools">
        <button
          type="button"
          class="quiet"
          aria-disabled={!history.canUndo}
          onClick={() => set(history.undo())}
        >
          Undo
        </button>
        <button
          type="button"
          class="quiet"
          aria-disabled={!history.canRedo}
          onClick={() => set(history.redo())}
        >
          Redo
        </button>
        <ChainFile steps={saved.isCurrent ? saved.steps : undefined} onChange={set} />
      </div>
    </fieldset>
  );
}

/** Picking and adding are separate, since the arrow keys pick every option that they pass. */
function AddStep({
  tools,
  isFull,
  onAdd,
}: {
  tools: Tool[];
  isFull: boolean;
  onAdd(tool: Tool): void;
}) {
  const [picked, setPicked] = useState<string>();
  const tool = tools.find(({ id }) => id === picked) ?? tools.at(0);
  // There are a hundred, and a slider's move changes none.
  const options = useMemo(
    () =>
      [...new Set(tools.map(({ group }) => group))].map((name) => (
        <optgroup key={name} label={name}>
          {tools.map(
            ({ id, title, group }) =>
              group === name && (
                <option key={id} value={id}>
                  {title}
                </option>
              ),
          )}
        </optgroup>
      )),
    [tools],
  );
  return (
    <div class="row add-step">
      <select
        aria-label="Operation to add"
        value={tool?.id}
        onChange={(event) => setPicked(event.currentTarget.value)}
      >
        {options}
      </select>
      <button
        type="button"
        disabled={!tool || isFull}
        title={isFull ? `A chain has at most ${MOST_STEPS} steps` : tool?.summary}
        onClick={() => tool && onAdd(tool)}
      >
        Add step
      </button>
    </div>
  );
}
