// make profile [ARGS='notch lowpass/shapes']: the engine's processor time for a move of each
// slider, and the functions that take it. It runs the wasm under Node and counts processor time,
// not the clock's, so it works on a busy machine. The page's share is not included.

import { readFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { setFlagsFromString } from "node:v8";
import { runInThisContext } from "node:vm";
import { GO_OUTPUT } from "../build/files";
import type { SliderControl } from "../src/course/controls";
import { snap } from "../src/ui/numbers";
import { costliest } from "./costliest";
import { median } from "./page/measure";
import { TIMED_STOPS, WARM_UP_STOPS } from "./page/stops";
import { CONTENT, catalogue, type Sliding, slidingFigures } from "./sliders";

declare const Go: new () => {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
};
declare function pixelwaveCall(
  method: string,
  message: object,
): { value?: unknown; json?: Uint8Array; error?: { message: string } };
declare function pixelwaveCollect(): void;

/** Panels as large as they usually are on a laptop. */
const SCREEN = { side: 280, density: 1 };
/** The costliest functions are listed only for so many figures. */
const FEW = 8;

async function startEngine(): Promise<void> {
  // Otherwise the optimiser's threads would add to the processor time.
  for (const flag of ["--no-liftoff", "--no-wasm-tier-up", "--wasm-lazy-compilation"])
    setFlagsFromString(flag);
  runInThisContext(readFileSync(`${GO_OUTPUT}/wasm_exec.js`, "utf8"));
  const go = new Go();
  const wasm = readFileSync(`${GO_OUTPUT}/profile.wasm`);
  void go.run((await WebAssembly.instantiate(wasm, go.importObject)).instance);
}

function call(method: string, message: object) {
  const reply = pixelwaveCall(method, message);
  if (reply.error) throw new Error(reply.error.message);
  return reply;
}

function supply(name: string): void {
  const file = catalogue().samples.find(({ id }) => id === name)?.file;
  const bytes = new Uint8Array(readFileSync(`${CONTENT}/assets/samples/${file}`));
  call("setPicture", { name, image: call("decode", { bytes, maxSide: 0 }).value });
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

let held: string[] = [];

/** Draws a frame of a drag, and returns the milliseconds that it took. */
function draw(figure: Sliding, settings: object): number {
  const names = { lesson: figure.lesson, figure: figure.spec.id };
  const start = processorTime();
  const { json } = call("draw", { ...names, settings, hurried: true, screen: { ...SCREEN, held } });
  const time = processorTime() - start;
  pixelwaveCollect();
  const answer = JSON.parse(new TextDecoder().decode(json));
  if (answer.need) {
    supply(answer.need);
    return draw(figure, settings);
  }
  const panels: { content: { tile?: { key: string } } }[] = answer.panels;
  held = panels.flatMap(({ content }) => content.tile?.key ?? []);
  return time;
}

function drag(figure: Sliding, slider: SliderControl, stops: number[]): number[] {
  const { id, min, max, log, when } = slider;
  const isEnabled = !when.control || when.values.includes(figure.spec.defaults[when.control]);
  const enabling = isEnabled ? {} : { [when.control]: when.values[0] };
  return stops.map((share) => {
    const value = snap(log ? min * (max / min) ** share : min + (max - min) * share, slider);
    return draw(figure, { ...enabling, [id]: String(value) });
  });
}

const figures = slidingFigures(process.argv.slice(2));
await startEngine();
const inspector = new Session();
inspector.connect();
await inspector.post("Profiler.enable");
await inspector.post("Profiler.setSamplingInterval", { interval: 500 });
for (const figure of figures) {
  const times = figure.sliders.map((slider) => {
    drag(figure, slider, WARM_UP_STOPS);
    return `${slider.id} ${median(drag(figure, slider, TIMED_STOPS)).toFixed(1)} ms`;
  });
  console.log(`${figure.name}: ${times.join(", ")}`);
  if (figures.length > FEW) continue;
  await inspector.post("Profiler.start");
  for (const slider of figure.sliders) drag(figure, slider, [...TIMED_STOPS, ...TIMED_STOPS]);
  console.log(costliest((await inspector.post("Profiler.stop")).profile));
}
