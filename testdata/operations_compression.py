"""The DCT of blocks, and what JPEG leaves of a picture."""
import numpy as np

from operations import levels, per_plane

CALLS = [
    ("dct", {}),
    ("dct", {"block": 3}, "color"),
    ("idct", {"block": 4}),
    ("jpeg", {"quality": 20}),
    ("jpeg", {"quality": 90}, "color"),
]

# ITU-T T.81, table K.1.
LUMINANCE = np.array([
    [16, 11, 10, 16, 24, 40, 51, 61],
    [12, 12, 14, 19, 26, 58, 60, 55],
    [14, 13, 16, 24, 40, 57, 69, 56],
    [14, 17, 22, 29, 51, 87, 80, 62],
    [18, 22, 37, 56, 68, 109, 103, 77],
    [24, 35, 55, 64, 81, 104, 113, 92],
    [49, 64, 78, 87, 103, 121, 120, 101],
    [72, 92, 95, 98, 112, 100, 103, 99],
])


def cosines(length, block):
    """The block-diagonal matrix of the DCT. The last block may be smaller."""
    matrix = np.zeros((length, length))
    for first in range(0, length, block):
        n = min(block, length - first)
        u, x = np.ogrid[:n, :n]
        alpha = np.sqrt(np.where(u == 0, 1, 2) / n)
        matrix[first : first + n, first : first + n] = alpha * np.cos((2 * x + 1) * u * np.pi / (2 * n))
    return matrix


@per_plane
def dct(f, top, block=8):
    return cosines(f.shape[0], block) @ f @ cosines(f.shape[1], block).T


@per_plane
def idct(f, top, block=8):
    return cosines(f.shape[0], block).T @ f @ cosines(f.shape[1], block)


@per_plane
def jpeg(f, top, quality):
    rows, columns = f.shape
    percent = 5000 // quality if quality < 50 else 200 - 2 * quality
    T = dct(np.pad(levels(f * 255 / top, 255), [(0, -rows % 8), (0, -columns % 8)], mode="edge") - 128, top)
    steps = np.tile(np.clip((LUMINANCE * percent + 50) // 100, 1, 255), np.array(T.shape) // 8)
    quantized = np.sign(T) * np.floor(abs(T) / steps + 0.5 + 1e-9)
    return (idct(quantized * steps, top)[:rows, :columns] + 128) * top / 255
