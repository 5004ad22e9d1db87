"""TIFFs with the headers of microscopes. Each has pixels of 0.25 um and a print resolution."""
import struct

import numpy as np
from tifffile import TIFF, TiffFile, imwrite

from samples import noise, run
from scans import dicom

picture = noise("u1", 40, 64) // 8
picture[8:20, 10:30] += 150
picture[34:] = 255 * (np.arange(64) % 2)


def write(name, *tags, resolution=(64, 64), **options):
    imwrite(name, picture, extratags=tags, resolution=resolution, metadata=None, **options)


def text(code, value):
    return code, "s", 0, value, True


def binary(code, value):
    return code, "B", len(value), value, True


def fei(rows):
    return (
        "[EScan]\r\nPixelWidth=1\r\n[Scan]\r\nPixelWidth=2.5e-007\r\nPixelHeight=2.5e-007\r\n"
        f"[Image]\r\nResolutionX=64\r\nResolutionY={rows}\r\n[PrivateFei]\r\nDatabarHeight=6\r\n"
    )


write("fei.tif", text(34682, fei(34)))
write("fei-without-bar.tif", text(34682, fei(40)))
write("fei-camera.tif", text(34682, "[IRBeam]\r\nHFW=1.6e-5\r\nVFW=1e-5\r\nResolutionX=64\r\nResolutionY=40"))
write("fei-xml.tif", text(34683, '<PixelSize><X unit="m">2.5E-07</X><Y unit="m">2.5E-07</Y></PixelSize>'))
write("tescan.tif", binary(50431, b"\7\0\nImageStripSize=6\nPixelSizeX=250e-9\nPixelSizeY=250e-9\n"))
scales = [(code, "d", 1, 250, True) for code in (65009, 65010)]
write("gatan.tif", text(65003, "nm"), text(65004, "nm"), *scales)

greys = np.tile(np.arange(256, dtype="u2") * 257, (3, 1))
greys[:, 1:4] = 65535 * np.eye(3)
write("zeiss.tif", text(34118, "0\r\n0\r\n0\r\n1.5625e-8\r\n"), colormap=greys)

lenses = "<TemReporter><ImageFormingSystem><ModeString>%s</ModeString><SelectorValue>1000"
lenses += "</SelectorValue></ImageFormingSystem></TemReporter>"
write("jeol.tif", description=lenses % "MAG", resolution=((508, 5), (508, 5)))
write("jeol-diffraction.tif", description=lenses % "DIFF")

# The two binary records count as right only if tifffile finds the same numbers in them.
record = np.zeros(1, TIFF.TVIPS_HEADER_V2)
record["Magic"] = 0xAAAAAAAA
record["PixelSizeX"] = record["PixelSizeY"] = 250
write("tvips.tif", binary(37706, struct.pack("<i240x", 2) + record.tobytes()))
assert TiffFile("tvips.tif").tvips_metadata["PixelSizeX"] == 250


def olympus(start):
    head = struct.pack("<4s6xhhhhh6x32sh", b"SIS0", 0, 0, 1, 1, 100, b"", 1)
    entry = struct.pack("<hhI", 1, 1, start + len(head) + 8)
    return binary(33560, head + entry + struct.pack("<10xhdd8xd2x34s32s", -6, 0.25, 0.25, 1, b"", b""))


write("olympus.tif", olympus(0))
write("olympus.tif", olympus(TiffFile("olympus.tif").pages[0].tags[33560].valueoffset))
assert abs(TiffFile("olympus.tif").sis_metadata["pixelsizex"] - 0.25e-6) < 1e-15

scan = picture[None].astype("i2")
scan[:, 34:] = -2000
signed = [(0x00280120, "SS", -2000)]
dicom("padded.dcm", scan, signed, PixelSpacing=[0.00025] * 2, RescaleIntercept=-1024, RescaleSlope=1)
dicom("deep", picture[None].astype("u2"), BitsStored=12, HighBit=11)
run("dcmcjpeg +ee deep twelve-bits.dcm")
