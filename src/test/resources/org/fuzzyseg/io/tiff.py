"""TIFF files by tifffile, and the same compressed again by libtiff."""
import os

import numpy as np
from tifffile import TiffFile, TiffWriter, imwrite

from samples import expect, noise, run


def write(name, values, axes, **options):
    imwrite(name, values, **options)
    expect(name, values, axes)
    return values


def recode(source, name, options, values, axes, tolerance=0):
    run(f"tiffcp {options} {source} {name}")
    expect(name, values, axes, tolerance)


grey = dict(photometric="minisblack")
for dtype in "? u1 i1 u2 i2 u4 i4 u8 i8 f2 f4 f8".split():
    name = np.dtype(dtype).name
    stack = write(f"{name}.tif", noise(dtype, 2, 21, 37), "ZYX", rowsperstrip=8, **grey)
    write(f"{name}-big.tif", stack, "ZYX", bigtiff=True, byteorder=">", tile=(16, 16), **grey)
    recode(f"{name}.tif", f"{name}-packbits.tif", "-c packbits", stack, "ZYX")
    if dtype != "?":
        recode(f"{name}.tif", f"{name}-lzw2.tif", "-B -c lzw:2 -r 5", stack, "ZYX")
    if dtype[0] == "f":
        recode(f"{name}.tif", f"{name}-zip3.tif", "-c zip:3 -t -w 16 -l 16", stack, "ZYX")

bits = write("bits.tif", noise("?", 45, 67), "YX", **grey)
for codec in ["g3:1d", "g3:2d", "g3:2d:fill", "g4", "none", "lzw"]:
    for order in ["lsb2msb", "msb2lsb"]:
        name = f"bits-{codec.replace(':', '')}-{order}.tif"
        recode("bits.tif", name, f"-c {codec} -f {order} -r 16", bits, "YX")

rgb = write("rgb.tif", noise("u2", 2, 21, 37, 3), "ZYXC", photometric="rgb")
recode("rgb.tif", "rgb-zstd.tif", "-c zstd:2 -r 4", rgb, "ZYXC")
planes = np.moveaxis(rgb, 3, 1)
separate = dict(photometric="rgb", planarconfig="separate")
write("planar.tif", planes, "ZCYX", rowsperstrip=4, **separate)
write("planar-tiles.tif", planes, "ZCYX", tile=(16, 32), compression="zlib", **separate)
rgba = noise("u1", 21, 37, 4)
imwrite("rgba.tif", rgba, photometric="rgb", extrasamples=["unassalpha"])
expect("rgba.tif", rgba[..., :3], "YXC")
write("four.tif", rgba, "YXC", photometric="rgb", extrasamples=["unspecified"])

y, x = np.mgrid[:50, :70]
smooth = write("smooth.tif", np.uint8(np.dstack([3 * x, 4 * y, 250 - x - y])), "YXC")
recode("smooth.tif", "jpeg-ycbcr.tif", "-c jpeg:95 -r 16", smooth, "YXC", 8)
recode("smooth.tif", "jpeg-rgb-tiles.tif", "-c jpeg:r:95 -t -w 32 -l 32", smooth, "YXC", 8)

# Large enough for several bands, for LZW to fill its table, and for rows to be cut.
large = write("large.tif", noise("u2", 900, 700) // 1024, "YX", rowsperstrip=7)
recode("large.tif", "large-lzw.tif", "-c lzw -r 100", large, "YX")
write("large-wide.tif", noise("u2", 70, 9000), "YX", rowsperstrip=3)
write("one-pixel.tif", noise("u1", 1, 1), "YX")

hyper = noise("u2", 2, 3, 4, 9, 11)
write("imagej.tif", hyper, "TZCYX", imagej=True)
write("imagej-one-directory.tif", hyper, "TZCYX", imagej=True, truncate=True)
for axes in ["TZCYX", "CTZYX", "ZCTYX"]:
    write(f"{axes}.ome.tif", hyper, axes, metadata={"axes": axes}, **grey)
    write(f"{axes}.tif", hyper, axes, metadata={"axes": axes}, **grey)
write("rgb.ome.tif", rgb, "TYXC", photometric="rgb", metadata={"axes": "TYXS"})

with TiffWriter("thumbnails.tif") as tiff:
    for plane in hyper[0, 0]:
        tiff.write(plane, metadata=None)
        tiff.write(plane[::2, ::2], subfiletype=1, metadata=None)
expect("thumbnails.tif", hyper[0, 0], "ZYX")

sparse = noise("u1", 16, 32)
imwrite("sparse.tif", iter([sparse[:, :16], None]), shape=(16, 32), dtype="u1", tile=(16, 16))
sparse[:, 16:] = 0
expect("sparse.tif", sparse, "YX")

# A data set with a file for each channel. Each file opens as the whole.
links = "".join(
    f'<TiffData FirstC="{c}" PlaneCount="3"><UUID FileName="part{c}.ome.tif">u{c}</UUID></TiffData>'
    for c in range(2)
)
for c in range(2):
    xml = (
        f'<?xml version="1.0"?><OME UUID="u{c}"><Image><Pixels DimensionOrder="XYZCT" Type="uint16"'
        f' SizeX="11" SizeY="9" SizeZ="3" SizeC="2" SizeT="1">{links}</Pixels></Image></OME>'
    )
    imwrite(f"part{c}.ome.tif", hyper[c, :, 0], description=xml, metadata=None, ome=False, **grey)
    expect(f"part{c}.ome.tif", hyper[:, :, 0], "CZYX")

# Without imagecodecs tifffile packs no bits, so packed bytes get their true header afterwards.
for depth in [2, 4, 10, 12, 14, 24]:
    values = noise("u4", 5, 7) >> (32 - depth)
    rows = ((values[..., None] >> np.arange(depth)[::-1]) & 1).reshape(5, -1)
    name = f"depth{depth}.tif"
    imwrite(name, np.packbits(rows, axis=1), byteorder=">", metadata=None, **grey)
    with TiffFile(name, mode="r+b") as tiff:
        tiff.pages[0].tags["ImageWidth"].overwrite(7)
        tiff.pages[0].tags["BitsPerSample"].overwrite(depth)
    expect(name, values, "YX")
    recode(name, f"depth{depth}-little.tif", "-L -c lzw", values, "YX")

os.mkdir("slices")
for z in range(12):
    layout = dict(tile=(16, 16)) if z % 2 else dict(rowsperstrip=3, byteorder=">")
    imwrite(f"slices/Z{z + 1}.TIF", hyper.reshape(24, 9, 11)[z], **layout)
expect("slices", hyper.reshape(24, 9, 11)[:12], "ZYX")
