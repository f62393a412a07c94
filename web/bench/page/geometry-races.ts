// The races of resizing and rotation.

import { checkAgreement } from "./measure";
import { plainPeer } from "./peer";
import type { RaceEntry } from "./races";

const SIDE = 512;
const SIZE = { width: SIDE, height: SIDE };
const DEGREES = 30;

function resize(method: "bilinear" | "bicubic", side: number): RaceEntry {
  return {
    name: `Resize, ${method}, 512×512 to ${side}×${side}, float`,
    job: { op: "resize", params: { rows: side, columns: side, method, a: -0.75 }, ...SIZE },
    target: 0.5,
    peer: plainPeer("CV_32F", (cv, input, output) => {
      const flag = method === "bilinear" ? cv.INTER_LINEAR : cv.INTER_CUBIC;
      cv.resize(input, output, new cv.Size(side, side), 0, 0, flag);
    }),
    // OpenCV holds its positions in 32-bit floats.
    check: (ours, peer) => checkAgreement(ours, peer, 0.05),
  };
}

export const GEOMETRY_RACES: RaceEntry[] = [
  resize("bilinear", 768),
  resize("bilinear", 300),
  resize("bicubic", 768),
  {
    name: `Rotation by ${DEGREES}°, bilinear, 512×512, float`,
    job: { op: "rotate", params: { degrees: DEGREES }, ...SIZE },
    target: 0.5,
    peer(cv, job) {
      const middle = (SIDE - 1) / 2;
      const matrix = cv.getRotationMatrix2D(new cv.Point(middle, middle), DEGREES, 1);
      const peer = plainPeer("CV_32F", (_, input, output) =>
        cv.warpAffine(input, output, matrix, new cv.Size(SIDE, SIDE)),
      );
      return { ...peer(cv, job), scratch: [matrix] };
    },
    // OpenCV rounds each of a position's two coordinates to 1/32 of a pixel.
    check: (ours, peer) => checkAgreement(ours, peer, 255 / 30),
  },
];
