"""NIfTI files by nibabel, and DICOM files by pydicom, compressed again by DCMTK and GDCM."""
import os

import nibabel
import numpy as np
from pydicom import dcmread

from samples import expect, noise, run
from scans import dicom, item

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
    "deflated": "dcmconv +td",
}
lossless = {f"jpeg{n}": f"dcmcjpeg +el +sv {n} +fs 1" for n in range(1, 8)}
lossless["ls"] = "dcmcjpls +fs 1"
scan = noise("i2", 3, 30, 41)
icon = item(Rows=2, Columns=2, RescaleSlope=9)
dicom("ct.dcm", scan, RescaleSlope=0.5, RescaleIntercept=-1024, ReferencedImageSequence=[icon])
variants("ct", scan * 0.5 - 1024, "ZYX", {**containers, **lossless, "bare": "dcmconv -F +ti"})

dicom("signed.dcm", scan >> 2, SOPClassUID="1.2.840.10008.5.1.4.1.1.7.3")
variants("signed", scan >> 2, "ZYX", {"j2k": "gdcmconv --j2k"})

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

photo = noise("u1", 1, 30, 41, 3)
dicom("photo.dcm", photo)
interleaved = {f"ls-{mode}": f"dcmcjpls +{mode}" for mode in ["il", "is"]}
variants("photo", photo, "ZYXC", {**interleaved, "j2k": "gdcmconv --j2k"})
deep = noise("u2", 1, 30, 41) >> 4
dicom("deep.dcm", deep, BitsStored=12, HighBit=11)
variants("deep", deep, "ZYX", {"ls": "dcmcjpls +t1 9 +t2 30 +t3 90 +rs 40", "j2k": "gdcmconv --j2k"})
run("dcmcjpls +en +md 3 deep.dcm deep-near.dcm")
run("dcmdjpls deep-near.dcm near-decoded")
expect("deep-near.dcm", dcmread("near-decoded").pixel_array, "YX")

# Names that say nothing of the order, and one slice that needs no rescaling.
os.mkdir("series")
for name, z in [("a", 1), ("b", 2), ("c", 0)]:
    place = dict(ImagePositionPatient=[0, 0, 2.5 * z], ImageOrientationPatient=[1, 0, 0, 0, 1, 0])
    dicom(f"series/{name}", scan[z : z + 1], RescaleSlope=z + 1, PixelSpacing=[0.5, 0.25], **place)
expect("series", scan * (np.arange(3)[:, None, None] + 1.0), "ZYX")

# Several volumes in one folder, under names in no order. A directory file lies among them.
volumes = noise("u2", 3, 4, 6, 5)
axial = dict(ImageOrientationPatient=[1, 0, 0, 0, 1, 0], PixelSpacing=[1, 1], Modality="MR")
for folder, key in [("echoes", "EchoTime"), ("times", "TemporalPositionIdentifier")]:
    os.mkdir(folder)
    for t, z in np.ndindex(3, 4):
        place = {"ImagePositionPatient": [0, 0, 3 * z], key: t + 1, **axial}
        dicom(f"{folder}/I{(5 * (4 * t + z) + 3) % 12}", volumes[t, z : z + 1], **place)
    dicom(f"{folder}/DIRFILE", volumes[0, :1, :2], SOPClassUID="1.2.840.10008.1.3.10")
    expect(folder, volumes, "TZYX")

# Philips' enhanced files: time runs fastest, and a private sequence repeats the position.
groups = []
for z, t in np.ndindex(4, 3):
    group = item(
        PlanePositionSequence=[item(ImagePositionPatient=[0, 0, 3 * z])],
        FrameContentSequence=[item(TemporalPositionIndex=t + 1)],
        PixelValueTransformationSequence=[item(RescaleSlope=t + 1, RescaleIntercept=-t)],
    )
    group.add_new(0x20050014, "LO", "Philips MR Imaging DD 005")
    group.add_new(0x2005140F, "SQ", [item(ImagePositionPatient=[1, 1, 1], RescaleSlope=7)])
    groups.append(group)
shared = item(PlaneOrientationSequence=[item(**axial)], PixelMeasuresSequence=[item(**axial)])
dicom(
    "volumes.dcm",
    volumes.swapaxes(0, 1).reshape(12, 6, 5),
    PerFrameFunctionalGroupsSequence=groups,
    SharedFunctionalGroupsSequence=[shared],
)
t = np.arange(3)[:, None, None, None]
variants("volumes", volumes * (t + 1.0) - t, "TZYX", {"explicit": "dcmconv +te -e"})

tiles = noise("u2", 9, 6, 5)
dicom(
    "mosaic.dcm",
    tiles.reshape(3, 3, 6, 5).swapaxes(1, 2).reshape(1, 18, 15),
    [(0x00190010, "LO", "SIEMENS MR HEADER"), (0x0019100A, "US", 7)],
    ImageType=["ORIGINAL", "PRIMARY", "M", "MOSAIC"],
    ImagePositionPatient=[0, 0, 0],
    SpacingBetweenSlices=2,
    **axial,
)
expect("mosaic.dcm", tiles[:7], "ZYX")
