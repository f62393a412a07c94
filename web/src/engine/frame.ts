// What the engine sends to be drawn, under the page's names for it.

import type * as Go from "./messages";

export type Frame = Go.RenderFrame;
export type Panel = Go.RenderPanel;
export type Content = Go.RenderContent;
export type ImageContent = Extract<Content, { kind: "image" }>;
export type PlotContent = Extract<Content, { kind: "plot" }>;
export type GridContent = Extract<Content, { kind: "grid" }>;
export type SurfaceContent = Extract<Content, { kind: "surface" }>;
/** A rectangle of samples: x counts rows and y columns. */
export type Area = Go.RenderArea;
export type Axis = Go.FigureAxis;
export type Series = Go.RenderSeries;
export type Mark = Go.FigureMark;
export type Handle = Go.FigureHandle;
export type Probe = Go.RenderProbe;
/** A sample's position, in the coordinates of the panel with that ID. */
export type Spot = Pick<Probe, "panel" | "x" | "y">;

/** The kind of a panel's content, also before that has been computed. */
export function kindOf({ content }: Panel): Content["kind"] {
  return content.kind === "pending" ? (content.awaits as Content["kind"]) : content.kind;
}

export function panelNamed({ panels }: Frame, id: string | undefined): Panel | undefined {
  return panels.find((panel) => panel.id === id);
}
