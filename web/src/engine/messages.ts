// Code generated from the Go by "make types". DO NOT EDIT.
// A type is named after its package, where it is documented: RenderFrame is render.Frame.

export const MAX_FILE_BYTES = 200000000;
export const MAX_PICTURE_SIDE = 2048;
export const MAX_PIXELS = 100000000;
export const MAX_SEED = 999999;
export const MOST_PROBLEMS = 60;
export const MOST_STEPS = 16;

/** The methods of lessons.Lab. */
export interface Calls {
  "check": { request: LessonsCheckRequest; answer: string };
  "code": { request: LessonsCodeRequest; answer: string };
  "draw": { request: LessonsDrawRequest; answer: RenderFrame };
  "formulaNames": { request: {  }; answer: LessonsNameGroup[] };
  "joinChain": { request: { steps: FigureEditedStep[]; }; answer: LessonsEditedChain };
  "judgeCell": { request: LessonsCellRequest; answer: LessonsJudgedCell };
  "judgeGuess": { request: LessonsGuessRequest; answer: LessonsJudgedGuess };
  "mark": { request: LessonsMarkRequest; answer: PracticeMarked };
  "pose": { request: PracticeRef; answer: PracticePosed };
  "press": { request: LessonsPressRequest; answer: FigureSettings };
  "readChain": { request: { text: string; }; answer: LessonsEditedChain };
  "readFormula": { request: LessonsFormulaRequest; answer: FigureTyped };
  "readMatrix": { request: LessonsMatrixRequest; answer: string };
  "save": { request: LessonsSaveRequest; answer: Uint8Array<ArrayBuffer> };
  "settle": { request: LessonsSettleRequest; answer: LessonsSettled };
  "toolbox": { request: { top: number; }; answer: ChainTool[] };
  "worksheet": { request: LessonsWorksheetRequest; answer: PracticeRef[] };
}

/** The methods in wasm/, which carry whole images. */
export type ImageMethod =
  | "checkArithmetic"
  | "checkOutput"
  | "decode"
  | "decodePixels"
  | "evaluate"
  | "operations"
  | "run"
  | "script"
  | "setFile"
  | "setPicture";

export interface CatalogueBlock {
  html: string;
  figure: string;
}

export interface CatalogueCatalogue {
  chapters: CatalogueChapterEntry[];
  samples: SamplesSample[];
}

export interface CatalogueChapterEntry {
  title: string;
  lessons: CatalogueLessonEntry[];
}

export interface CatalogueFigureEntry {
  id: string;
  title: string;
  controls: FigureControl[];
  tries: FigureTry[];
  defaults: FigureSettings;
  columns: number;
  aspect: number;
  outline: RenderFrame;
  chains: Record<string, FigureEditedStep[]>;
}

export interface CatalogueFormulaGroup {
  chapter: string;
  lesson: string;
  title: string;
  formulas: CatalogueNamedFormula[];
}

export type CatalogueGlossary = CatalogueGlossaryEntry[];

export interface CatalogueGlossaryEntry {
  term: string;
  html: string;
  lessons: string[];
}

export interface CatalogueLessonEntry {
  id: string;
  title: string;
  goal: string;
  terms: string[];
  figures: Record<string, string>;
}

export interface CatalogueNamedFormula {
  name: string;
  html: string;
}

export interface CataloguePage {
  id: string;
  title: string;
  goal: string;
  topic: string;
  blocks: CatalogueBlock[];
  figures: CatalogueFigureEntry[];
}

export interface CatalogueSyllabus {
  exercises: Record<string, CatalogueTask[]>;
  challenges: CatalogueTask[];
  enhancement: Record<string, string[]>;
}

export interface CatalogueTask {
  lesson: string;
  id: string;
  title: string;
  link: string;
}

export interface ChainField {
  control: FigureControl;
  kind: OpsKind;
  default: string;
  typed: { min: number; max: number; step: number; };
}

export interface ChainTool {
  id: string;
  title: string;
  group: string;
  summary: string;
  start: string;
  step: FigureEditedStep;
  fields: ChainField[];
}

export interface FigureAxis {
  label: string;
  min: number;
  max: number;
  ticks: FigureTick[];
}

export interface FigureButton {
  label: string;
}

export interface FigureChain {
  id: string;
  label: string;
  default: string;
  selection: string;
  when: FigureCondition;
}

export type FigureChannels =
  | "color"
  | "either"
  | "";

export interface FigureChoice {
  id: string;
  label: string;
  options: FigureOption[];
  default: string;
  when: FigureCondition;
}

export interface FigureCondition {
  control: string;
  values: string[];
}

export type FigureControl =
  | ({ kind: "button" } & FigureButton)
  | ({ kind: "chain" } & FigureChain)
  | ({ kind: "choice" } & FigureChoice)
  | ({ kind: "matrix" } & FigureMatrix)
  | ({ kind: "picture" } & FigurePicture)
  | ({ kind: "points" } & FigurePoints)
  | ({ kind: "presets" } & FigurePresets)
  | ({ kind: "slider" } & FigureSlider)
  | ({ kind: "source" } & FigureSource)
  | ({ kind: "strokes" } & FigureStrokes)
  | ({ kind: "sweep" } & FigureSweep)
  | ({ kind: "switch" } & FigureSwitch)
  | ({ kind: "values" } & FigureValues);

export interface FigureEditedStep {
  op: string;
  isOff: boolean;
  params: Record<string, string>;
  values: Record<string, unknown>;
}

export interface FigureFinding {
  label: string;
  text: string;
  fixes: FigureFix[];
  button: string;
  set: FigureSettings;
  link: string;
  linkLabel: string;
}

export interface FigureFix {
  language: string;
  code: string;
}

export interface FigureGuess {
  text: string;
  value: number;
  x: number;
  y: number;
  within: number;
  right: boolean;
  why: string;
}

export interface FigureHandle {
  shape: FigureShape;
  x: string;
  y: string;
  radius: string;
  list: string;
  scaleX: number;
  scaleY: number;
  margin: number;
}

export type FigureInk =
  | ""
  | "blue"
  | "green"
  | "muted"
  | "red"
  | "second"
  | "third";

export interface FigureMark {
  shape: FigureShape;
  x: number;
  y: number;
  x2: number;
  y2: number;
  radius: number;
  label: string;
  ink: FigureInk;
}

export interface FigureMatrix {
  id: string;
  label: string;
  default: number[][];
  min: number;
  max: number;
  whole: boolean;
  maxRows: number;
  maxCols: number;
  rowLabels: string[];
  colLabels: string[];
  when: FigureCondition;
}

export interface FigureNamedSlider {
  slider: FigureSlider;
  range: string;
}

export interface FigureOption {
  value: string;
  label: string;
}

export interface FigurePicture {
  id: string;
  label: string;
  default: string;
  none: string;
  channels: FigureChannels;
  maxSide: number;
  when: FigureCondition;
}

export interface FigurePoint {
  x: number;
  y: number;
}

export interface FigurePoints {
  id: string;
  label: string;
  xLabel: string;
  yLabel: string;
  default: FigurePoint[];
  min: FigurePoint;
  max: FigurePoint;
  step: number;
  limit: number;
  when: FigureCondition;
}

export type FigurePrediction =
  | ""
  | "number"
  | "place";

export interface FigurePreset {
  label: string;
  set: FigureSettings;
}

export interface FigurePresets {
  label: string;
  options: FigurePreset[];
}

export interface FigureProblem {
  message: string;
  line: number;
  start: number;
  end: number;
  fix: string;
}

export interface FigureReadout {
  id: string;
  label: string;
  value: string;
}

export interface FigureScore {
  challenge: string;
  psnr: number;
  passed: boolean;
}

export type FigureSettings = Record<string, string>;

export type FigureShape =
  | "arrow"
  | "atX"
  | "atY"
  | "box"
  | "caption"
  | "dot"
  | "ring"
  | "segment"
  | "brush"
  | "cells"
  | "dots";

export interface FigureSlider {
  id: string;
  label: string;
  unit: string;
  min: number;
  max: number;
  step: number;
  default: number;
  log: boolean;
  play: boolean;
  when: FigureCondition;
}

export interface FigureSource {
  id: string;
  label: string;
  default: string;
  when: FigureCondition;
}

export interface FigureStrokes {
  id: string;
  label: string;
  default: string;
  when: FigureCondition;
}

export type FigureStyle =
  | "arrows"
  | "bars"
  | "dots"
  | ""
  | "stems"
  | "steps";

export interface FigureSweep {
  id: string;
  label: string;
  chain: string;
}

export interface FigureSwitch {
  id: string;
  label: string;
  default: boolean;
  slip: boolean;
  when: FigureCondition;
}

export interface FigureTick {
  at: number;
  label: string;
}

export interface FigureTry {
  id: string;
  ask: string;
  do: string;
  see: string;
  from: FigureSettings;
  set: FigureSettings;
  by: FigurePrediction;
  unit: string;
  on: string;
  guesses: FigureGuess[];
}

export interface FigureTyped {
  source: string;
  math: FormulaMath[];
  problem: FigureProblem;
  old: boolean;
  sliders: FigureNamedSlider[];
  program: string;
}

export interface FigureValues {
  id: string;
  default: string;
}

export interface FormulaMath {
  tag: string;
  text: string;
  class: string;
  children: FormulaMath[];
}

export interface LessonsCellRequest {
  lesson: string;
  figure: string;
  settings: FigureSettings;
  hurried: boolean;
  panel: string;
  x: number;
  y: number;
  typed: string;
}

export interface LessonsCheckRequest {
  lesson: string;
  control: string;
  text: string;
}

export interface LessonsCodeRequest {
  lesson: string;
  figure: string;
  settings: FigureSettings;
  hurried: boolean;
  language: string;
}

export interface LessonsDrawRequest {
  lesson: string;
  figure: string;
  settings: FigureSettings;
  hurried: boolean;
  screen: RenderScreen;
  explain: boolean;
  channel: number;
}

export interface LessonsEditedChain {
  text: string;
  steps: FigureEditedStep[];
}

export interface LessonsFormulaName {
  name: string;
  params: string;
  summary: string;
  start: string;
  choices: Record<string, string[]>;
}

export interface LessonsFormulaRequest {
  source: string;
  given: string[];
}

export interface LessonsGuessRequest {
  lesson: string;
  figure: string;
  prompt: string;
  typed: string;
  x: number;
  y: number;
}

export interface LessonsJudgedCell {
  right: boolean;
  remark: string;
}

export interface LessonsJudgedGuess {
  guess: (FigureGuess | null);
}

export interface LessonsMarkRequest {
  lesson: string;
  exercise: string;
  seed: number;
  typed: string[];
}

export interface LessonsMatrixRequest {
  lesson: string;
  control: string;
  text: string;
  cells: string[][];
  row: number;
  col: number;
}

export interface LessonsMissingPicture {
  need: string;
}

export interface LessonsNameGroup {
  title: string;
  operations: boolean;
  entries: LessonsFormulaName[];
}

export interface LessonsPressRequest {
  lesson: string;
  figure: string;
  settings: FigureSettings;
  hurried: boolean;
  control: number;
}

export interface LessonsSaveRequest {
  lesson: string;
  figure: string;
  settings: FigureSettings;
  hurried: boolean;
  panel: string;
  bits: number;
  format: string;
}

export interface LessonsSettleRequest {
  lesson: string;
  settings: FigureSettings;
}

export interface LessonsSettled {
  settings: FigureSettings;
  notices: string[];
}

export interface LessonsWorksheetRequest {
  lessons: string[];
  exercises: string[];
  count: number;
  seed: number;
}

export type OpsKind =
  | "boolean"
  | "choice"
  | "integer"
  | "list"
  | "matrix"
  | "number"
  | "text";

export interface PracticeDiagnosis {
  says: string;
  see: PracticeLink;
}

export interface PracticeField {
  label: string;
  unit: string;
  hint: string;
  options: string[];
  isList: boolean;
  answer: string;
  names: string[];
  allowed: string[];
  withheld: string[];
}

export interface PracticeLink {
  lesson: string;
  figure: string;
}

export interface PracticeMarked {
  outcome: ProblemOutcome;
  fields: ProblemRemark[];
  diagnoses: PracticeDiagnosis[];
}

export interface PracticePosed {
  lesson: string;
  exercise: string;
  seed: number;
  title: string;
  question: string;
  given: RenderPanel[];
  columns: number;
  descriptions: string[];
  fields: PracticeField[];
  solution: string[];
  working: RenderPanel[];
  see: PracticeLink;
}

export interface PracticeRef {
  lesson: string;
  exercise: string;
  seed: number;
}

export type ProblemOutcome =
  | "right"
  | "unreadable"
  | "wrong";

export interface ProblemRemark {
  outcome: ProblemOutcome;
  note: string;
}

export interface RenderArea {
  x: number;
  y: number;
  rows: number;
  cols: number;
}

export type RenderContent =
  | ({ kind: "editor" } & RenderEditor)
  | ({ kind: "formula" } & RenderFormula)
  | ({ kind: "grid" } & RenderGrid)
  | ({ kind: "image" } & RenderImage)
  | ({ kind: "pending" } & RenderPending)
  | ({ kind: "plot" } & RenderPlot)
  | ({ kind: "surface" } & RenderSurface)
  | ({ kind: "table" } & RenderTable)
  | ({ kind: "verdict" } & RenderVerdict);

export interface RenderEditor {
  control: string;
}

export interface RenderFormula {
  lines: string[];
}

export interface RenderFrame {
  panels: RenderPanel[];
  readouts: FigureReadout[];
  notices: string[];
  minZoom: number;
  maxZoom: number;
  draft: boolean;
  hasCode: boolean;
  sheet: boolean;
  score: (FigureScore | null);
  typed: (FigureTyped | null);
  top: number;
  probe: (RenderProbe | null);
}

export interface RenderGrid {
  cells: string[][];
  corner: string;
  rowLabels: string[];
  colLabels: string[];
  fills: string[];
  blanks: number[];
  board: boolean;
}

export interface RenderImage {
  rows: number;
  cols: number;
  channels: number;
  originX: number;
  originY: number;
  bins: boolean;
  base: RenderArea;
  visible: RenderArea;
  display: string;
  range: string;
  description: string;
  tile: RenderTile;
}

export interface RenderPanel {
  id: string;
  title: string;
  note: string;
  main: boolean;
  slip: boolean;
  tall: boolean;
  span: number;
  probeable: boolean;
  marks: FigureMark[];
  handles: FigureHandle[];
  content: RenderContent;
}

export interface RenderPending {
  awaits: string;
  square: boolean;
}

export interface RenderPlot {
  x: FigureAxis;
  y: FigureAxis;
  series: RenderSeries[];
  square: boolean;
  description: string;
}

export interface RenderProbe {
  panel: string;
  x: number;
  y: number;
  channel: number;
  channels: number;
  place: string;
  value: string;
  parts: RenderPanel[];
  marks: Record<string, FigureMark[]>;
}

export interface RenderScreen {
  sizes: RenderSize[];
  side: number;
  density: number;
  held: string[];
}

export interface RenderSeries {
  label: string;
  style: FigureStyle;
  ink: FigureInk;
  x: number[];
  y: number[];
}

export interface RenderSize {
  width: number;
  height: number;
}

export interface RenderSurface {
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

export interface RenderTable {
  head: string[];
  rows: string[][];
}

export interface RenderTile {
  key: string;
  x: number;
  y: number;
  rows: number;
  cols: number;
  factor: number;
  pixels: Uint8Array<ArrayBuffer>;
  cells: string[];
}

export interface RenderVerdict {
  outcome: string;
  headline: string;
  findings: FigureFinding[];
  remarks: string[];
}

export interface SamplesSample {
  id: string;
  title: string;
  file: string;
  credit: string;
}
