"""NIfTI files by nibabel, and DICOM files by pydicom, compressed again by DCMTK."""
import os

import nibabel
import numpy as np
from pydicom.dataset import Dataset, FileMetaDataset

from samples import expect, noise, run

for dtype in "u1 i1 u2 i2 u4 i4 i8 f4 f8".split():
    values = noise(dtype, 7, 6, 5, 2, 3)
    for kind, order, name in [
        (nibabel.Nifti1Image, "<", f"{dtype}.nii"),
        (nibabel.Nifti2Image, ">", f"{dtype}-2.nii.gz"),
    ]:
        header = kind.header_class(endianness=order)
        kind(values, np.eye(4), header, dtype=dtype).to_filename(name)
        expect(name, values, "XYZTC")
for name in ["scaled.nii", "scaled.nii.gz"]:
    nibabel.Nifti1Image(noise("f4", 7, 6, 5), np.eye(4), dtype="i2").to_filename(name)
    expect(name, nibabel.load(name).get_fdata(), "XYZ", 1e-4)
colours = noise("u1", 7, 6, 5, 3)
for name in ["rgb.nii", "rgb.nii.gz"]:
    packed = colours.view([(band, "u1") for band in "RGB"])[..., 0]
    nibabel.Nifti1Image(packed, np.eye(4)).to_filename(name)
    expect(name, colours, "XYZC")


def item(**elements):
    dataset = Dataset()
    dataset.update(elements)
    return dataset


def dicom(name, frames, **elements):
    """Writes frames with the axes ZYX or ZYXC."""
    bits = 8 * frames.itemsize
    dataset = item(
        SOPClassUID="1.2.840.10008.5.1.4.1.1.7",
        SOPInstanceUID="1.2.3",
        NumberOfFrames=len(frames),
        Rows=frames.shape[1],
        Columns=frames.shape[2],
        SamplesPerPixel=3 if frames.ndim == 4 else 1,
        PhotometricInterpretation="RGB" if frames.ndim == 4 else "MONOCHROME2",
        PlanarConfiguration=0,
        BitsAllocated=bits,
        BitsStored=bits,
        HighBit=bits - 1,
        PixelRepresentation=int(frames.dtype.kind == "i"),
        PixelData=frames.tobytes(),
    )
    dataset.update(elements)
    dataset.file_meta = FileMetaDataset()
    dataset.is_little_endian, dataset.is_implicit_VR = True, True
    dataset.save_as(name, write_like_original=False)


def variants(name, values, axes, commands, tolerance=0):
    expect(f"{name}.dcm", values, axes, tolerance)
    for suffix, command in commands.items():
        run(f"{command} {name}.dcm {name}-{suffix}.dcm")
        expect(f"{name}-{suffix}.dcm", values, axes, tolerance)


containers = {
    "explicit": "dcmconv +te",
    "big": "dcmconv +tb",
    "open-ended": "dcmconv +te -e",
    "rle": "dcmcrle",
}
lossless = {f"jpeg{n}": f"dcmcjpeg +el +sv {n} +fs 1" for n in range(1, 8)}
scan = noise("i2", 3, 30, 41)
icon = item(Rows=2, Columns=2, RescaleSlope=9)
dicom("ct.dcm", scan, RescaleSlope=0.5, RescaleIntercept=-1024, ReferencedImageSequence=[icon])
variants("ct", scan * 0.5 - 1024, "ZYX", {**containers, **lossless, "bare": "dcmconv -F +ti"})

dicom("twelve.dcm", scan, BitsStored=12, HighBit=11)
variants("twelve", (scan << 4) >> 4, "ZYX", {})

steps = [item(RescaleSlope=z + 1, RescaleIntercept=z) for z in range(3)]
groups = [item(PixelValueTransformationSequence=[step]) for step in steps]
dicom("enhanced.dcm", scan, PerFrameFunctionalGroupsSequence=groups)
z = np.arange(3)[:, None, None]
variants("enhanced", scan * (z + 1.0) + z, "ZYX", containers)

y, x = np.mgrid[:30, :40]
film = np.uint8([np.dstack([3 * x, 4 * y, 250 - x - y - t]) for t in range(2)])
dicom("film.dcm", film, FrameTime=40)
variants("film", film, "TYXC", {"rle": "dcmcrle", "jpeg": "dcmcjpeg +eb +q 98"}, 5)

# Names that say nothing of the order, and one slice that needs no rescaling.
os.mkdir("series")
for name, z in [("a", 1), ("b", 2), ("c", 0)]:
    place = dict(ImagePositionPatient=[0, 0, 2.5 * z], ImageOrientationPatient=[1, 0, 0, 0, 1, 0])
    dicom(f"series/{name}", scan[z : z + 1], RescaleSlope=z + 1, PixelSpacing=[0.5, 0.25], **place)
expect("series", scan * (np.arange(3)[:, None, None] + 1.0), "ZYX")
