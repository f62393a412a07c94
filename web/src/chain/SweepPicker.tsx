import { useId, useState } from "preact/hooks";
import type { SweepControl } from "../course/controls";
import { engine } from "../engine/engine";
import { useFigure } from "../figure/context";
import { track } from "../state/activity";
import { sentenceOf } from "../state/notices";
import { useSteps } from "./steps";
import { useToolbox } from "./toolbox";

/** Picks a parameter of a chain, and takes the values for it: "2 d0:5,30,230". */
export function SweepPicker({ control }: { control: SweepControl }) {
  const { figure } = useFigure();
  const tools = useToolbox();
  const id = useId();
  const value = figure.value(control.id);
  const [typed, setTyped] = useState<{ text: string; value: string; problem?: string }>();
  const draft = typed?.value === value ? typed : undefined;

  const params = useSteps(figure.value(control.chain)).steps.flatMap(({ op, isOff }, index) =>
    (tools.find((tool) => tool.id === op && !isOff)?.fields ?? [])
      .filter(({ kind }) => kind !== "list" && kind !== "matrix" && kind !== "text")
      .map((field) => ({ key: `${index + 1} ${field.control.id}`, step: index + 1, field })),
  );
  const [key, values = ""] = value.split(":");
  const picked = params.find((param) => param.key === key);
  // The engine's rule when the chain lacks the picked one: the last step's first parameter.
  const shown = picked ?? params.find(({ step }) => step === params.at(-1)?.step);
  const takesNumbers = shown?.field.kind === "number" || shown?.field.kind === "integer";

  const submit = async (text: string) => {
    try {
      const numbers = text.trim() && (await engine.call("readMatrix", { text }));
      const spelled = `${shown?.key}:${numbers.replaceAll(";", ",")}`;
      figure.set({
        [control.id]: await engine.call("check", {
          lesson: figure.lesson,
          control: control.id,
          text: spelled,
        }),
      });
      setTyped(undefined);
    } catch (error) {
      setTyped({ text, value, problem: sentenceOf(error) });
    }
  };

  return (
    <div class="control">
      <label for={id}>{control.label}</label>
      <select
        id={id}
        value={shown?.key ?? ""}
        disabled={!shown}
        onChange={(event) => figure.set({ [control.id]: `${event.currentTarget.value}:` })}
      >
        {!shown && <option value="">Nothing to sweep</option>}
        {params.map((param) => (
          <option key={param.key} value={param.key}>
            Step {param.step}: {param.field.control.label}
          </option>
        ))}
      </select>
      <input
        type="text"
        aria-label="Values to sweep"
        aria-invalid={Boolean(draft?.problem)}
        placeholder={takesNumbers || !shown ? "Values, such as 5, 30, 230" : "Every choice"}
        disabled={!takesNumbers}
        value={draft?.text ?? (picked ? values.replaceAll(",", ", ") : "")}
        onInput={(event) => setTyped({ text: event.currentTarget.value, value })}
        onChange={(event) => track(submit(event.currentTarget.value))}
      />
      <p class="problem" role="status">
        {draft?.problem}
      </p>
    </div>
  );
}
