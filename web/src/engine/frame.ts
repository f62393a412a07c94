// What the engine sends to be drawn. lessons/internal/render defines and documents each field.

export interface Frame {
  panels: Panel[];
  readouts: { id: string; label: string; value: string }[];
  notices: string[];
  minZoom: number;
  maxZoom: number;
  draft: boolean;
  hasCode: boolean;
  sheet: boolean;
  score: { challenge: string; psnr: number; passed: boolean } | null;
  top: number;
  probe: Probe | null;
}

export interface Panel {
  id: string;
  title: string;
  note: string;
  main: boolean;
  slip: boolean;
  tall: boolean;
  span: number;
  probeable: boolean;
  marks: Mark[];
  handles: Handle[];
  content: Content;
}

export type Content =
  | ImageContent
  | PlotContent
  | GridContent
  | SurfaceContent
  | { kind: "table"; head: string[]; rows: string[][] }
  | { kind: "formula"; lines: string[] }
  | { kind: "editor"; control: string }
  | { kind: "pending"; awaits: "image" | "plot" | "surface"; square: boolean };

/** The kind of a panel's content, also before that has been computed. */
export function kindOf({ content }: Panel): Content["kind"] {
  return content.kind === "pending" ? content.awaits : content.kind;
}

export function panelNamed({ panels }: Frame, id: string | undefined): Panel | undefined {
  return panels.find((panel) => panel.id === id);
}

/** A rectangle of samples: x counts rows and y columns. */
export interface Area {
  x: number;
  y: number;
  rows: number;
  cols: number;
}

export interface ImageContent {
  kind: "image";
  rows: number;
  cols: number;
  channels: number;
  originX: number;
  originY: number;
  bins: boolean;
  base: Area;
  visible: Area;
  display: string;
  range: string;
  description: string;
  tile: Area & { key: string; factor: number; pixels: Uint8Array<ArrayBuffer>; cells: string[] };
}

export interface Axis {
  label: string;
  min: number;
  max: number;
  ticks: { at: number; label: string }[];
}

export interface Series {
  label: string;
  style: "" | "steps" | "bars" | "stems" | "dots" | "arrows";
  ink: string;
  x: number[];
  y: number[];
}

export interface PlotContent {
  kind: "plot";
  x: Axis;
  y: Axis;
  series: Series[];
  square: boolean;
  description: string;
}

export interface GridContent {
  kind: "grid";
  cells: string[][];
  corner: string;
  rowLabels: string[];
  colLabels: string[];
  fills: string[];
  blanks: number[];
}

export interface SurfaceContent {
  kind: "surface";
  rows: number;
  cols: number;
  heights: Uint8Array<ArrayBuffer>;
  low: string;
  high: string;
  xLabel: string;
  yLabel: string;
  zLabel: string;
  description: string;
}

export interface Mark {
  shape: "dot" | "ring" | "atX" | "atY" | "box" | "segment" | "arrow" | "caption";
  x: number;
  y: number;
  x2: number;
  y2: number;
  radius: number;
  label: string;
  ink: string;
}

export interface Handle {
  shape: "dot" | "ring" | "atX" | "atY" | "dots" | "brush";
  x: string;
  y: string;
  radius: string;
  list: string;
  scaleX: number;
  scaleY: number;
  margin: number;
}

/** A sample's position, in its panel's own coordinates. */
export interface Spot {
  /** The panel's ID. */
  panel: string;
  x: number;
  y: number;
}

export interface Probe extends Spot {
  channel: number;
  channels: number;
  place: string;
  value: string;
  parts: Panel[];
  marks: Record<string, Mark[] | undefined>;
}
