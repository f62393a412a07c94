// The parts of a figure whose formula is typed: its editor, and a slider for each free name.

import { Slider } from "../controls/Slider";
import type { SourceControl } from "../course/controls";
import { useFigure } from "../figure/context";
import { notifyFailure } from "../state/notices";
import { useStore } from "../state/store";
import { download } from "../ui/download";
import { LoadButton } from "../ui/LoadButton";
import { Menu } from "../ui/Menu";
import { readNumber } from "../ui/numbers";
import { drafts, recordDraft } from "./drafts";
import { Editor } from "./Editor";
import { readSheetFile, writeSheetFile } from "./file";
import { Typeset } from "./Typeset";

/** A slider's box takes any number, and the engine then lengthens the track. */
const ANY_NUMBER = { min: -1e9, max: 1e9, step: 0.5 };

/** The entries of a link's "k:1.5,D0:30:1:1000:1", by name. */
function entriesOf(values: string): Map<string, string> {
  return new Map(
    values
      .split(",")
      .filter(Boolean)
      .map((entry) => [entry.split(":")[0], entry]),
  );
}

export function FreeSliders({ id }: { id: string }) {
  const { figure, frame } = useFigure();
  const entries = entriesOf(figure.value(id));
  return (
    <div class="controls free-sliders">
      {frame.typed?.sliders.map(({ slider, range }) => {
        const set = readNumber(entries.get(slider.id)?.split(":")[1] ?? "");
        return (
          <Slider
            key={slider.id}
            control={slider}
            typed={ANY_NUMBER}
            value={Number.isFinite(set) ? set : slider.default}
            onChange={(value) => {
              entries.set(slider.id, `${slider.id}:${value}${range}`);
              figure.set({ [id]: [...entries.values()].join(",") });
            }}
          />
        );
      })}
    </div>
  );
}

export function SheetEditor({ control }: { control: SourceControl }) {
  const { figure, frame } = useFigure();
  const { typed } = frame;
  const source = figure.value(control.id);
  const pictures = figure.spec.controls.flatMap((other) =>
    other.kind === "picture" ? [other.id || "f"] : [],
  );
  return (
    <div class="typed-sheet">
      <Editor
        label={control.label}
        value={source}
        onChange={(text) => {
          recordDraft(source, text);
          figure.set({ [control.id]: text });
        }}
        problem={typed?.source === source ? typed.problem : undefined}
        given={pictures}
      >
        {typed?.old && <span class="old-mark">The pictures are old</span>}
        <SheetFiles id={control.id} />
      </Editor>
      <Typeset lines={typed?.math ?? []} isOld={typed?.old ?? false} />
    </div>
  );
}

/** Saves the sheet, and loads a file or an earlier draft. A file that cannot be used changes nothing. */
function SheetFiles({ id }: { id: string }) {
  const { figure, frame } = useFigure();
  const source = figure.value(id);
  const earlier = useStore(drafts).filter((draft) => draft !== source);
  const valuesId = figure.spec.controls.find((control) => control.kind === "values")?.id ?? "";
  const save = () => {
    const values = (frame.typed?.sliders ?? []).map(({ slider }) => [slider.id, slider.default]);
    const text = writeSheetFile({ source, values: Object.fromEntries(values) });
    download("formula.json", text, "application/json");
  };
  const load = async (file: File) => {
    try {
      const { source, values } = await readSheetFile(file);
      const entries = Object.entries(values).map(([name, value]) => `${name}:${value}`);
      figure.set({ [id]: source, [valuesId]: entries.join(",") });
    } catch (error) {
      notifyFailure(`“${file.name}” could not be loaded`, error);
    }
  };
  return (
    <>
      {earlier.length > 0 && (
        <Menu
          icon="earlier"
          label="Earlier formulas"
          items={earlier.map((draft) => ({
            label: draft
              .trim()
              .replace(/\s*\n\s*/g, "; ")
              .slice(0, 80),
            choose: () => figure.set({ [id]: draft }),
          }))}
        />
      )}
      <button type="button" class="quiet" onClick={save}>
        Save
      </button>
      <LoadButton load={load} />
    </>
  );
}
