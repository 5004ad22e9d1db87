"""One scan in several formats and orientations, each with the affine (RAS) that it must have."""
import itertools
import os

import nibabel
import numpy as np
import zarr
from nibabel.affines import from_matvec
from nibabel.eulerangles import euler2mat

from samples import noise
from scans import dicom

body = np.zeros((12, 10, 4), "u1")
body[1:5, 2:9, :3] = body[1:9, 6:9, :2] = 1
scan = (noise("u1", 12, 10, 4) // 16 + 200 * body).astype("i2")
TO_LPS = np.diag([-1, -1, 1, 1])
oblique = from_matvec(euler2mat(0.3, -0.2, 0.1) * [0.5, 0.75, -2], [10, -20, 30.5])
os.mkdir("in")


def truth(name, affine):
    np.savetxt(f"{name}.affine", affine)


def nifti(path, values, affine):
    nibabel.Nifti1Image(values, affine).to_filename(path)


def numbers(values):
    return [f"{value:.8g}" for value in values]


nifti("in/oblique.nii.gz", scan, oblique)
truth("oblique", oblique)
half_turn = from_matvec(np.diag([-0.5, -0.75, 2]), [1, 2, 3])
image = nibabel.Nifti1Image(scan, None)
image.set_qform(half_turn, 1)
image.to_filename("in/quaternion.nii")
truth("quaternion", half_turn)
nibabel.MGHImage(scan, oblique).to_filename("in/surfer.mgz")
truth("surfer", oblique)
nibabel.Spm2AnalyzeImage(scan, None).to_filename("in/analyze.hdr")
truth("analyze", nibabel.load("in/analyze.hdr").affine)

lps = TO_LPS @ oblique
vectors = ["(%s)" % ",".join(numbers(lps[:3, axis])) for axis in range(4)]
sides = np.linalg.norm(lps[:3, :3], axis=0)
headers = {
    "slicer.nrrd": "NRRD0004\ntype: short\ndimension: 3\nsizes: 12 10 4\nendian: little\n"
    "encoding: raw\nspace: left-posterior-superior\n"
    f"space directions: {' '.join(vectors[:3])}\nspace origin: {vectors[3]}\n\n",
    "itk.mha": "NDims = 3\nDimSize = 12 10 4\nElementType = MET_SHORT\n"
    f"TransformMatrix = {' '.join(numbers((lps[:3, :3] / sides).T.ravel()))}\n"
    f"Offset = {' '.join(numbers(lps[:3, 3]))}\nElementSpacing = {' '.join(numbers(sides))}\n"
    "ElementDataFile = LOCAL\n",
}
for name, header in headers.items():
    open(f"in/{name}", "wb").write(header.encode() + scan.T.tobytes())
    truth(name.split(".")[0], oblique)

# The gantry of the second series was tilted, which shears the stack.
tilted = oblique.copy()
tilted[:3, 2] += 0.4 * oblique[:3, 1]
for name, affine in [("series", oblique), ("tilted", tilted)]:
    os.mkdir(name)
    lps = TO_LPS @ affine
    for z in range(4):
        dicom(
            f"{name}/{z}.dcm",
            scan.T[z : z + 1],
            ImagePositionPatient=numbers((lps @ [0, 0, z, 1])[:3]),
            ImageOrientationPatient=numbers((lps[:3, :2] / sides[:2]).T.ravel()),
            PixelSpacing=[0.75, 0.5],
        )
    truth(name, affine)

group = zarr.open_group("in/stage.ome.zarr", "w")
group.array("0", scan.T[None, None])
axes = [{"name": "t", "type": "time"}, {"name": "c", "type": "channel"}]
axes += [{"name": name, "type": "space", "unit": "micrometer"} for name in "zyx"]
steps = [
    {"type": "scale", "scale": [1, 1, 2, 0.75, 0.5]},
    {"type": "translation", "translation": [0, 0, 12.5, -40, 100.25]},
]
datasets = [{"path": "0", "coordinateTransformations": steps}]
group.attrs["multiscales"] = [{"version": "0.4", "axes": axes, "datasets": datasets}]
truth("stage", from_matvec(np.diag([0.5, 0.75, 2]), [100.25, -40, 12.5]))

nifti("body.nii", body, oblique)
os.mkdir("turned")
for order in itertools.permutations(range(3)):
    for signs in itertools.product([1, -1], repeat=3):
        turned = nibabel.Nifti1Image(body, oblique).as_reoriented(np.array([order, signs]).T)
        turned.to_filename(f"turned/{len(os.listdir('turned'))}.nii")
nifti("shifted.nii", body, oblique @ from_matvec(np.eye(3), [0, 1.5, 0]))
nifti("coarse.nii", body, oblique @ np.diag([2, 1, 1, 1]))
nifti("rotated.nii", body, oblique @ from_matvec(euler2mat(0.1)))
nifti("short.nii", body[:, :, :3], oblique)
