import { useId, useState } from "preact/hooks";
import { keySteps, type Scale, snap } from "../ui/numbers";

interface NumberBoxProps {
  label: string;
  scale: Scale;
  value: number;
  onChange(value: number): void;
}

/** The engine's rule: a whole step allows only its multiples, a fractional one any value in range. */
function problemWith(value: number, { min, max, step }: Scale): string | undefined {
  if (!(value >= min && value <= max)) return `Use a number from ${min} to ${max}.`;
  if (Number.isInteger(step) && (value - min) % step !== 0)
    return `Use ${min}, ${min + step}, ${min + 2 * step}, …`;
  return undefined;
}

/** The message opens below its box, which may be the last thing in sight in a list that scrolls. */
function reveal(message: HTMLElement | null): void {
  if (!message) return;
  const bottom = (element: Element) => element.getBoundingClientRect().bottom;
  // scrollIntoView would also move a page that frames this one.
  for (let box = message.parentElement; box; box = box.parentElement)
    box.scrollTop += Math.max(0, bottom(message) - Math.min(bottom(box), innerHeight));
}

/** A number that applies as it is typed. What cannot be used says why, and changes nothing. */
export function NumberBox({ label, scale, value, onChange }: NumberBoxProps) {
  // The text as typed, for as long as the value is the one that it left behind.
  const [draft, setDraft] = useState<{ text: string; value: number; problem?: string }>();
  const typed = draft?.value === value ? draft : undefined;
  const problemId = useId();

  const type = ({ value: text, valueAsNumber }: HTMLInputElement) => {
    const problem = problemWith(valueAsNumber, scale);
    setDraft({ text, value: problem ? value : valueAsNumber, problem });
    if (!problem) onChange(valueAsNumber);
  };

  return (
    <span class="number-box">
      <input
        type="number"
        aria-label={label}
        min={scale.min}
        max={scale.max}
        step={Number.isInteger(scale.step) ? scale.step : "any"}
        value={typed?.text ?? Number(value.toPrecision(7))}
        aria-invalid={Boolean(typed?.problem)}
        aria-describedby={typed?.problem && problemId}
        onInput={(event) => type(event.currentTarget)}
        onBlur={() => setDraft(undefined)}
        onKeyDown={(event) => {
          const up = keySteps(event)?.up;
          if (!up) return;
          event.preventDefault();
          setDraft(undefined);
          onChange(snap(value + up * scale.step, scale));
        }}
      />
      {typed?.problem && typed.text !== "" && (
        <span ref={reveal} id={problemId} class="problem popup" role="alert">
          {typed.problem}
        </span>
      )}
    </span>
  );
}
