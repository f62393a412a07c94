// The races of morphology and segmentation.

import { plainPeer } from "./peer";
import type { RaceEntry } from "./races";

const SIDE = 512;
const SIZE = { width: SIDE, height: SIDE };

function erode(size: number): RaceEntry {
  return {
    name: `Erosion by a ${size}×${size} square, 512×512, 8-bit`,
    job: { op: "erode", params: { element: "square", size }, ...SIZE },
    target: 0.5,
    peer(cv, job) {
      const members = cv.getStructuringElement(cv.MORPH_RECT, new cv.Size(size, size));
      const peer = plainPeer("CV_8U", (_, input, output) => cv.erode(input, output, members));
      return { ...peer(cv, job), scratch: [members] };
    },
  };
}

/** OpenCV rounds the smoothed image to 8 bits, so only most edge pixels can agree. */
function checkEdges(ours: ArrayLike<number>, peer: ArrayLike<number>): void {
  const around = [-SIDE, 0, SIDE].flatMap((down) => [down - 1, down, down + 1]);
  for (const [these, those] of [
    [ours, peer],
    [peer, ours],
  ]) {
    const edges = Array.from(these, (_, i) => i).filter((i) => these[i] > 0);
    const near = edges.filter((i) => around.some((step) => those[i + step] > 0));
    if (!(near.length / edges.length >= 0.9)) throw new Error("The two sets of edges differ.");
  }
}

/** OpenCV numbers the same components in another order. */
function checkComponents(ours: ArrayLike<number>, peer: ArrayLike<number>): void {
  const count = (label: (i: number) => number) =>
    new Set(Array.from(ours, (_, i) => label(i))).size;
  const pairs = count((i) => ours[i] * ours.length + peer[i]);
  if (pairs !== count((i) => ours[i]) || pairs !== count((i) => peer[i])) {
    throw new Error("The two sets of components differ.");
  }
}

export const SHAPE_RACES: RaceEntry[] = [
  erode(3),
  erode(15),
  {
    name: "Canny σ = 2, 512×512, 8-bit",
    job: { op: "canny", params: { sigma: 2, low: 40, high: 100 }, pattern: "noisy discs", ...SIZE },
    target: 0.5,
    peer(cv, job) {
      const smooth = new cv.Mat();
      const peer = plainPeer("CV_8U", (_, input, output) => {
        cv.GaussianBlur(input, smooth, new cv.Size(13, 13), 2, 2, cv.BORDER_REFLECT);
        cv.Canny(smooth, output, 40, 100, 3, true);
      });
      return { ...peer(cv, job), scratch: [smooth] };
    },
    check: checkEdges,
  },
  {
    name: "Labelling of discs, 8-connected, 512×512",
    job: { op: "label", params: { connectivity: 8 }, pattern: "discs", ...SIZE },
    target: 0.5,
    peer: plainPeer("CV_8U", (cv, input, output) =>
      cv.connectedComponents(input, output, 8, cv.CV_32S),
    ),
    check: checkComponents,
  },
];
