"""Writes files with real programs into the current folder, and lists what each holds."""

import json
import subprocess

import numpy as np
import scipy.io
from PIL import Image

cases = []


def holds(name, values, tolerance=0):
    planes = np.moveaxis(np.atleast_3d(np.asarray(values, float)), 2, 0)
    channels, rows, cols = planes.shape
    image = dict(Rows=rows, Cols=cols, Channels=channels, Pix=planes.ravel().tolist())
    cases.append(dict(Name=name, Want=image, Tolerance=tolerance))


random = np.random.default_rng(1)
color = random.integers(0, 120, (5, 7, 3))
gray = color[..., 0]

for code in "u1 u2 u4 u8 i1 i2 i4 i8 f2 f4 f8".split():
    values = {"u": color, "i": color - 60, "f": color / 4 - 9}[code[0]]
    for i, (order, layout) in enumerate(["<C", ">C", "<F", ">F"]):
        for shape, part in ("gray", values[..., 0]), ("color", values):
            name = f"{code}-{i}-{shape}.npy"
            with open(name, "wb") as file:
                np.lib.format.write_array(file, np.array(part, order + code, order=layout), (1 + i % 3, 0))
            holds(name, part)
    if code != "f2":
        for compressed in False, True:
            name = f"{code}-{compressed}.mat"
            others = dict(note="text", k=3, t=np.arange(99), F=np.fft.fft2(gray), s=dict(a=1))
            scipy.io.savemat(name, dict(others, image=values.astype(code)), do_compression=compressed)
            holds(name, values)

opaque = np.dstack([color, np.full_like(gray, 255)]).astype("u1")
for name, array, want in [
    ("bool.npy", gray > 60, 255 * (gray > 60)),
    ("rgba.npy", opaque, color),
    ("batch.npy", np.moveaxis(color, 2, 0)[None], color),
    ("one-channel.npy", gray[..., None], gray),
]:
    np.save(name, array)
    holds(name, want)

for i, options in enumerate([{}, dict(delimiter=",", fmt="%d", header="saved"), dict(delimiter="\t", encoding="utf-16")]):
    np.savetxt(f"{i}.csv", gray, **options)
    holds(f"{i}.csv", gray)

script = "load u1-True.mat; f = double(image) / 4; b = image(:, :, 1) > 60; c = {1}; dlmwrite('octave.csv', f(:, :, 1));"
holds("octave.csv", gray / 4)
for version in "v6", "v7":
    for variable, want in ("image", color), ("f", color / 4), ("b", 255 * (gray > 60)):
        script += f"save -{version} {variable}-{version}.mat c {variable};"
        holds(f"{variable}-{version}.mat", want)
subprocess.run(["octave", "--no-gui", "--norc", "--eval", script], check=True, capture_output=True)

# Restarts change no pixel, so a file with them must equal its twin without.
twins = []
for rows, cols in (37, 53), (48, 32):
    noise = Image.fromarray(random.integers(0, 256, (rows, cols, 3), "u1"))
    for subsampling in "4:2:0", "4:2:2":
        plain = f"{rows}-{subsampling[-1]}.jpg"
        noise.save(plain, subsampling=subsampling, progressive=True)
        holds(plain, Image.open(plain), 4)
        for unit, count in ("rows", 1), ("blocks", 1), ("blocks", 5):
            twins.append([plain, f"{unit}{count}-{plain}"])
            noise.save(twins[-1][1], subsampling=subsampling, progressive=True, **{f"restart_marker_{unit}": count})

# And these were saved by the lab.
for name in "gray", "color":
    holds(f"saved-{name}.npy", np.load(f"saved-{name}.npy"))
    holds(f"saved-{name}.npy", Image.open(f"saved-{name}.bmp"))

print(json.dumps(dict(Cases=cases, Twins=twins)))
