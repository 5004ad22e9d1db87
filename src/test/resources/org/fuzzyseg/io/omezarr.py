"""OME-Zarr images and bare arrays by Python's zarr."""
import numpy as np
import zarr
from numcodecs import LZ4, Blosc, GZip, Zlib, Zstd

from samples import expect, noise

TYPES = {"T": "time", "C": "channel"}
SCALES = {"T": 30, "C": 1, "Z": 2, "Y": 0.5, "X": 0.25}
UNITS = {"T": {"unit": "second"}, "C": {}}


def image(path, values, axes, chunks, **options):
    group = zarr.open_group(path, "w")
    group.array("0", values, chunks=chunks, write_empty_chunks=False, **options)
    scale = {"type": "scale", "scale": [SCALES[axis] for axis in axes]}
    named = [
        {"name": a.lower(), "type": TYPES.get(a, "space"), **UNITS.get(a, {"unit": "micrometer"})}
        for a in axes
    ]
    datasets = [{"path": "0", "coordinateTransformations": [scale]}]
    group.attrs["multiscales"] = [{"version": "0.4", "axes": named, "datasets": datasets}]


def write(name, values, axes, chunks, **options):
    image(f"{name}.ome.zarr", values, axes, chunks, **options)
    expect(f"{name}.ome.zarr", values, axes)


five = noise("u2", 2, 3, 5, 13, 17)
codecs = dict(raw=None, gzip=GZip(), zlib=Zlib(), zstd=Zstd(), lz4=LZ4(), blosc=Blosc())
for name, codec in codecs.items():
    write(name, five, "TCZYX", (1, 2, 2, 8, 10), compressor=codec, dimension_separator="/")
write("fortran", five, "TCZYX", (2, 2, 3, 8, 10), order="F")
write("channels-last", five[0].transpose(1, 2, 3, 0), "ZYXC", (9, 8, 32, 3))
for dtype in "? i1 >i2 >u4 i4 u8 f2 >f4 f8".split():
    write(np.dtype(dtype).name, noise(dtype, 13, 17), "YX", (8, 8))
for dtype, fill in [("u2", 7), ("f4", np.nan)]:
    values = noise(dtype, 16, 16)
    values[8:] = fill
    write(f"sparse-{dtype}", values, "YX", (8, 8), fill_value=fill)

for dtype, sides in [("u1", (300, 301)), ("u2", (304, 300)), ("f4", (61, 67))]:
    values = (noise("u2", *sides) // 4096).astype(dtype)
    for inner in zarr.blosc.list_compressors():
        for shuffle in range(3):
            codec = Blosc(inner, shuffle=shuffle, blocksize=4096 if dtype == "f4" else 0)
            write(f"large-{dtype}-{inner}-{shuffle}", values, "YX", sides, compressor=codec)
write("incompressible", np.random.default_rng(2).integers(0, 256, (40, 40), "u1"), "YX", (9, 9))
write("small-blosclz", five[0, 0] // 9000, "ZYX", (5, 13, 17), compressor=Blosc("blosclz", 9, 2))

zarr.save_array("bare.zarr", five[0, 0], chunks=(2, 8, 8))
expect("bare.zarr", five[0, 0], "ZYX")
zarr.open_group("converted.zarr", "w").attrs["bioformats2raw.layout"] = 3
for series in range(2):
    image(f"converted.zarr/{series}", five[series], "CZYX", (1, 1, 8, 8))
expect("converted.zarr", five[0], "CZYX")
zarr.open_group("plate.zarr", "w").attrs["plate"] = {"wells": [{"path": "A/1"}]}
zarr.open_group("plate.zarr/A/1", "w").attrs["well"] = {"images": [{"path": "0"}]}
image("plate.zarr/A/1/0", five[1], "CZYX", (1, 1, 8, 8))
expect("plate.zarr", five[1], "CZYX")
