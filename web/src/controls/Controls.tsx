import { useMemo } from "preact/hooks";
import { ChainEditor } from "../chain/ChainEditor";
import { SweepPicker } from "../chain/SweepPicker";
import type { Control } from "../course/controls";
import { useFigure } from "../figure/context";
import type { LiveFigure } from "../figure/live-figure";
import { FreeSliders } from "../formula/Sheet";
import { PicturePicker } from "../pictures/PicturePicker";
import { ComputeButton, Presets } from "./Buttons";
import { Points, Strokes } from "./Points";
import { ValueField } from "./ValueField";

/** The figure's controls, but for those that a panel, a chain's list or the editor above holds. */
export function Controls() {
  const { figure, frame } = useFigure();
  const inPanels = frame.panels.flatMap(({ content, handles }) =>
    content.kind === "editor"
      ? [content.control]
      : handles.flatMap(({ shape, list }) => (shape === "cells" ? [list] : [])),
  );
  const inChains = figure.spec.controls.flatMap((control) =>
    control.kind === "chain" ? [control.selection] : [],
  );
  const typed = figure.spec.controls.flatMap((control) =>
    control.kind === "source" ? [control.id] : [],
  );
  const elsewhere = [...inPanels, ...inChains, ...typed].filter(Boolean);
  return (
    <div class="controls">
      {figure.spec.controls.map(
        (control, index) =>
          !("id" in control && elsewhere.includes(control.id)) && (
            <AnyControl key={index} control={control} />
          ),
      )}
    </div>
  );
}

/** A control that does not apply is disabled, not hidden, so that nothing moves; a chain is too large for that. */
export function AnyControl({ control }: { control: Control }) {
  const { figure } = useFigure();
  const when = "when" in control ? control.when : undefined;
  const applies = !when?.control || when.values.includes(figure.value(when.control));
  if (!applies && control.kind === "chain") return null;
  return (
    <fieldset class="bare" role="none" disabled={!applies}>
      <ControlOfKind control={control} />
    </fieldset>
  );
}

function ControlOfKind({ control }: { control: Control }) {
  const { figure } = useFigure();
  const id = "id" in control ? control.id : "";
  const value = control.kind === "picture" && !id ? figure.picture() : figure.value(id);
  // A move changes one control. Those that show more than their value follow the figure by themselves.
  return useMemo(() => controlFor(figure, control, id, value), [figure, control, id, value]);
}

function controlFor(figure: LiveFigure, control: Control, id: string, value: string) {
  const bound = { value, onChange: (next: string) => figure.set({ [id]: next }) };
  switch (control.kind) {
    case "chain":
      return <ChainEditor control={control} />;
    case "sweep":
      return <SweepPicker control={control} />;
    case "points":
      return <Points control={control} {...bound} />;
    case "strokes":
      return <Strokes label={control.label} {...bound} />;
    case "picture":
      return <PicturePicker control={control} chosen={value} />;
    case "presets":
      return <Presets control={control} />;
    case "button":
      return <ComputeButton label={control.label} index={figure.spec.controls.indexOf(control)} />;
    case "source":
      return null;
    case "values":
      return <FreeSliders id={control.id} />;
    default:
      return <ValueField control={control} lesson={figure.lesson} {...bound} />;
  }
}
