import { useId } from "preact/hooks";
import { plain, Rich } from "../ui/Rich";
import { hasSymbols } from "../ui/symbols";
import type { Bound } from "./bound";

interface ChoiceProps extends Bound {
  label: string;
  options: { value: string; label: string }[];
}

/** Options fit side by side if their labels, with room for each button's edges, are this short. */
const SEGMENTS_LENGTH = 38;

export function Choice(props: ChoiceProps) {
  const { label, options, value, onChange } = props;
  const id = useId();
  const length = options.reduce((sum, option) => sum + plain(option.label).length + 3, 0);
  if (length <= SEGMENTS_LENGTH) {
    return (
      <div class="control">
        <span class="label" aria-hidden="true">
          <Rich text={label} />
        </span>
        <Segments {...props} />
      </div>
    );
  }
  return (
    <div class="control">
      <label for={id}>
        <Rich text={label} />
      </label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map((option) => (
          <option key={option.value} value={option.value} translate={!hasSymbols(option.label)}>
            {plain(option.label)}
          </option>
        ))}
      </select>
    </div>
  );
}

/** Radio buttons drawn as one bar. */
export function Segments({ label, options, value, onChange }: ChoiceProps) {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={plain(label)}>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            value={option.value}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          <span>
            <Rich text={option.label} />
          </span>
        </label>
      ))}
    </div>
  );
}

export function Switch({
  label,
  slip = false,
  value,
  onChange,
}: Bound & { label: string; slip?: boolean }) {
  return (
    <label class={`control switch${slip ? " slip" : ""}`}>
      <input
        type="checkbox"
        checked={value === "1"}
        onChange={(event) => onChange(event.currentTarget.checked ? "1" : "0")}
      />
      <span>
        {slip && <b>Common slip: </b>}
        <Rich text={label} />
      </span>
    </label>
  );
}
