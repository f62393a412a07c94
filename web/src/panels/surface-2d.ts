// Draws a surface without WebGL, to look as it does with it.

import type { SurfaceContent } from "../engine/frame";
import { COLORS, MESH_LINES } from "./surface-camera";

let image: ImageData | undefined;

/** A pixel for each height from 0 to 255, as bright as `light` of 255. Alpha is the highest byte. */
function shades(light: number): Int32Array {
  const { low, high } = COLORS;
  return Int32Array.from({ length: 256 }, (_, level) => {
    const [r, g, b] = low.map((from, c) => light * (from + (level / 255) * (high[c] - from)) + 0.5);
    return r | (g << 8) | (b << 16) | (0xff << 24);
  });
}

const [FACE, MESH] = [shades(245), shades(200)];

/**
 * The floating horizon: each column of the screen looks along one line of the floor. Walking that
 * line away from the eye, a point shows only if it is above or below all the nearer ones.
 */
export function paintIn2D(
  context: CanvasRenderingContext2D,
  { rows, cols, heights }: SurfaceContent,
  view: number[][],
  side: number,
): void {
  image = image?.width === side ? image : new ImageData(side, side);
  const pixels = new Int32Array(image.data.buffer).fill(0);
  const [[rightByU, rightByV], [upByU, upByV, upByHeight, upAtOrigin]] = view;
  const scale = Math.hypot(rightByU, rightByV);
  const [cos, sin] = [rightByU / scale, rightByV / scale];
  const stride = 4 / side;

  // This runs in a drag, often before it has been optimised, so the inner loop makes no arrays.
  for (let left = 0; left < side; left++) {
    const across = ((2 * left + 1) / side - 1) / scale;
    let [top, bottom, lastMesh] = [-1, -1, -1];
    for (let away = -Math.SQRT2; away < Math.SQRT2; away += stride) {
      // u and v run from −1 to 1.
      const u = across * cos - away * sin;
      const v = across * sin + away * cos;
      if (u < -1 || u > 1 || v < -1 || v > 1) continue;
      const x = ((u + 1) / 2) * (rows - 1);
      const y = ((v + 1) / 2) * (cols - 1);
      const x0 = Math.min(x | 0, rows - 2);
      const y0 = Math.min(y | 0, cols - 2);
      const i = x0 * cols + y0;
      const upper = heights[i] + (y - y0) * (heights[i + 1] - heights[i]);
      const lower = heights[i + cols] + (y - y0) * (heights[i + cols + 1] - heights[i + cols]);
      const level = upper + (x - x0) * (lower - upper);

      const up = upByU * u + upByV * v + (upByHeight * level) / 255 + upAtOrigin;
      const row = Math.min(Math.max((((1 - up) * side) / 2) | 0, 0), side - 1);
      const mesh = (((u + 1) * MESH_LINES) | 0) * 100 + (((v + 1) * MESH_LINES) | 0);
      const shade = (mesh === lastMesh ? FACE : MESH)[level | 0];
      lastMesh = mesh;
      if (top < 0) {
        top = row + 1;
        bottom = row;
      }
      while (top > row) pixels[--top * side + left] = shade;
      while (bottom < row) pixels[++bottom * side + left] = shade;
    }
  }
  context.putImageData(image, 0, 0);
}
