"""The operations that move samples."""
import numpy as np

from operations import BORDERS, per_plane

CALLS = [
    ("crop", {"x": 1, "y": 2, "rows": 3, "columns": 4}),
    ("crop", {"rows": 4, "columns": 2}, "color"),
    ("resize", {"rows": 9, "columns": 4, "method": "nearest"}),
    ("resize", {"rows": 4, "columns": 9, "method": "bilinear"}, "sixteen-bit"),
    ("resize", {"rows": 4, "columns": 5, "method": "bicubic", "antialias": True}),
    ("rotate", {"degrees": 30}),
    ("rotate", {"degrees": -100, "method": "bicubic", "border": "mirror", "expand": True}, "color"),
    ("warp", {"matrix": [[1.2, 0.3, -1], [0, 0.8, 0.4]], "method": "nearest"}),
    ("warp", {"matrix": [[1, 0, 0], [0.2, 1, 0], [0.03, 0, 1]], "origin": "center"}),
    ("flip", {"axis": "transpose"}, "color"),
]


@per_plane
def crop(f, top, rows, columns, x=0, y=0):
    return np.pad(f, [(0, x + rows), (0, y + columns)])[x : x + rows, y : y + columns]


@per_plane
def flip(f, top, axis):
    return {"down": f[::-1], "across": f[:, ::-1], "transpose": f.T}[axis]


def weight(d, method, a=-0.5):
    """Of a sample that lies d before the position. A half goes to the later sample, even if 1e-6 short."""
    r = np.abs(d)
    return {
        "nearest": 1.0 * ((-0.5 <= d + 1e-6) & (d + 1e-6 < 0.5)),
        "bilinear": np.maximum(1 - r, 0),
        "bicubic": np.select([r <= 1, r < 2], [(a + 2) * r**3 - (a + 3) * r**2 + 1, a * (r**3 - 5 * r**2 + 8 * r - 4)]),
    }[method]


@per_plane
def resize(f, top, rows, columns, method, a=-0.5, antialias=False):
    for count in rows, columns:
        n = len(f)
        stretch = n / count if antialias and count < n else 1
        margin = 2 * n + 2
        d = ((np.arange(count) + 0.5) * n / count - 0.5)[:, None] - np.arange(-margin, n + margin)
        w = weight(d / stretch, method, a)
        if method == "nearest" and stretch > 1:
            w = np.maximum(np.minimum(d + 0.5, stretch / 2) - np.maximum(d - 0.5, -stretch / 2), 0)
        f = (w / w.sum(axis=1, keepdims=True) @ np.pad(f, [(margin, margin), (0, 0)], "edge")).T
    return f


def interpolate(f, x, y, method, border):
    def taps(p, n):
        j = np.floor(p).astype(int)[..., None] + np.arange(-1, 3)
        margin = np.abs(j).max() + 1
        # Counted from 1, so that the border "zero" points at a row or a column of zeros.
        return np.pad(np.arange(1, n + 1), margin, BORDERS[border])[j + margin], weight(p[..., None] - j, method)
    (i, u), (j, v) = taps(x, f.shape[0]), taps(y, f.shape[1])
    return np.einsum("xys,xyt,xyst->xy", u, v, np.pad(f, (1, 0))[i[..., None], j[..., None, :]])


@per_plane
def rotate(f, top, degrees, method="bilinear", border="zero", expand=False):
    (M, N), turn = f.shape, np.exp(1j * np.radians(degrees))
    c, s = abs(turn.real), abs(turn.imag)
    P, Q = (int(M * c + N * s + 0.5), int(M * s + N * c + 0.5)) if expand else (M, N)
    x, y = np.indices((P, Q))
    z = (x - (P - 1) / 2 + 1j * (y - (Q - 1) / 2)) / turn
    return interpolate(f, z.real + (M - 1) / 2, z.imag + (N - 1) / 2, method, border)


@per_plane
def warp(f, top, matrix, origin="corner", method="bilinear", border="zero"):
    x0, y0 = (np.array(f.shape) - 1) / 2 * (origin == "center")
    x, y = np.indices(f.shape)
    x, y, w = np.tensordot(np.linalg.inv([*matrix, [0, 0, 1]][:3]), [x - x0, y - y0, np.ones(f.shape)], 1)
    return interpolate(f, x / w + x0, y / w + y0, method, border)
