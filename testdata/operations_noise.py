"""The noises, whose random numbers are a hash of each sample's index and the seed."""
from statistics import NormalDist

import numpy as np

from operations import per_plane, whole_image

CALLS = [
    ("noise-gaussian", {"sigma": 20, "seed": 7}),
    ("noise-salt-pepper", {"density": 0.4}, "color"),
    ("noise-periodic", {"u": 2, "v": -1, "amplitude": 30}),
    ("noise-ring", {"radius": 2, "sigma": 20}),
]


def uniform(shape, seed):
    h = np.arange(np.prod(shape), dtype=np.int64)
    for _ in range(4):
        h = ((h ^ (h >> 16)) * 1664525 + seed) % 2**32
    return ((h >> 16) + 0.5).reshape(shape) / 65536


@whole_image
def noise_gaussian(f, top, sigma, seed=1):
    return f + sigma * np.vectorize(NormalDist().inv_cdf)(uniform(f.shape, seed))


@per_plane
def noise_salt_pepper(f, top, density, seed=1):
    chance = uniform(f.shape, seed)
    return np.where(chance < density / 2, 0, np.where(chance > 1 - density / 2, top, f))


@per_plane
def noise_periodic(f, top, u, v, amplitude):
    x, y = np.indices(f.shape)
    return f + amplitude * np.cos(2 * np.pi * (u * x / f.shape[0] + v * y / f.shape[1]))


@per_plane
def noise_ring(f, top, radius, sigma, seed=1):
    u, v = np.meshgrid(*(np.rint(np.fft.fftfreq(n) * n) for n in f.shape), indexing="ij")
    ring = abs(np.sqrt(u * u + v * v) - radius) <= 0.5
    waves = ring * np.exp(2j * np.pi * uniform(f.shape, seed))
    return f + sigma * f.size * np.fft.ifft2(waves).real * np.sqrt(2 / max(ring.sum(), 1))
