import { useId } from "preact/hooks";
import type { Decoded, Reading } from "./decode";

interface ChoiceProps {
  image: Decoded;
  onChoose(reading: Reading): void;
}

/** What a file leaves open: a headerless file's size and kind of pixel, or which variable is meant. */
export function ReadingChoice({ image: { raw, variable, variables = [] }, onChoose }: ChoiceProps) {
  const id = useId();
  if (variables.length > 1) {
    return (
      <div class="reading">
        <label for={id}>Variable</label>
        <select
          id={id}
          value={variable}
          onChange={({ currentTarget }) => onChoose({ variable: currentTarget.value })}
        >
          {variables.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </div>
    );
  }
  if (!raw) return null;
  // The other side follows from the file's length.
  const side = (label: string, name: "width" | "height") => (
    <>
      <label for={id + name}>{label}</label>
      <input
        id={id + name}
        // Not controlled, so that a redraw does not undo what is being typed.
        ref={(input) => {
          if (input && input.defaultValue !== `${raw[name]}`) {
            input.value = input.defaultValue = `${raw[name]}`;
          }
        }}
        type="number"
        required
        min={1}
        max={1e6}
        onChange={({ currentTarget }) => {
          if (!currentTarget.reportValidity()) return;
          onChoose({ raw: { samples: raw.samples, [name]: currentTarget.valueAsNumber } });
        }}
      />
    </>
  );
  return (
    <div class="reading">
      {side("Width", "width")}
      {side("Height", "height")}
      <label for={id}>Pixels</label>
      <select
        id={id}
        value={raw.samples}
        onChange={({ currentTarget }) => onChoose({ raw: { samples: currentTarget.value } })}
      >
        {raw.kinds.map(({ id, label }) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}
