import { useLayoutEffect, useRef } from "preact/hooks";
import type { ImageContent } from "../engine/frame";
import { dragging } from "../state/dragging";
import { useStore } from "../state/store";
import { plain } from "../ui/Rich";
import type { Size } from "../ui/size";
import type { Space } from "./space";
import { colorAt, imageDataOf } from "./tile";

/** The largest size at which the part in view fits a stage. */
export function fit({ visible }: ImageContent, stage: Size): Size {
  const scale = Math.min(stage.width / visible.cols, stage.height / visible.rows);
  return { width: visible.cols * scale, height: visible.rows * scale };
}

/** From this many device pixels to a sample, samples are drawn as sharp squares. */
const UNSMOOTHED_FROM = 1.5;

/**
 * A canvas gets new memory whenever its size changes, which is slow. So in a drag it only grows, and
 * by more than it must. What the tile leaves over lies outside the picture's frame.
 */
function roomFor(samples: number, room: number): number {
  return samples <= room ? room : Math.ceil(1.15 * samples);
}

interface PictureProps {
  title: string;
  image: ImageContent;
  space: Space;
}

/** The engine's bytes on a canvas of their own size, which the browser places and scales. */
export function Picture({ title, image, space }: PictureProps) {
  const { tile, visible } = image;
  const canvas = useRef<HTMLCanvasElement>(null);
  // A poster's tile is an image file, and may be coarser than the screen.
  const file = "file" in tile ? `assets/tiles/${tile.file}` : undefined;
  const isDragged = useStore(dragging);
  const room = useRef({ rows: tile.rows, cols: tile.cols }).current;
  for (const side of ["rows", "cols"] as const)
    room[side] = isDragged && !file ? roomFor(tile[side], room[side]) : tile[side];
  useLayoutEffect(() => {
    const element = canvas.current;
    const paint = () => element?.getContext("2d")?.putImageData(imageDataOf(tile), 0, 0);
    paint();
    element?.addEventListener("contextrestored", paint);
    return () => element?.removeEventListener("contextrestored", paint);
  }, [tile.key, room.rows, room.cols]);

  const sample = space.unit * tile.factor;
  const label = `${plain(title)}: ${image.description}. ${plain(image.range)}. ${plain(image.display)}.`;
  const isSharp = sample * devicePixelRatio >= UNSMOOTHED_FROM && !(file && tile.factor > 1);
  const style = {
    left: `${(tile.y - visible.y) * space.unit}px`,
    top: `${(tile.x - visible.x) * space.unit}px`,
    width: `${room.cols * sample}px`,
    height: `${room.rows * sample}px`,
    imageRendering: isSharp ? "pixelated" : "auto",
  };
  return (
    <div class="clip">
      {file ? (
        <img src={file} alt={label} style={style} />
      ) : (
        <canvas
          ref={canvas}
          width={room.cols}
          height={room.rows}
          role="img"
          aria-label={label}
          style={style}
        />
      )}
    </div>
  );
}

/** The value of each sample, written in it in black or white. */
export function CellValues({ image, space }: Omit<PictureProps, "title">) {
  const { tile } = image;
  if (tile.cells.length === 0) return null;
  const longest = Math.max(
    2,
    ...tile.cells.flatMap((cell) => cell.split("\n").map((line) => line.length)),
  );
  const size = Math.min(
    space.unit / (0.58 * longest + 0.3),
    space.unit / (image.channels + 0.8),
    16,
  );
  return (
    <g class="cell-values" font-size={size}>
      {tile.cells.flatMap((cell, i) => {
        const [x, y] = [tile.x + Math.floor(i / tile.cols), tile.y + (i % tile.cols)];
        const [left, top] = space.toScreen(x - image.originX, y - image.originY);
        const [r, g, b] = colorAt(tile, i);
        return cell.split("\n").map((line, n, lines) => (
          <text
            key={`${i} ${n}`}
            x={left}
            y={top + size * (n - lines.length / 2 + 0.85)}
            fill={inkOn(r, g, b)}
          >
            {line}
          </text>
        ));
      })}
    </g>
  );
}

/** Black or white, whichever contrasts more with a colour; they tie at a relative luminance of 0.179. */
export function inkOn(r: number, g: number, b: number): string {
  const linear = (level: number) => ((level / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) > 0.179 ? "#000" : "#fff";
}
