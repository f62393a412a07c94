"""Reads calls as JSON and prints their results; see peer.go."""
import importlib
import json
import sys

import numpy as np

PEERS = {"scipy": "scipy", "ndimage": "scipy.ndimage", "skimage": "skimage", "cv2": "cv2"}

results = []
for call in json.load(sys.stdin):
    image, code = call["F"], call["Code"].strip()
    f = np.float32(image["Pix"]).astype(float).reshape(image["Channels"], image["Rows"], image["Cols"])
    names = {name: importlib.import_module(module) for name, module in PEERS.items() if name in code}
    names.update(np=np, top=image["Max"], f=f[0] if len(f) == 1 else f.transpose(1, 2, 0).copy())
    statements, _, value = code.rpartition("\n")
    try:
        exec(statements, names)
        g = np.atleast_3d(np.atleast_2d(np.asarray(eval(value, names), float)))
        assert np.isfinite(g).all(), "the result is not finite"
    except Exception as error:
        sys.exit(f"{code}\non {f.shape}: {error!r}")
    results.append({"Rows": g.shape[0], "Cols": g.shape[1], "Channels": g.shape[2], "Max": image["Max"],
                    "Pix": g.transpose(2, 0, 1).ravel().tolist()})
json.dump(results, sys.stdout)
