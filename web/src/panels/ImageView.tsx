import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { type ImageContent, type Mark, type Panel, panelNamed } from "../engine/frame";
import { useFigure } from "../figure/context";
import { currentView } from "../figure/view";
import { plain } from "../ui/Rich";
import type { Size } from "../ui/size";
import { Handles } from "./Handles";
import { sharesGrid, useImageGestures } from "./image-gestures";
import { Marks, Stroke } from "./Marks";
import { CellValues, fit, Picture } from "./Picture";
import { imageSpace, type Space } from "./space";

interface ImageProps {
  panel: Panel;
  image: ImageContent;
  stage: Size;
}

interface LayersProps extends Omit<ImageProps, "stage"> {
  space: Space;
  marks: Mark[];
  children?: ComponentChildren;
}

function Layers({ panel, image, space, marks, children }: LayersProps) {
  return (
    <>
      <Picture title={panel.title} image={image} space={space} />
      <svg class="clip marks" aria-hidden="true">
        <CellValues image={image} space={space} />
        <Marks marks={marks} space={space} />
        {children}
      </svg>
    </>
  );
}

function pixels({ width, height }: Size) {
  return { width: `${width}px`, height: `${height}px` };
}

export function StillImage({ panel, image, stage }: ImageProps) {
  const size = fit(image, stage);
  return (
    <div class="viewport" style={pixels(size)}>
      <Layers panel={panel} image={image} space={imageSpace(image, size)} marks={panel.marks} />
    </div>
  );
}

/** A figure's picture, which can be probed, zoomed and dragged on. */
export function LiveImage({ panel, image, stage, marks }: ImageProps & { marks: Mark[] }) {
  const state = useFigure();
  const { probe, frame } = state;
  const size = fit(image, stage);
  const space = imageSpace(image, size);
  const gestures = useImageGestures({ state, panel, image, space });
  // The probe is that of the last exact frame, and a draft may have fewer samples.
  const exact = useRef(frame);
  if (!frame.draft) exact.current = frame;
  const isProbed = probe && sharesGrid(image, panelNamed(exact.current, probe.panel)?.content);
  return (
    <div
      class="viewport live"
      style={pixels(size)}
      data-zoomed={currentView(state).zoom > 1}
      data-paints={panel.handles.some(({ shape }) => shape === "brush")}
      role="application"
      aria-label={`${plain(panel.title)}. Arrow keys move the probe; plus and minus zoom.`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keyboard.
      tabIndex={0}
      {...gestures}
    >
      <Layers panel={panel} image={image} space={space} marks={marks}>
        {isProbed && (
          <Cursor
            at={space.toScreen(probe.x, probe.y)}
            unit={space.unit}
            isEcho={probe.panel !== panel.id}
          />
        )}
      </Layers>
      {panel.handles.length > 0 && (
        <svg class="overlay" role="none">
          <Handles handles={panel.handles} space={space} />
        </svg>
      )}
    </div>
  );
}

/** Frames the probed sample, here and in the other pictures where it has a place. */
function Cursor({
  at: [left, top],
  unit,
  isEcho,
}: {
  at: [number, number];
  unit: number;
  isEcho: boolean;
}) {
  const half = Math.max(unit / 2, 3.5);
  return (
    <g class={`mark ink-second cursor${isEcho ? " echo" : ""}`}>
      <Stroke path={`M${left - half} ${top - half}h${2 * half}v${2 * half}h${-2 * half}z`} />
    </g>
  );
}
