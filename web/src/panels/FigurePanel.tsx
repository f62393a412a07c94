import { AnyControl } from "../controls/Controls";
import type { Mark, Panel, PlotContent } from "../engine/frame";
import { useFigure } from "../figure/context";
import { placeMarks } from "../figure/prompting";
import { plain } from "../ui/Rich";
import { Scroller } from "../ui/Scroller";
import type { Size } from "../ui/size";
import { ByHandGrid, ByHandSwitch } from "./ByHand";
import { LiveGrid } from "./Grid";
import { addPoint, Handles } from "./Handles";
import { LiveImage } from "./ImageView";
import { PanelFrame, Stage } from "./PanelFrame";
import { Plot, plotSpace } from "./Plot";
import { SaveMenu } from "./SaveMenu";
import { StillContent } from "./StillPanel";
import { pointerIn } from "./space";
import { ToggleGrid } from "./ToggleGrid";

interface FigurePanelProps {
  panel: Panel;
  index: number;
}

/** One of a figure's panels, with its handles, the probe's trace and its save menu. */
export function FigurePanel({ panel, index, placement }: FigurePanelProps & { placement: string }) {
  return (
    <PanelFrame
      placement={placement}
      panel={panel}
      tools={panel.content.kind !== "editor" && <SaveMenu panel={panel} />}
    >
      <LiveContent panel={panel} index={index} />
    </PanelFrame>
  );
}

function LiveContent({ panel, index }: FigurePanelProps) {
  const { figure, driver, probe, turn, byHand } = useFigure();
  const { content } = panel;
  const marks = [
    ...panel.marks,
    ...(probe?.marks[panel.id] ?? []),
    ...placeMarks(figure, turn, panel.id),
  ];
  const toggled = panel.handles.find(({ shape }) => shape === "cells")?.list;
  switch (content.kind) {
    case "pending":
    case "image":
      return (
        <Stage onSize={(size) => driver.resize(index, size)}>
          {(stage) =>
            content.kind === "image" && (
              <LiveImage panel={panel} image={content} stage={stage} marks={marks} />
            )
          }
        </Stage>
      );
    case "plot":
      return (
        <Stage key="plot">
          {(stage) => <LivePlot panel={panel} plot={content} stage={stage} marks={marks} />}
        </Stage>
      );
    case "grid":
      return (
        <>
          {byHand === panel.id && content.blanks.length > 0 ? (
            <ByHandGrid panel={panel} grid={content} />
          ) : (
            <Scroller label={plain(panel.title)}>
              {toggled ? (
                <ToggleGrid panel={panel} grid={content} marks={marks} id={toggled} />
              ) : (
                <LiveGrid panel={panel} grid={content} marks={marks} />
              )}
            </Scroller>
          )}
          {content.blanks.length > 0 && <ByHandSwitch panel={panel} />}
        </>
      );
    case "editor": {
      const control = figure.spec.controls.find(
        (candidate) => "id" in candidate && candidate.id === content.control,
      );
      // On a phone this box scrolls. A fieldset could too, but nothing can stick to its edge.
      return <div class="control-box">{control && <AnyControl control={control} />}</div>;
    }
    default:
      return <StillContent panel={panel} />;
  }
}

function LivePlot({
  panel,
  plot,
  stage,
  marks,
}: {
  panel: Panel;
  plot: PlotContent;
  stage: Size;
  marks: Mark[];
}) {
  const { figure } = useFigure();
  const space = plotSpace(plot, stage);
  const click = (event: MouseEvent) => {
    if (event.target === event.currentTarget)
      addPoint(figure, panel.handles, ...pointerIn(space, event));
  };
  return (
    <Plot plot={plot} stage={stage} marks={marks}>
      {panel.handles.length > 0 && (
        <svg class="overlay" role="none" onClick={click}>
          <Handles handles={panel.handles} space={space} />
        </svg>
      )}
    </Plot>
  );
}
