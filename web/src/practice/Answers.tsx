import { useId } from "preact/hooks";
import { WrittenAnswer } from "../formula/WrittenAnswer";
import { sentenceOf } from "../state/notices";
import { Icon } from "../ui/Icon";
import { Rich } from "../ui/Rich";
import { hasSymbols } from "../ui/symbols";
import type { Attempt, Work } from "./attempt";
import type { Field, Problem, Remark } from "./problem";

interface AnswersProps {
  problem: Problem;
  work: Work;
  attempt: Attempt;
}

export function Answers({ problem, work, attempt }: AnswersProps) {
  return (
    <div class="answers">
      {problem.fields.map((field, index) => {
        const Kind = field.names.length > 0 ? WrittenAnswer : Answer;
        return (
          <Kind
            key={index}
            field={field}
            text={work.typed[index]}
            remark={work.verdict?.fields[index]}
            onChange={(text) => attempt.type(index, text)}
          />
        );
      })}
    </div>
  );
}

interface AnswerProps {
  field: Field;
  text: string;
  remark?: Remark;
  onChange(text: string): void;
}

function Answer({ field, text, remark, onChange }: AnswerProps) {
  const id = useId();
  const { outcome = "", note = "" } = remark ?? {};
  const shared = {
    id,
    value: text,
    "aria-invalid": outcome === "wrong" || outcome === "unreadable",
    "aria-describedby": `${id}-hint`,
  };
  return (
    <div class={field.isList ? "answer list" : "answer"} data-outcome={outcome}>
      <label for={id}>
        <Rich text={field.label} />
        {field.unit && (
          <span class="answer-unit">
            <Rich text={` (${field.unit})`} />
          </span>
        )}
      </label>
      <div class="row">
        {field.options.length > 0 ? (
          <select {...shared} onChange={(event) => onChange(event.currentTarget.value)}>
            <option value="">Choose…</option>
            {field.options.map((option) => (
              <option key={option} value={option} translate={!hasSymbols(option)}>
                {option}
              </option>
            ))}
          </select>
        ) : (
          <input
            {...shared}
            type="text"
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            onInput={(event) => onChange(event.currentTarget.value)}
          />
        )}
        <span class="answer-mark">
          {outcome === "right" && <Icon name="tick" />}
          {outcome === "wrong" && <Icon name="close" />}
        </span>
      </div>
      <p id={`${id}-hint`} class={note ? "problem" : "hint"}>
        {outcome === "right" && <span class="visually-hidden">Right. </span>}
        {note ? sentenceOf(note) : field.hint}
      </p>
    </div>
  );
}
