"""The operations that move samples."""
import numpy as np

from operations import per_plane

CALLS = [
    ("crop", {"x": 1, "y": 2, "rows": 3, "columns": 4}),
    ("crop", {"rows": 4, "columns": 2}, "color"),
]


@per_plane
def crop(f, top, rows, columns, x=0, y=0):
    return np.pad(f, [(0, x + rows), (0, y + columns)])[x : x + rows, y : y + columns]
