// How long a verdict takes, from two files to the answer.

import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { openLab, QUIET_PAGE } from "./lab";
import { milliseconds, type Table } from "./table";

const SIDE = 512;
const LIMIT_MS = 1000;

interface Step {
  op: string;
  params: object;
}

interface Case {
  name: string;
  channels: number;
  chain: Step[];
  /** What the student's program computes. */
  program: Step[];
  verdict: string;
}

const step = (op: string, params: object = {}): Step => ({ op, params });
const gaussian = [step("gaussian", { sigma: 2 })];
const lowpass = [step("lowpass", { shape: "butterworth", d0: 60 })];
const three = [step("median", { size: 3 }), ...gaussian, step("unsharp", { k: 1.5, size: 5 })];
const unrelated = [step("median", { size: 7 })];

const CASES: Case[] = [
  {
    name: "Gaussian, right with another border",
    channels: 1,
    chain: gaussian,
    program: [step("gaussian", { sigma: 2, border: "reflect" })],
    verdict: "right",
  },
  {
    name: "Gaussian, wrong σ and another border",
    channels: 1,
    chain: gaussian,
    program: [step("gaussian", { sigma: 2.6, border: "reflect" })],
    verdict: "wrong",
  },
  ...[1, 3].flatMap((channels) =>
    Object.entries({ Gaussian: gaussian, "Low-pass": lowpass, "Three steps": three }).map(
      ([name, chain]) => ({
        name: `${name}${channels === 3 ? " in colour" : ""}, nothing fits`,
        channels,
        chain,
        program: unrelated,
        verdict: "wrong",
      }),
    ),
  ),
];

/** Runs in the page. The picture is a sample photograph, and both files are PNGs. */
async function timeVerdict({
  channels,
  chain,
  program,
  side,
  photo,
}: Case & { side: number; photo: number[] }) {
  const { check, decode, run } = window.pixelwave;
  const context = new OffscreenCanvas(side, side).getContext(
    "2d",
  ) as OffscreenCanvasRenderingContext2D;
  context.drawImage(await createImageBitmap(new Blob([new Uint8Array(photo)])), 0, 0, side, side);
  const input = await context.canvas.convertToBlob();
  let image: Parameters<typeof run>[2] = await decode(input);
  for (const { op, params } of program) image = await run(op, params, image);
  const pixels = new ImageData(side, side);
  const plane = side * side;
  for (let i = 0; i < 4 * plane; i++) {
    pixels.data[i] = i % 4 === 3 ? 255 : image.data[((i % 4) % channels) * plane + (i >> 2)];
  }
  context.putImageData(pixels, 0, 0);
  const output = await context.canvas.convertToBlob();
  const times: number[] = [];
  let verdict = "";
  for (let i = 0; i < 3; i++) {
    const start = performance.now();
    ({ verdict } = await check(chain, input, output));
    times.push(performance.now() - start);
  }
  return { verdict, first: times[0], median: times.toSorted((a, b) => a - b)[1] };
}

export async function check(page: Page): Promise<Table> {
  await openLab(page, QUIET_PAGE);
  const rows = [];
  for (const one of CASES) {
    const sample = one.channels === 1 ? "camera.png" : "coffee.jpg";
    const photo = [...readFileSync(`../lessons/samples/${sample}`)];
    const { verdict, first, median } = await page.evaluate(timeVerdict, {
      ...one,
      side: SIDE,
      photo,
    });
    rows.push({
      cells: [one.name, verdict, milliseconds(first), milliseconds(median), "under 1 s"],
      met: verdict === one.verdict && Math.max(first, median) < LIMIT_MS,
    });
  }
  return {
    title: `A verdict on ${SIDE}×${SIDE}`,
    head: ["Case", "Verdict", "First", "Median of 3", "Target"],
    rows,
  };
}
