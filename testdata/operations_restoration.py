"""Restoration: the noise models, the mean and adaptive filters, blurs and their undoing; and homomorphic filtering."""
import numpy as np

from operations import filtered, per_plane, whole_image, windows
import operations_noise as noise

CALLS = [
    ("geometric-mean", {"size": 3}),
    ("harmonic-mean", {"size": 3, "border": "mirror"}),
    ("contraharmonic", {"size": 3, "q": 1.5}),
    ("contraharmonic", {"size": 3, "q": -2.5, "border": "zero"}, "sixteen-bit"),
    ("midpoint", {"size": 3}),
    ("alpha-trimmed", {"size": 5, "d": 6}),
    ("adaptive-mean", {"size": 3, "variance": 4000, "border": "zero"}),
    ("adaptive-median", {"size": 5}),
    ("bilateral", {"size": 5, "sigma": 2, "range": 60}),
    ("bilateral", {"size": 3, "sigma": 1, "range": 150}, "color"),
    ("motion-blur", {"length": 3, "angle": 30}),
    ("turbulence-blur", {"c": 0.05, "pad": "none"}),
    ("deblur", {"model": "motion", "length": 3, "angle": -20, "k": 0.02, "pad": "mirror"}),
    ("deblur", {"model": "turbulence", "c": 0.1, "method": "inverse", "radius": 3, "pad": "none"}),
    ("deblur", {"model": "kernel", "kernel": [[0.5, 0.2], [0.1, 0.2]], "method": "least-squares", "k": 0.01}),
    ("homomorphic", {"d0": 3, "low": 0.7, "high": 1.4, "c": 2, "pad": "mirror"}),
    ("noise-uniform", {"a": -10, "b": 30}),
    ("noise-rayleigh", {"a": -10, "b": 400}),
    ("noise-erlang", {"a": 0.1, "b": 3}, "color"),
    ("noise-exponential", {"a": 0.05}),
    ("noise-impulse", {"salt": 0.1, "pepper": 0.3}),
]


@per_plane
def geometric_mean(f, top, size, border="replicate"):
    return (windows(np.maximum(f, 0), size, border) ** (1 / size**2)).prod((2, 3))


@per_plane
def harmonic_mean(f, top, size, border="replicate"):
    return contraharmonic(f, top, size, -1, border)


@per_plane
def contraharmonic(f, top, size, q, border="replicate"):
    """Where the formula divides by zero, the result is its limit, 0."""
    w = windows(np.maximum(f, 0), size, border)
    with np.errstate(all="ignore"):
        g = (w ** (q + 1)).sum((2, 3)) / (w**q).sum((2, 3))
    return np.where(np.isfinite(g), g, 0)


@per_plane
def midpoint(f, top, size, border="replicate"):
    w = windows(f, size, border)
    return (w.min((2, 3)) + w.max((2, 3))) / 2


@per_plane
def alpha_trimmed(f, top, size, d, border="replicate"):
    trim = min(d, size**2 - 1) // 2
    return np.sort(windows(f, size, border).reshape(*f.shape, -1))[..., trim : size**2 - trim].mean(2)


@per_plane
def adaptive_mean(f, top, size, variance, border="replicate"):
    w = windows(f, size, border)
    return f - variance / np.maximum(w.var((2, 3)), variance or 1) * (f - w.mean((2, 3)))


@per_plane
def adaptive_median(f, top, size, border="replicate"):
    w = windows(f, size, border)
    g = np.median(w, (2, 3))
    for n in range(size, 1, -2):  # the smallest window whose median is trusted has the last word
        w = windows(f, n, border)
        low, median, high = w.min((2, 3)), np.median(w, (2, 3)), w.max((2, 3))
        g = np.where((low < median) & (median < high), np.where((low < f) & (f < high), f, median), g)
    return g


@whole_image
def bilateral(f, top, size, sigma, range, border="replicate"):
    w = np.stack([windows(plane, size, border) for plane in f])
    r2 = ((np.indices((size, size)) - size // 2) ** 2).sum(0)
    difference = abs(w - f[..., None, None]).sum(0)
    weights = (r2 <= (size // 2) ** 2) * np.exp(-r2 / (2 * sigma**2) - difference**2 / (2 * range**2))
    return (weights * w).sum((3, 4)) / weights.sum((2, 3))


def motion(u, v, length, angle):
    """The bins at -P/2 and -Q/2 stand for +P/2 and +Q/2 too, so they take the mean of both."""
    P, Q = u.shape
    across, down = length * v / Q * np.cos(np.radians(angle)), length * u / P * np.sin(np.radians(angle))
    H = np.sinc(across - down)
    return np.where((2 * u == -P) | (2 * v == -Q), (H + np.sinc(across + down)) / 2, H)


def turbulence(u, v, c):
    return np.exp(-c * (u * u + v * v) ** (5 / 6))


def response(u, v, kernel):
    m, n = np.shape(kernel)
    return sum(w * np.exp(-2j * np.pi * (u * (s - (m - 1) // 2) / u.shape[0] + v * (t - (n - 1) // 2) / v.shape[1]))
               for (s, t), w in np.ndenumerate(kernel))


@per_plane
def motion_blur(f, top, length, angle=0, pad="zero"):
    return filtered(f, lambda u, v: motion(u, v, length, angle), pad)


@per_plane
def turbulence_blur(f, top, c, pad="zero"):
    return filtered(f, lambda u, v: turbulence(u, v, c), pad)


@per_plane
def deblur(f, top, model, kernel=np.outer([1, 2, 1], [1, 2, 1]) / 16, length=15, angle=0, c=0.001,
           method="wiener", k=0.01, radius=0, pad="zero"):
    def transfer(u, v):
        H = {"kernel": response(u, v, kernel), "motion": motion(u, v, length, angle), "turbulence": turbulence(u, v, c)}[model]
        laplacian = response(u, v, [[0, 1, 0], [1, -4, 1], [0, 1, 0]])
        divisor = abs(H) ** 2 + {"inverse": 0, "wiener": k, "least-squares": k * abs(laplacian) ** 2}[method]
        beyond = (method == "inverse" and radius > 0) & (u * u + v * v > radius**2)
        return np.where(beyond | (divisor <= 1e-12), 0, np.conj(H) / divisor)
    return filtered(f, transfer, pad)


@per_plane
def homomorphic(f, top, d0, low, high, c=1, pad="zero"):
    def transfer(u, v):
        return (high - low) * (1 - np.exp(-c * (u * u + v * v) / d0**2)) + low
    return np.expm1(filtered(np.log1p(np.maximum(f, 0)), transfer, pad))


@whole_image
def noise_uniform(f, top, a, b, seed=1):
    return f + a + (b - a) * noise.uniform(f.shape, seed)


@whole_image
def noise_rayleigh(f, top, a, b, seed=1):
    return f + a + np.sqrt(-b * np.log(1 - noise.uniform(f.shape, seed)))


@whole_image
def noise_erlang(f, top, a, b, seed=1):
    return f - np.log(1 - noise.uniform((b, *f.shape), seed)).sum(0) / a


@whole_image
def noise_exponential(f, top, a, seed=1):
    return noise_erlang(f, top, a, 1, seed)


@per_plane
def noise_impulse(f, top, salt, pepper, seed=1):
    chance = noise.uniform(f.shape, seed)
    return np.where(chance < pepper, 0, np.where(chance > 1 - salt, top, f))
