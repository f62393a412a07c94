import type { PresetsControl } from "../course/controls";
import { useFigure } from "../figure/context";
import { callWithPictures } from "../pictures/supply";
import { track } from "../state/activity";
import { notifyFailure } from "../state/notices";
import { route } from "../state/route";
import { plain, Rich } from "../ui/Rich";

export function Presets({ control }: { control: PresetsControl }) {
  const { figure } = useFigure();
  return (
    <fieldset class="control bare">
      <legend>
        <Rich text={control.label || "Presets"} />
      </legend>
      <div class="row wrap presets">
        {control.options.map(({ label, set }) => (
          <button
            key={label}
            type="button"
            aria-pressed={figure.shows(set)}
            onClick={() => figure.set(set)}
          >
            <Rich text={label} />
          </button>
        ))}
      </div>
    </fieldset>
  );
}

/** A button whose settings the engine works out. index is its place among the figure's controls. */
export function ComputeButton({ label, index }: { label: string; index: number }) {
  const { figure } = useFigure();
  const press = async () => {
    const { arrival } = route.value;
    const settings = await callWithPictures("press", {
      ...figure.request(),
      control: index,
    });
    if (route.value.arrival === arrival) figure.set(settings);
  };
  return (
    <button
      type="button"
      class="wide"
      onClick={() =>
        track(press().catch((error) => notifyFailure(`“${plain(label)}” failed`, error)))
      }
    >
      <Rich text={label} />
    </button>
  );
}
