"""Writes vectors_NAME.json from the CALLS of operations_NAME.py: python3 chapter_vectors.py NAME

A call is (operation, parameters), and may end with the name of one of the images below.
"""
import importlib
import json
import sys
from pathlib import Path

import numpy as np

import operations

rng = np.random.default_rng(1)
IMAGES = {
    "gray": (rng.integers(0, 256, (1, 6, 7)), 255),
    "color": (rng.integers(0, 256, (3, 3, 4)), 255),
    "sixteen-bit": (rng.integers(0, 65536, (1, 5, 4)), 65535),
    "binary": (255 * (rng.random((1, 7, 9)) < 0.55), 255),
}


def shape_of(image):
    return dict(zip(("channels", "height", "width"), image.shape))


def vectors(calls):
    images, cases = {}, []
    for op, params, name in ((*call, "gray")[:3] for call in calls):
        image, top = IMAGES[name]
        images[name] = {**shape_of(image), "max": top, "data": image.ravel().tolist()}
        want = operations.run(op, params, image, top)
        cases.append({"op": op, "params": params, "image": name, **shape_of(want),
                      "want": [float(f"{v:.7g}") for v in want.astype(float).ravel()]})
    return {"images": images, "cases": cases}


if __name__ == "__main__":
    calls = importlib.import_module(f"operations_{sys.argv[1]}").CALLS
    text = json.dumps(vectors(calls), separators=(",", ":"), allow_nan=False)
    Path(__file__).with_name(f"vectors_{sys.argv[1]}.json").write_text(text + "\n")
