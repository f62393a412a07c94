"""The definition of every operation in docs/operations.md, in float64 NumPy.

An image is an array of shape (channels, rows, columns) with samples in 0..top.
Each operations_NAME.py beside this file adds a chapter's.
Written to be read, not to be fast. Needs Debian's python3-numpy.
"""
import importlib
import math
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

BORDERS = {"zero": "constant", "replicate": "edge", "mirror": "symmetric", "reflect": "reflect", "wrap": "wrap"}
PLANE, COLOR = {}, {}


def register(table):
    def add(fn):
        table[fn.__name__.rstrip("_").replace("_", "-")] = fn
        return fn
    return add


per_plane, whole_image = register(PLANE), register(COLOR)


def run(op, params, image, top):
    image = np.asarray(image, float)
    if op in COLOR:
        return COLOR[op](image, top, **params)
    return np.stack([PLANE[op](plane, top, **params) for plane in image])


def levels(f, top):
    return np.clip(np.floor(f + 0.5), 0, top).astype(np.int64)


def share(count, total, top):
    """round(top * count / total), halves up, in exact integers."""
    return (2 * top * count + total) // (2 * total)


# Point operations

@per_plane
def negative(f, top):
    return top - f


@per_plane
def threshold(f, top, k):
    return np.where(f >= k, top, 0)


@per_plane
def log(f, top):
    return top * np.log1p(np.maximum(f, 0)) / math.log1p(top)


@per_plane
def gamma(f, top, gamma, c=1):
    return c * top * (np.maximum(f, 0) / top) ** gamma


@per_plane
def stretch(f, top, r1, s1, r2, s2):
    f = np.clip(f, 0, top)
    low = s1 * f / r1 if r1 > 0 else f
    middle = s1 + (s2 - s1) * (f - r1) / (r2 - r1) if r2 > r1 else np.full_like(f, s2)
    high = s2 + (top - s2) * (f - r2) / (top - r2) if r2 < top else f
    return np.where(f < r1, low, np.where(f <= r2, middle, high))


@per_plane
def slice_(f, top, low, high, keep=False):
    return np.where((low <= f) & (f <= high), top, f if keep else 0)


@whole_image
def rescale(f, top):
    span = f.max() - f.min()
    return top * (f - f.min()) / span if span else np.zeros_like(f)


@per_plane
def clip(f, top):
    return np.clip(f, 0, top)


@per_plane
def quantize(f, top, bits):
    return (levels(f, top) * 2**bits // (top + 1)) * top / (2**bits - 1)


@per_plane
def bitplane(f, top, bit):
    return (levels(f, top) >> bit & 1) * top


# Histograms

@per_plane
def equalize(f, top):
    r = levels(f, top)
    return share(np.cumsum(np.bincount(r.ravel(), minlength=top + 1)), r.size, top)[r]


@per_plane
def match(f, top, target):
    """target holds one weight per level; the lowest nearest level wins."""
    g = np.floor(top * np.cumsum(target) / np.sum(target) + 0.5)
    s, index = np.unique(equalize(f, top), return_inverse=True)
    return np.array([np.argmin(abs(g - v)) for v in s])[index].reshape(f.shape)


@per_plane
def local_equalize(f, top, size, border="replicate"):
    r = levels(f, top)
    below = (windows(r, size, border) <= r[..., None, None]).sum((2, 3))
    return share(below, size * size, top)


# Neighbourhood operations

def windows(f, size, border):
    return sliding_window_view(np.pad(f, size // 2, BORDERS[border]), (size, size))


def slide(f, w, before, border):
    pad = [(a, n - 1 - a) for a, n in zip(before, w.shape)]
    return np.einsum("xyst,st->xy", sliding_window_view(np.pad(f, pad, BORDERS[border]), w.shape), w)


@per_plane
def correlate(f, top, kernel, border="replicate"):
    w = np.array(kernel, float)
    return slide(f, w, [(n - 1) // 2 for n in w.shape], border)


@per_plane
def convolve(f, top, kernel, border="replicate"):
    w = np.array(kernel, float)
    return slide(f, w[::-1, ::-1], [n // 2 for n in w.shape], border)


@per_plane
def box(f, top, size, border="replicate"):
    return windows(f, size, border).mean((2, 3))


@per_plane
def gaussian(f, top, sigma, size=None, border="replicate"):
    size = size or math.ceil(6 * sigma) | 1
    w = np.exp(-((np.arange(size) - size // 2) ** 2) / (2 * sigma**2))
    w /= w.sum()
    return correlate(correlate(f, top, w[None, :], border), top, w[:, None], border)


@per_plane
def median(f, top, size, border="replicate"):
    return np.median(windows(f, size, border), (2, 3))


@per_plane
def minimum(f, top, size, border="replicate"):
    return windows(f, size, border).min((2, 3))


@per_plane
def maximum(f, top, size, border="replicate"):
    return windows(f, size, border).max((2, 3))


@per_plane
def directional(f, top, size, border="replicate"):
    """Ties go to the first of: across, down, diagonal, anti-diagonal."""
    w, i, mid = windows(f, size, border), np.arange(size), size // 2
    sums = np.stack([w[..., mid, :], w[..., :, mid], w[..., i, i], w[..., i, i[::-1]]]).sum(-1)
    best = np.argmin(abs(sums - size * f), 0)
    return np.take_along_axis(sums, best[None], 0)[0] / size


GRADIENTS = {
    "difference": ([[-1, 0], [1, 0]], [[-1, 1], [0, 0]]),
    "roberts": ([[-1, 0], [0, 1]], [[0, -1], [1, 0]]),
    "prewitt": ([[-1, -1, -1], [0, 0, 0], [1, 1, 1]], [[-1, 0, 1], [-1, 0, 1], [-1, 0, 1]]),
    "sobel": ([[-1, -2, -1], [0, 0, 0], [1, 2, 1]], [[-1, 0, 1], [-2, 0, 2], [-1, 0, 1]]),
}


@per_plane
def gradient(f, top, operator="sobel", norm="l2", border="replicate"):
    gx, gy = (correlate(f, top, k, border) for k in GRADIENTS[operator])
    return abs(gx) + abs(gy) if norm == "l1" else np.hypot(gx, gy)


@per_plane
def laplacian(f, top, neighbors=4, border="replicate"):
    corner = int(neighbors == 8)
    return correlate(f, top, [[corner, 1, corner], [1, -neighbors, 1], [corner, 1, corner]], border)


@per_plane
def laplacian_sharpen(f, top, neighbors=4, border="replicate"):
    return f - laplacian(f, top, neighbors, border)


def blurred(f, top, blur="box", size=3, sigma=1, border="replicate"):
    return box(f, top, size, border) if blur == "box" else gaussian(f, top, sigma, border=border)


@per_plane
def unsharp(f, top, k=1, **blur):
    return f + k * (f - blurred(f, top, **blur))


@per_plane
def highboost(f, top, a, **blur):
    return a * f - blurred(f, top, **blur)


# Frequency domain

@per_plane
def spectrum(f, top, part="magnitude", center=True):
    F = np.fft.fft2(f)
    F = np.fft.fftshift(F) if center else F
    return {"magnitude": abs(F), "log": np.log1p(abs(F)), "phase": np.angle(F),
            "real": F.real, "imaginary": F.imag}[part]


def filtered(f, transfer, pad):
    """transfer(u, v) gets signed offsets from DC, in bins of the padded grid."""
    rows, cols = f.shape
    if pad != "none":
        f = np.pad(f, [(0, rows), (0, cols)], BORDERS[pad])
    u, v = np.meshgrid(*(np.rint(np.fft.fftfreq(n) * n) for n in f.shape), indexing="ij")
    with np.errstate(all="ignore"):
        return np.fft.ifft2(np.fft.fft2(f) * transfer(u, v)).real[:rows, :cols]


def low(u, v, shape, d0, order):
    d2 = u * u + v * v
    if shape == "ideal":
        return 1.0 * (d2 <= d0 * d0)
    if shape == "gaussian":
        return np.exp(-d2 / (2 * d0 * d0))
    return 1 / (1 + (d2 / d0**2) ** order)


def band(u, v, shape, d0, width, order):
    d = np.sqrt(u * u + v * v)
    if shape == "ideal":
        return 1.0 * (abs(d - d0) <= width / 2)
    q2 = ((d * d - d0 * d0) / (d * width)) ** 2
    return np.exp(-q2 / 2) if shape == "gaussian" else 1 / (1 + q2**order)


@per_plane
def lowpass(f, top, shape, d0, order=2, pad="zero"):
    return filtered(f, lambda u, v: low(u, v, shape, d0, order), pad)


@per_plane
def highpass(f, top, shape, d0, order=2, pad="zero"):
    return filtered(f, lambda u, v: 1 - low(u, v, shape, d0, order), pad)


@per_plane
def bandpass(f, top, shape, d0, width, order=2, pad="zero"):
    return filtered(f, lambda u, v: band(u, v, shape, d0, width, order), pad)


@per_plane
def bandreject(f, top, shape, d0, width, order=2, pad="zero"):
    return filtered(f, lambda u, v: 1 - band(u, v, shape, d0, width, order), pad)


@per_plane
def notch(f, top, centers, d0, shape="butterworth", order=2, pad="zero"):
    def transfer(u, v):
        h = np.ones_like(u)
        for cu, cv in centers:
            d1, d2 = np.sqrt((u - cu) ** 2 + (v - cv) ** 2), np.sqrt((u + cu) ** 2 + (v + cv) ** 2)
            if shape == "ideal":
                h *= np.minimum(d1, d2) > d0
            elif shape == "gaussian":
                h *= 1 - np.exp(-d1 * d2 / (2 * d0 * d0))
            else:
                h *= 1 / (1 + (d0 * d0 / (d1 * d2)) ** order)
        return h
    return filtered(f, transfer, pad)


@per_plane
def frequency_laplacian(f, top, pad="zero"):
    return filtered(f, lambda u, v: -4 * math.pi**2 * ((u / u.shape[0]) ** 2 + (v / u.shape[1]) ** 2), pad)


@per_plane
def frequency_laplacian_sharpen(f, top, pad="zero"):
    return f - frequency_laplacian(f, top, pad)


@per_plane
def emphasis(f, top, d0, k1, k2, shape="gaussian", order=2, pad="zero"):
    return filtered(f, lambda u, v: k1 + k2 * (1 - low(u, v, shape, d0, order)), pad)


@per_plane
def frequency_unsharp(f, top, d0, k=1, **rest):
    return emphasis(f, top, d0, 1, k, **rest)


@per_plane
def frequency_highboost(f, top, d0, a, **rest):
    return emphasis(f, top, d0, a - 1, 1, **rest)


# Colour: every channel, hue too, is scaled to 0..top

@whole_image
def gray(f, top):
    return f if len(f) == 1 else np.tensordot([0.299, 0.587, 0.114], f, 1)[None]


@whole_image
def to_hsb(f, top):
    r, g, b = f
    high, span = f.max(0), np.ptp(f, 0)
    step = np.where(span > 0, span, 1)
    sixth = np.where(high == r, (g - b) / step % 6, np.where(high == g, (b - r) / step + 2, (r - g) / step + 4))
    return np.stack([top * sixth / 6, top * span / np.where(high > 0, high, 1), high])


@whole_image
def from_hsb(f, top):
    h, s, b = f
    ks = ((n + 6 * h / top) % 6 for n in (5, 3, 1))
    return np.stack([b * (1 - s / top * np.clip(np.minimum(k, 4 - k), 0, 1)) for k in ks])


@whole_image
def to_cmyk(f, top):
    high = f.max(0)
    return np.concatenate([top * (high - f) / np.where(high > 0, high, 1), [top - high]])


@whole_image
def color_slice(f, top, color, radius):
    distance = np.linalg.norm(f - np.reshape(color, (3, 1, 1)), axis=0)
    return np.where(distance >= radius * math.sqrt(3) * top, top / 2, f)


@whole_image
def balance(f, top, gammas):
    return top * (np.maximum(f, 0) / top) ** np.reshape(gammas, (3, 1, 1))


for chapter in sorted(Path(__file__).parent.glob("operations_*.py")):
    importlib.import_module(chapter.stem)
