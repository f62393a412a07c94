import type { RefObject } from "preact";
import { useState } from "preact/hooks";
import { Share } from "../share/Share";
import { track } from "../state/activity";
import { notifyFailure } from "../state/notices";
import { IconButton } from "../ui/Icon";
import { Rich } from "../ui/Rich";
import { CodeDrawer } from "./CodeDrawer";
import { useFigure } from "./context";
import { saveSheet } from "./sheet";
import { currentView, zoomStep } from "./view";

type DrawerName = "share" | "code";

interface FigureHeadProps {
  titleId: string;
  element: RefObject<HTMLElement | null>;
}

/** A figure's title, its tools and the drawer that one of them has opened. */
export function FigureHead({ titleId, element }: FigureHeadProps) {
  const state = useFigure();
  const { figure, frame } = state;
  const [drawer, setDrawer] = useState<DrawerName>();
  const close = () => setDrawer(undefined);
  const opener = (name: DrawerName, label: string) => (
    <button
      type="button"
      class="quiet"
      aria-expanded={drawer === name}
      onClick={() => setDrawer(drawer === name ? undefined : name)}
    >
      {label}
    </button>
  );
  const toggleFullScreen = () =>
    document.fullscreenElement ? document.exitFullscreen() : element.current?.requestFullscreen();

  return (
    <>
      <div class="figure-head">
        <p id={titleId} class="figure-title">
          <Rich text={figure.spec.title} />
        </p>
        <div class="tools">
          {frame.maxZoom > frame.minZoom && <ZoomTools />}
          {frame.sheet && (
            <button
              type="button"
              class="quiet"
              onClick={() =>
                track(
                  saveSheet(state).catch((error) =>
                    notifyFailure("The sheet could not be saved", error),
                  ),
                )
              }
            >
              Save sheet
            </button>
          )}
          {frame.hasCode && opener("code", "Show as code")}
          {opener("share", "Share")}
          <button type="button" class="quiet" onClick={() => figure.reset()}>
            Reset
          </button>
          {document.fullscreenEnabled && (
            <IconButton icon="expand" label="Full screen" onClick={toggleFullScreen} />
          )}
        </div>
      </div>
      {drawer === "share" && <Share figure={figure} onClose={close} />}
      {drawer === "code" && frame.hasCode && <CodeDrawer onClose={close} />}
    </>
  );
}

function ZoomTools() {
  const state = useFigure();
  const { zoom } = currentView(state);
  const { minZoom, maxZoom } = state.frame;
  return (
    <span class="zoom">
      <IconButton
        icon="minus"
        label="Zoom out"
        disabled={zoom < minZoom * 1.001}
        onClick={() => zoomStep(state, -1)}
      />
      <span class="zoom-level" translate={false}>
        {zoom < 10 ? Number(zoom.toPrecision(2)) : Math.round(zoom)}×
      </span>
      <IconButton
        icon="plus"
        label="Zoom in"
        disabled={zoom > maxZoom * 0.999}
        onClick={() => zoomStep(state, 1)}
      />
    </span>
  );
}
