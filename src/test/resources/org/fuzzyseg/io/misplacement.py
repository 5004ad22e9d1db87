"""Prints for each result in a folder the largest error in its affine, as nibabel or zarr reads it."""
import os
import sys

import nibabel
import numpy as np
import zarr

folder = sys.argv[1]
for name in sorted(os.listdir(folder)):
    path = os.path.join(folder, name)
    if not name.endswith((".nii", ".zarr")):
        continue
    truth = np.loadtxt(os.path.join(folder, os.pardir, name.split("-")[0] + ".affine"))
    if name.endswith(".nii"):
        image = nibabel.load(path)
        shape = image.shape[:3]
        forms = [image.affine, image.get_qform(coded=True)[0]]
        errors = [abs(form - truth).max() for form in forms if form is not None]
    else:
        group = zarr.open_group(path, "r")
        shape = group["0"].shape[:-4:-1]
        scale, shift = group.attrs["multiscales"][0]["datasets"][0]["coordinateTransformations"]
        steps = np.diag(scale["scale"][:-4:-1])
        if "fuzzyseg" in group.attrs:
            steps = np.transpose(group.attrs["fuzzyseg"]["directions"]) @ steps
        errors = [abs(np.c_[steps, shift["translation"][:-4:-1]] - truth[:3]).max()]
    assert shape == (12, 10, 4), (name, shape)
    print(name, max(errors))
