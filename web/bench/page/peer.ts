// OpenCV.js's side of a race. It runs on the page's thread with its input already in its own
// memory and all its matrices allocated, so its times hold nothing but the filter.

import type * as OpenCV from "@techstark/opencv-js";
import type { Job } from "./measure";

export type CV = typeof OpenCV;

export interface Peer {
  input: OpenCV.Mat;
  output: OpenCV.Mat;
  /** Its other matrices, to be freed with those two. */
  scratch: OpenCV.Mat[];
  run(): void;
}

/** A peer that is one call from a grey matrix to another. */
export function plainPeer(
  type: "CV_8U" | "CV_32F",
  run: (cv: CV, input: OpenCV.Mat, output: OpenCV.Mat) => void,
) {
  return (cv: CV, { width, height }: Job): Peer => {
    const [input, output] = [new cv.Mat(height, width, cv[type]), new cv.Mat()];
    return { input, output, scratch: [], run: () => run(cv, input, output) };
  };
}

type Gain = (u: number, v: number) => number;

/**
 * H in the packed layout of OpenCV's real DFT, for even P and Q: real and imaginary parts alternate
 * along the rows, and down the first and last columns.
 */
function packedTransfer(cv: CV, P: number, Q: number, gain: Gain): OpenCV.Mat {
  const H = new cv.Mat(P, Q, cv.CV_32F);
  const gains = H.data32F;
  for (let row = 0; row < P; row++) {
    for (let column = 0; column < Q; column++) {
      const isPackedDown = column === 0 || column === Q - 1;
      const u = isPackedDown ? (row + 1) >> 1 : 2 * row < P ? row : row - P;
      gains[row * Q + column] = gain(u, (column + 1) >> 1);
    }
  }
  return H;
}

/** A filter with zero padding, whose H is built beforehand. */
export function frequencyPeer(gain: Gain) {
  return (cv: CV, { height: M, width: N }: Job): Peer => {
    const [input, output] = [new cv.Mat(M, N, cv.CV_32F), new cv.Mat()];
    const H = packedTransfer(cv, 2 * M, 2 * N, gain);
    const padded = cv.Mat.zeros(2 * M, 2 * N, cv.CV_32F);
    const spectrum = new cv.Mat(2 * M, 2 * N, cv.CV_32F);
    const [corner, crop] = [padded, spectrum].map((whole) => whole.roi(new cv.Rect(0, 0, N, M)));
    return {
      input,
      output,
      scratch: [H, corner, crop, padded, spectrum],
      run() {
        input.copyTo(corner);
        cv.dft(padded, spectrum, 0, M);
        cv.multiply(spectrum, H, spectrum);
        cv.dft(spectrum, spectrum, cv.DFT_INVERSE | cv.DFT_SCALE | cv.DFT_REAL_OUTPUT, M);
        crop.copyTo(output);
      },
    };
  };
}
