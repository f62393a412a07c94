"""CLAHE, HSI, YCbCr, colour maps and halftones."""
import numpy as np

from operations import gray, levels, per_plane, whole_image

CALLS = [
    ("clahe", {"tiles": 2, "limit": 40}),
    ("clahe", {"tiles": 1}, "sixteen-bit"),
    ("to-hsi", {}, "color"),
    ("from-hsi", {}, "color"),
    ("to-ycbcr", {}, "color"),
    ("from-ycbcr", {}, "color"),
    ("color-map", {"map": "rainbow", "slices": 5}),
    ("ordered-dither", {}),
    ("error-diffusion", {}),
]

MAPS = {
    "viridis": [[68, 1, 84], [71, 45, 123], [59, 82, 139], [44, 114, 142], [33, 145, 140],
                [40, 174, 128], [94, 201, 98], [173, 220, 48], [253, 231, 37]],
    "hot": [[0, 0, 0], [85, 0, 0], [170, 0, 0], [255, 0, 0], [255, 85, 0],
            [255, 170, 0], [255, 255, 0], [255, 255, 128], [255, 255, 255]],
    "rainbow": [[0, 0, 128], [0, 0, 255], [0, 128, 255], [0, 255, 255], [128, 255, 128],
                [255, 255, 0], [255, 128, 0], [255, 0, 0], [128, 0, 0]],
}


def clipped_curve(tile, top, limit):
    counts = np.bincount(tile.ravel(), minlength=top + 1)
    if limit > 0:
        counts = np.minimum(counts, max(int(min(limit * tile.size / (top + 1), tile.size)), 1))
        each, rest = divmod(tile.size - counts.sum(), top + 1)
        counts += each
        if rest:
            counts[np.arange(rest) * ((top + 1) // rest)] += 1
    return top * np.cumsum(counts) / tile.size


@per_plane
def clahe(f, top, tiles=8, limit=2):
    r = levels(f, top)
    (M, N), uneven = r.shape, any(n % tiles for n in r.shape)
    m, n = M // tiles + uneven, N // tiles + uneven
    padded = np.pad(r, ((0, tiles * m - M), (0, tiles * n - N)), "reflect")
    # Each tile's weight falls from 1 at its centre to 0 at the next centre.
    x, y = np.clip(np.indices(r.shape) / np.reshape([m, n], (2, 1, 1)) - 0.5, 0, tiles - 1)
    g = np.zeros(r.shape)
    for i, j in np.ndindex(tiles, tiles):
        curve = clipped_curve(padded[i * m:(i + 1) * m, j * n:(j + 1) * n], top, limit)
        g += np.maximum(1 - abs(x - i), 0) * np.maximum(1 - abs(y - j), 0) * curve[r]
    return g


@whole_image
def to_hsi(f, top):
    r, g, b = f
    intensity, root = f.sum(0) / 3, np.sqrt((r - g) ** 2 + (r - b) * (g - b))
    cosine = np.divide(((r - g) + (r - b)) / 2, root, out=np.ones_like(r), where=root > 0)
    turns = np.arccos(np.clip(cosine, -1, 1)) / (2 * np.pi)
    ratio = np.divide(f.min(0), intensity, out=np.ones_like(r), where=intensity > 0)
    return np.stack([top * np.where(b <= g, turns, 1 - turns), top * (1 - ratio), intensity])


@whole_image
def from_hsi(f, top):
    sector, degrees = np.divmod(360 * f[0] / top, 120)
    h, s, intensity = np.radians(degrees), f[1] / top, f[2]
    behind, opposite = intensity * (1 + s * np.cos(h) / np.cos(np.pi / 3 - h)), intensity * (1 - s)
    three = [behind, 3 * intensity - behind - opposite, opposite]
    return np.stack([np.choose(((c - sector) % 3).astype(int), three) for c in range(3)])


@whole_image
def to_ycbcr(f, top):
    y, half = gray(f, top)[0], (top + 1) / 2
    return np.stack([y, half + (f[2] - y) / 1.772, half + (f[0] - y) / 1.402])


@whole_image
def from_ycbcr(f, top):
    y, half = f[0], (top + 1) / 2
    r, b = y + 1.402 * (f[2] - half), y + 1.772 * (f[1] - half)
    return np.stack([r, (y - 0.299 * r - 0.114 * b) / 0.587, b])


@whole_image
def color_map(f, top, map="viridis", colors=((0, 0, 90), (230, 90, 30), (255, 255, 200)), slices=0):
    # The grey image is stored in float32, which decides the slice of a level on a boundary.
    r = np.clip(gray(f, top)[0].astype(np.float32).astype(float), 0, top)
    position = np.floor(slices * r / (top + 1)) / max(slices - 1, 1) if slices else r / top
    colors = np.array(MAPS.get(map, colors), float)
    return np.stack([np.interp(position, np.linspace(0, 1, len(colors)), c) for c in colors.T]) * top / 255


@per_plane
def ordered_dither(f, top, n=2):
    bayer = np.zeros((1, 1))
    for _ in range(int(n)):
        bayer = np.block([[4 * bayer, 4 * bayer + 2], [4 * bayer + 3, 4 * bayer + 1]])
    x, y = np.indices(f.shape) % len(bayer)
    return np.where(f > top * (bayer[x, y] + 0.5) / bayer.size, top, 0)


@per_plane
def error_diffusion(f, top):
    v, g = np.pad(np.clip(f, 0, top), 1).tolist(), np.zeros(f.shape)
    for x, y in np.ndindex(f.shape):
        g[x, y] = result = top if v[x + 1][y + 1] >= top / 2 else 0
        error = v[x + 1][y + 1] - result
        for down, across, weight in (0, 1, 7), (1, -1, 3), (1, 0, 5), (1, 1, 1):
            v[x + 1 + down][y + 1 + across] += weight / 16 * error
    return g
