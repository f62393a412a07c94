import { ValueField } from "../controls/ValueField";
import { CheckedEditor } from "../formula/CheckedEditor";
import { IconButton } from "../ui/Icon";
import type { Step } from "./steps";
import type { Tool } from "./toolbox";

interface StepItemProps {
  step: Step;
  /** Missing until the engine has loaded. */
  tool?: Tool;
  index: number;
  count: number;
  isOpen: boolean;
  onToggle(): void;
  /** gesture names what is being dragged, so that one drag is one undo. */
  onChange(step: Step, gesture?: string): void;
  onMove(to: number): void;
  onRemove(): void;
}

export function StepItem({
  step,
  tool,
  index,
  count,
  isOpen,
  onToggle,
  onChange,
  onMove,
  onRemove,
}: StepItemProps) {
  const name = `step ${index + 1}`;
  const fields = tool?.fields ?? [];
  const spelled = (id: string) =>
    step.params[id] ?? fields.find(({ control }) => control.id === id)?.default ?? "";
  return (
    <li class={isOpen ? "open" : undefined}>
      <div class="row">
        <label class="step-switch">
          <input
            type="checkbox"
            aria-label={`Run ${name}`}
            checked={!step.isOff}
            onChange={() => onChange({ ...step, isOff: !step.isOff })}
          />
        </label>
        <button
          type="button"
          class="quiet step-name"
          aria-expanded={isOpen}
          title={tool?.summary}
          onClick={onToggle}
        >
          {index + 1}. {tool?.title ?? step.op}
        </button>
        {isOpen && count > 1 && (
          <>
            <IconButton
              icon="up"
              label={`Move ${name} up`}
              disabled={index === 0}
              onClick={() => onMove(index - 1)}
            />
            <IconButton
              icon="down"
              label={`Move ${name} down`}
              disabled={index === count - 1}
              onClick={() => onMove(index + 1)}
            />
          </>
        )}
        <IconButton icon="close" label={`Remove ${name}`} onClick={onRemove} />
      </div>
      {isOpen && fields.length > 0 && (
        <div class="controls">
          {fields.map(
            ({ control, typed }) =>
              (!control.when.control ||
                control.when.values.includes(spelled(control.when.control))) &&
              (control.kind === "source" ? (
                <CheckedEditor
                  key={control.id}
                  label={control.label}
                  given={["f"]}
                  value={String(step.values[control.id] ?? "")}
                  // Text goes as a value, since only the engine knows how to spell it.
                  onChange={(text) =>
                    onChange(
                      { ...step, params: {}, values: { ...step.values, [control.id]: text } },
                      control.id,
                    )
                  }
                />
              ) : (
                <ValueField
                  key={`${step.op} ${control.id}`}
                  control={control}
                  typed={typed}
                  value={spelled(control.id)}
                  onChange={(value) =>
                    onChange(
                      { ...step, params: { ...step.params, [control.id]: value } },
                      control.id,
                    )
                  }
                />
              )),
          )}
        </div>
      )}
    </li>
  );
}
