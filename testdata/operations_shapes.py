"""Morphology and segmentation. The foreground of an image is its samples above top / 2."""
import math

import numpy as np

from operations import GRADIENTS, box, correlate, gaussian, laplacian, levels, per_plane, whole_image, windows

CALLS = [
    *((op, {"element": "disk", "size": 5}) for op in ("erode", "dilate", "morphological-gradient", "top-hat")),
    *((op, {"element": "cross", "size": 3}, "binary") for op in ("open", "close", "boundary", "bottom-hat")),
    ("hit-or-miss", {"pattern": [[-1, 1, 0]]}, "binary"),
    *((op, {}, "binary") for op in ("fill-holes", "skeleton", "thin", "label", "distance")),
    ("label", {"connectivity": 8}, "binary"),
    ("remove-small", {"area": 3}, "binary"),
    ("otsu", {}, "sixteen-bit"),
    ("iterative-threshold", {}),
    ("local-threshold", {"size": 3, "offset": 10}),
    ("grow-region", {"x": 2, "y": 3, "tolerance": 90}),
    ("k-means", {"k": 3}, "color"),
    ("laplacian-of-gaussian", {"sigma": 1}),
    ("zero-crossings", {"threshold": 0}),
    ("canny", {"sigma": 0.5, "low": 100, "high": 300}),
    ("hough", {}, "sixteen-bit"),
]


def under(f, element, size):
    """The samples under the element at each pixel, along a last axis."""
    s, t = np.indices((size, size)) - size // 2
    members = {"square": s == s, "cross": s * t == 0, "disk": s * s + t * t <= (size // 2) ** 2}[element]
    return windows(f, size, "replicate")[:, :, members]


@per_plane
def erode(f, top, size, element="square"):
    return under(f, element, size).min(2)


@per_plane
def dilate(f, top, size, element="square"):
    return under(f, element, size).max(2)


@per_plane
def open_(f, top, **element):
    return dilate(erode(f, top, **element), top, **element)


@per_plane
def close(f, top, **element):
    return erode(dilate(f, top, **element), top, **element)


@per_plane
def boundary(f, top, **element):
    return f - erode(f, top, **element)


@per_plane
def morphological_gradient(f, top, **element):
    return dilate(f, top, **element) - erode(f, top, **element)


@per_plane
def top_hat(f, top, **element):
    return f - open_(f, top, **element)


@per_plane
def bottom_hat(f, top, **element):
    return close(f, top, **element) - f


def matches(A, pattern, border):
    return correlate(1.0 * A, 1, pattern, border) == np.equal(pattern, 1).sum()


@per_plane
def hit_or_miss(f, top, pattern):
    return top * matches(f > top / 2, pattern, "replicate")


def components(A, connectivity):
    """Floods from each pixel that has no label yet, in reading order."""
    steps = [(s, t) for s in (-1, 0, 1) for t in (-1, 0, 1) if connectivity == 8 or s * t == 0]
    pixels = list(zip(*(index.tolist() for index in np.nonzero(A))))
    L, left, count = np.zeros(A.shape, int), set(pixels), 0
    for start in pixels:
        count += start in left
        stack = [start]
        while stack:
            x, y = stack.pop()
            if (x, y) in left:
                left.remove((x, y))
                L[x, y] = count
                stack += [(x + s, y + t) for s, t in steps]
    return L


@per_plane
def label(f, top, connectivity=4):
    return components(f > top / 2, connectivity)


@per_plane
def fill_holes(f, top):
    return top * (components(np.pad(f <= top / 2, 1, constant_values=True), 4) != 1)[1:-1, 1:-1]


@per_plane
def remove_small(f, top, area, connectivity=4):
    L = label(f, top, connectivity)
    return top * ((L > 0) & (np.bincount(L.ravel())[L] >= area))


@per_plane
def distance(f, top, metric="euclidean"):
    length = {"euclidean": np.hypot, "city-block": np.add, "chessboard": np.maximum}[metric]
    x, y = np.indices(f.shape)
    D = np.where(f > top / 2, float(sum(f.shape)), 0)
    # The nearest background pixel always has foreground beside it.
    for s, t in np.argwhere((f <= top / 2) & (dilate(f, top, 3) > top / 2)):
        D = np.minimum(D, length(abs(x - s), abs(y - t)))
    return D


@per_plane
def skeleton(f, top):
    A = f > top / 2
    S = A & A.all()  # erosion never ends on a plane without background
    while A.any() and not A.all():
        S, A = S | (A & ~open_(A, top, size=3)), erode(A, top, 3)
    return top * S


@per_plane
def thin(f, top):
    first, second = np.array([[[-1, -1, -1], [0, 1, 0], [1, 1, 1]], [[0, -1, -1], [1, 1, -1], [1, 1, 0]]])
    A, before = f > top / 2, None
    while not np.array_equal(A, before):
        before = A
        for turn in range(8):
            A = A & ~matches(A, np.rot90(second if turn % 2 else first, -(turn // 2)), "zero")
    return top * A


def binned(f, top):
    """f with each sample replaced by the level of its bin."""
    if np.array_equal(f, levels(f, top)) or np.ptp(f) == 0:
        return f
    width = np.ptp(f) / 256
    return f.min() + (np.minimum(np.floor((f - f.min()) / width), 255) + 0.5) * width


@per_plane
def otsu(f, top):
    k, counts = np.unique(binned(f, top), return_counts=True)
    n1, total = np.cumsum(counts)[:-1], np.cumsum(counts * k)
    n2 = f.size - n1
    between = n1 * n2 * (total[:-1] / n1 - (total[-1] - total[:-1]) / n2) ** 2 / f.size**2
    return top * (f > k[np.argmax([*between, 0])])


@per_plane
def iterative_threshold(f, top):
    r = binned(f, top)
    T, before = r.mean() if np.ptp(r) else r.max(), None
    while T != before and np.ptp(r):
        T, before = (r[r <= T].mean() + r[r > T].mean()) / 2, T
    return top * (f > T)


@per_plane
def local_threshold(f, top, size, offset):
    return top * (f > box(f, top, size) - offset)


@per_plane
def grow_region(f, top, x, y, tolerance, connectivity=4):
    seed = min(x, f.shape[0] - 1), min(y, f.shape[1] - 1)
    L = components(abs(f - f[seed]) <= tolerance, connectivity)
    return top * (L == L[seed])


@whole_image
def k_means(f, top, k, rounds=10):
    z = f.reshape(len(f), -1).T

    def apart(centers):
        return np.array([((z - c) ** 2).sum(1) for c in centers])

    centers = [z.mean(0)]
    while len(centers) < k:
        centers.append(z[apart(centers).min(0).argmax()])
    for _ in range(rounds):
        nearest = apart(centers).argmin(0)
        centers = [z[nearest == j].mean(0) if j in nearest else c for j, c in enumerate(centers)]
    return np.array(centers)[nearest].T.reshape(f.shape)


@per_plane
def laplacian_of_gaussian(f, top, sigma):
    return laplacian(gaussian(f, top, sigma), top)


def without_frame(A):
    inside = np.zeros(A.shape, bool)
    inside[1:-1, 1:-1] = True
    return A & inside


@per_plane
def zero_crossings(f, top, threshold):
    a = windows(f, 3, "zero")
    b = a[:, :, ::-1, ::-1]
    return top * without_frame(((a * b < 0) & (abs(a - b) > threshold)).any((2, 3)))


@per_plane
def canny(f, top, sigma, low, high, direction="interpolated"):
    if sigma > 0:
        f = gaussian(f, top, sigma, border="zero") / gaussian(np.ones(f.shape), top, sigma, border="zero")
    gx, gy = (correlate(f, top, w) for w in GRADIENTS["sobel"])
    M = np.hypot(gx, gy)
    # One step along the gradient: a whole pixel down or to the right, and a fraction the other way.
    longer = np.where(M == 0, 1, np.where(abs(gy) > abs(gx), gy, gx))
    s, t = gx / longer, gy / longer
    if direction == "rounded":
        s, t = (np.sign(d) * (abs(d) > math.tan(math.pi / 8)) for d in (s, t))

    def magnitude(s, t):
        ws, wt = (np.maximum(1 - abs(d[:, :, None] - [-1, 0, 1]), 0) for d in (s, t))
        return np.einsum("xyst,xys,xyt->xy", windows(M, 3, "zero"), ws, wt)

    tie = 1e-5 * abs(f).max()
    ridge = without_frame((M > magnitude(-s, -t) + tie) & (M >= magnitude(s, t) - tie))
    L = components(ridge & (M >= low), 8)
    return top * np.isin(L, L[ridge & (M >= high)])


@per_plane
def hough(f, top):
    D = math.ceil(math.hypot(f.shape[0] - 1, f.shape[1] - 1))
    x, y = np.nonzero(f > top / 2)
    votes = np.zeros((2 * D + 1, 180))
    for column, theta in enumerate(np.radians(np.arange(-90, 90))):
        rho = np.floor(x * np.cos(theta) + y * np.sin(theta) + 0.5 + 1e-7).astype(int)
        votes[:, column] = np.bincount(rho + D, minlength=2 * D + 1)
    return votes
