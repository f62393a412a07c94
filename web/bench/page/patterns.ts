// Inputs with shapes in them, for operations whose work depends on the picture.

type Fill = (data: Float32Array, width: number, height: number) => void;

function byPixel(isWhite: (x: number, y: number, width: number, height: number) => boolean): Fill {
  return (data, width, height) => {
    for (let i = 0; i < data.length; i++) {
      data[i] = isWhite(Math.floor(i / width), i % width, width, height) ? 255 : 0;
    }
  };
}

/** Random discs of 8 to 32 pixels across, some of which touch. They cover about a third. */
const discs: Fill = (data, width, height) => {
  data.fill(0);
  for (let n = 0; n < data.length / 800; n++) {
    const [x, y, r] = [height * Math.random(), width * Math.random(), 4 + 12 * Math.random()];
    for (let row = Math.max(Math.ceil(x - r), 0); row < Math.min(x + r, height); row++) {
      const half = Math.sqrt(r * r - (row - x) ** 2);
      data.fill(255, row * width + Math.max(y - half, 0), row * width + Math.min(y + half, width));
    }
  }
};

export const PATTERNS = {
  discs,
  "noisy discs": (data, width, height) => {
    discs(data, width, height);
    for (let i = 0; i < data.length; i++) data[i] = Math.floor(data[i] / 2 + 80 * Math.random());
  },
  checkerboard: byPixel((x, y) => (x + y) % 2 === 0),
  // Rings of one pixel, each cut at its top left corner and joined there to the next.
  spiral: byPixel((x, y, width, height) => {
    const ring = Math.min(x, y, height - 1 - x, width - 1 - y);
    return (ring % 2 === 0) !== (y === ring && x === ring + 1);
  }),
} satisfies Record<string, Fill>;
