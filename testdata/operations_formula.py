"""The operation formula, for the few sources that the table's own tests draw.

The language as a whole is compared with NumPy in engine/formula.
"""
import numpy as np

from operations import per_plane, run

SOURCES = {
    "g = f + 2*(f - box(f, 5))": lambda f, top: f + 2 * (f - run("box", {"size": 5}, [f], top)[0]),
    "top - f[x+1, y]": lambda f, top: top - np.pad(f, [(0, 1), (0, 0)], "edge")[1:],
    "s = (-1)^(x+y)\nabs(f)*s": lambda f, top: abs(f) * (-1.0) ** np.indices(f.shape).sum(axis=0),
}

CALLS = [("formula", {"source": source}) for source in SOURCES]


@per_plane
def formula(f, top, source):
    return SOURCES[source](f, top)
