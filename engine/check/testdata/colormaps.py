"""Prints the colour maps that a check can undo: python3 colormaps.py > ../colormaps.txt"""
import cv2
import matplotlib
import numpy as np

levels = np.arange(256, dtype=np.uint8)
for name in "viridis plasma inferno magma cividis turbo jet hot".split():
    print(name, matplotlib.colormaps[name](levels, bytes=True)[:, :3].tobytes().hex())
for name, code in ("jet", cv2.COLORMAP_JET), ("hot", cv2.COLORMAP_HOT), ("viridis", cv2.COLORMAP_VIRIDIS):
    print(name, cv2.applyColorMap(levels, code)[:, 0, ::-1].tobytes().hex())
