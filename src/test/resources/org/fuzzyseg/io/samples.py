"""Shared by the scripts that have other programs write images for the readers' tests."""
import os
import subprocess
import sys

import numpy as np

os.chdir(sys.argv[1])
random = np.random.default_rng(1)


def noise(dtype, *shape):
    """Values over the whole range of a type, with runs so that codecs have something to do."""
    dtype = np.dtype(dtype)
    if dtype.kind == "b":
        values = random.random(shape) < 0.3
    elif dtype.kind == "f":
        values = random.normal(0, 100, shape)
    else:
        limits = np.iinfo(dtype)
        values = random.integers(limits.min, limits.max, shape, dtype.name, endpoint=True)
        if dtype.itemsize == 8:  # the comparison is in doubles, which hold 53 bits
            values = values // 2048 * 2048
    flat = values.reshape(-1)
    flat[flat.size // 3 : flat.size // 2] = flat[0]
    flat[-(flat.size // 8) - 1 :] = flat[: flat.size // 8 + 1]
    return values.astype(dtype)


def expect(name, values, axes, tolerance=0):
    """Records what a file must open as: the sizes XYCZT, a tolerance, then the values."""
    for axis in "TZCYX":
        if axis not in axes:
            values, axes = values[None], axis + axes
    values = values.transpose([axes.index(axis) for axis in "TZCYX"])
    np.r_[values.shape[::-1], tolerance, values.astype(float).ravel()].astype(">f8").tofile(
        name + ".expected"
    )


def run(command):
    subprocess.run(command.split(), check=True, capture_output=True)
