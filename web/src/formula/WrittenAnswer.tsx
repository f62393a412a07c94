import type { Field, Remark } from "../practice/problem";
import { sentenceOf } from "../state/notices";
import { CheckedEditor } from "./CheckedEditor";

interface WrittenAnswerProps {
  field: Field;
  text: string;
  remark?: Remark;
  onChange(text: string): void;
}

/** The answer to an exercise that asks for a formula. */
export function WrittenAnswer({ field, text, remark, onChange }: WrittenAnswerProps) {
  const { outcome = "", note = "" } = remark ?? {};
  return (
    <div class="written" data-outcome={outcome}>
      <CheckedEditor
        label={field.label}
        value={text}
        onChange={onChange}
        given={field.names}
        offers={(name, isOperation) =>
          isOperation ? field.allowed.includes(name) : !field.withheld.includes(name)
        }
      />
      <p class={note ? "problem" : "hint"}>{note ? sentenceOf(note) : field.hint}</p>
    </div>
  );
}
