// The races against OpenCV.js. To add one, add an entry to RACES.

import { GEOMETRY_RACES } from "./geometry-races";
import { checkAgreement, type Job } from "./measure";
import { type CV, frequencyPeer, type Peer, plainPeer } from "./peer";
import { SHAPE_RACES } from "./shape-races";

export interface RaceEntry {
  name: string;
  job: Job;
  /** How many times as fast as OpenCV.js the lab must be. */
  target: number;
  peer(cv: CV, job: Job): Peer;
  /** Throws unless the results agree. By default they must, to 0.01 of a level. */
  check?(ours: ArrayLike<number>, peer: ArrayLike<number>): void;
}

const D0 = 60;
const ORDER = 2;

/** H by the square of D/D0. */
const LOWPASSES = {
  Ideal: (q2: number) => Number(q2 <= 1),
  Butterworth: (q2: number) => 1 / (1 + q2 ** ORDER),
  Gaussian: (q2: number) => Math.exp(-q2 / 2),
};

function lowpass(shape: keyof typeof LOWPASSES, width: number, height: number, target: number) {
  const params = { shape: shape.toLowerCase(), d0: D0, order: ORDER };
  return {
    name: `${shape} low-pass, ${width}×${height}`,
    job: { op: "lowpass", params, width, height },
    target,
    peer: frequencyPeer((u, v) => LOWPASSES[shape]((u * u + v * v) / D0 ** 2)),
  };
}

const NOTCH = {
  shape: "butterworth",
  d0: 10,
  order: ORDER,
  centers: [
    [40, 40],
    [40, -40],
  ],
};

function notchGain(u: number, v: number): number {
  const factors = NOTCH.centers.map(([a, b]) => {
    const distances = Math.hypot(u - a, v - b) * Math.hypot(u + a, v + b);
    return 1 / (1 + (NOTCH.d0 ** 2 / distances) ** ORDER);
  });
  return factors[0] * factors[1];
}

function median(size: number, target: number): RaceEntry {
  return {
    name: `Median ${size}×${size}, 512×512, 8-bit`,
    job: { op: "median", params: { size }, width: 512, height: 512 },
    target,
    peer: plainPeer("CV_8U", (cv, input, output) => cv.medianBlur(input, output, size)),
  };
}

/** What the figures are measured by. */
export const YARDSTICK = lowpass("Butterworth", 512, 512, 3);

export const RACES: RaceEntry[] = [
  ...(["Ideal", "Butterworth", "Gaussian"] as const).flatMap((shape) => [
    lowpass(shape, 512, 512, 3),
    lowpass(shape, 466, 540, 3),
    lowpass(shape, 509, 509, 12),
  ]),
  {
    name: "Butterworth notch, two centres, 512×512",
    job: { op: "notch", params: NOTCH, width: 512, height: 512 },
    target: 2,
    peer: frequencyPeer(notchGain),
  },
  {
    name: "Gaussian σ = 3, 1024×1024 float",
    job: { op: "gaussian", params: { sigma: 3 }, width: 1024, height: 1024, fractional: true },
    target: 1.2,
    peer: plainPeer("CV_32F", (cv, input, output) =>
      cv.GaussianBlur(input, output, new cv.Size(19, 19), 3, 3, cv.BORDER_REPLICATE),
    ),
  },
  median(3, 1),
  median(15, 1.5),
  {
    name: "Bilateral, diameter 9, 512×512, 8-bit",
    job: { op: "bilateral", params: { size: 9, sigma: 3, range: 40 }, width: 512, height: 512 },
    target: 1,
    peer: plainPeer("CV_8U", (cv, input, output) =>
      cv.bilateralFilter(input, output, 9, 40, 3, cv.BORDER_REPLICATE),
    ),
    check: (ours, peer) => checkAgreement(ours, peer, 1),
  },
  ...GEOMETRY_RACES,
  {
    name: "CLAHE, 8×8 tiles, 512×512, 8-bit",
    job: { op: "clahe", params: { tiles: 8, limit: 2 }, width: 512, height: 512 },
    target: 0.5,
    peer(cv, job) {
      const clahe = new cv.CLAHE(2, new cv.Size(8, 8));
      return plainPeer("CV_8U", (_, input, output) => clahe.apply(input, output))(cv, job);
    },
    check: (ours, peer) => checkAgreement(ours, peer, 1),
  },
  ...SHAPE_RACES,
];
