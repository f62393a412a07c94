"""Runs process.py on input.bin in each numbered folder: python3 run_all.py COUNT

A .bin file holds float64s: rows, columns, channels, top, then plane by plane and row by row.
"""
import runpy
import sys

import numpy as np

# NumPy 2's promotion rules, under which a uint8 stays one.
if np.__version__.startswith("1.") and hasattr(np, "_set_promotion_state"):
    np._set_promotion_state("weak")

for job in range(int(sys.argv[1])):
    data = np.fromfile(f"{job}/input.bin")
    rows, columns, channels, top = map(int, data[:4])
    f = data[4:].reshape(channels, rows, columns).transpose(1, 2, 0)
    f = f[:, :, 0] if channels == 1 else f
    f.flags.writeable = False
    white = np.min_scalar_type(top).type(top)  # as img.max() gives it
    g = runpy.run_path(f"{job}/process.py")["process"](f, white)
    assert g.dtype == float and g.shape[2:] != (1,), f"job {job} returned {g.dtype} {g.shape}"
    g = np.atleast_3d(g)
    np.concatenate([g.shape, [top], g.transpose(2, 0, 1).ravel()]).tofile(f"{job}/output.bin")
