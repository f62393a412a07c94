// The kinds of control. lessons/figure defines and documents each field.

import type { FigureControl } from "../engine/messages";

export type Control = FigureControl;

type Of<Kind extends Control["kind"]> = Extract<Control, { kind: Kind }>;

export type SliderControl = Of<"slider">;
export type ChoiceControl = Of<"choice">;
export type SwitchControl = Of<"switch">;
export type MatrixControl = Of<"matrix">;
export type PointsControl = Of<"points">;
export type StrokesControl = Of<"strokes">;
export type PictureControl = Of<"picture">;
export type PresetsControl = Of<"presets">;
export type ChainControl = Of<"chain">;
export type SourceControl = Of<"source">;
export type SweepControl = Of<"sweep">;

export type ValueControl = Of<"slider" | "choice" | "switch" | "matrix">;
