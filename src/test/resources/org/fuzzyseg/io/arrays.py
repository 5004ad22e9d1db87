"""MRC by mrcfile, HDF5 by h5py, Analyze and MGH by nibabel, NRRD by Teem; MetaImage by hand."""
import gzip
import json
import zlib

import h5py
import mrcfile
import nibabel
import numpy as np

from samples import expect, noise, run

for dtype in "i1 i2 u2 f2 f4 >f4".split():
    name = f"{np.dtype(dtype).name}{'-big' * (dtype[0] == '>')}.mrc"
    values = noise(dtype, 4, 5, 7)
    with mrcfile.new(name, values) as file:
        file.set_extended_header(np.zeros(24, "V1"))
    expect(name, values, "ZYX")
volumes = noise("f4", 2, 4, 5, 7)
mrcfile.new("volumes.map.gz", volumes, "gzip").close()
expect("volumes.map.gz", volumes, "TZYX")

for dtype in "u1 i2 i4 f4".split():
    values = noise(dtype, 7, 6, 5, 2)
    for name in [f"{dtype}.mgh", f"{dtype}.mgz"]:
        nibabel.MGHImage(values, np.eye(4)).to_filename(name)
        expect(name, values, "XYZT")
    header = nibabel.AnalyzeHeader(endianness=">")
    nibabel.AnalyzeImage(values, np.eye(4), header, dtype=dtype).to_filename(f"{dtype}.hdr")
    expect(f"{dtype}.hdr", values, "XYZT")
nibabel.Nifti1Pair(values, np.eye(4)).to_filename("pair.img.gz")
expect("pair.img.gz", values, "XYZT")

values = noise("i2", 4, 5, 7)
values.tofile("plain")
run("teem-unu make -i plain -t short -s 7 5 4 -e raw -en little -o plain.nrrd")
for encoding in ["raw", "gzip", "bzip2", "ascii"]:
    for name, order in [(f"{encoding}.nrrd", "big"), (f"{encoding}.nhdr", "little")]:
        order = "little" if encoding == "ascii" else order  # Teem would swap the printed numbers
        run(f"teem-unu save -i plain.nrrd -f nrrd -e {encoding} -en {order} -o {name}")
        expect(name, values, "ZYX")
run("teem-unu make -i plain -t short -s 7 5 4 -k vector domain domain -en little -o vector.nrrd")
expect("vector.nrrd", values, "YXC")
open("skipped", "wb").write(b"one line\n123" + values.tobytes())
run("teem-unu make -h -i skipped -t short -s 7 5 4 -ls 1 -bs 3 -en little -o skipped.nhdr")
expect("skipped.nhdr", values, "ZYX")


def meta_image(name, lines, body=b"", axes="ZYX"):
    head = ["ObjectType = Image", "ElementType = MET_SHORT", *lines, ""]
    open(name, "wb").write("\n".join(head).encode() + body)
    expect(name, values, axes)


cube, local = ["NDims = 3", "DimSize = 7 5 4"], "ElementDataFile = LOCAL"
meta_image("big.mha", [*cube, "ElementByteOrderMSB = True", local], values.astype(">i2").tobytes())
meta_image("zlib.mha", [*cube, "CompressedData = True", local], zlib.compress(values.tobytes()))
meta_image("gzip.mha", [*cube, "CompressedData = True", local], gzip.compress(values.tobytes()))
meta_image("tail.mhd", [*cube, "HeaderSize = -1", "ElementDataFile = skipped"])
vectors = ["NDims = 2", "DimSize = 5 4", "ElementNumberOfChannels = 7", local]
meta_image("vector.mha", vectors, values.tobytes(), "YXC")


def hdf5(name, values, axes, tagged=True, file_options={}, **options):
    with h5py.File(name, "w", **file_options) as file:
        file["notes/small"] = np.eye(2)
        array = file.create_dataset("volume/data", data=values, **options)
        if tagged:
            array.attrs["axistags"] = json.dumps({"axes": [{"key": a.lower()} for a in axes]})
    expect(name, values, axes)


five = noise("u2", 2, 3, 5, 7, 6)
for axes in ["TZYXC", "TXYZC", "CZTYX"]:
    hdf5(f"{axes}.h5", five, axes)
    hdf5(f"{axes}-chunks.h5", five, axes, chunks=(1, 2, 4, 4, 4), compression="gzip")
for dtype in "? i1 >i2 u4 i8 f2 >f4 f8".split():
    hdf5(f"{np.dtype(dtype).name}.h5", noise(dtype, 5, 6, 7), "ZYX", False, chunks=(2, 4, 4))
hdf5("lzf.h5", five // 9000, "TZYXC", compression="lzf", shuffle=True, fletcher32=True)
hdf5("checksum.h5", noise("u1", 5, 6, 7), "ZYX", chunks=(3, 3, 3), fletcher32=True)
hdf5("latest.h5", five, "TZYXC", True, dict(libver="latest"), chunks=(1, 1, 2, 7, 6))
hdf5("user-block.h5", five, "TZYXC", True, dict(userblock_size=512))
hdf5("colour.h5", noise("u1", 6, 7, 3), "YXC", False)
with h5py.File("sparse.h5", "w") as file:
    array = file.create_dataset("data", (8, 8), "i2", chunks=(4, 4), fillvalue=-5)
    array[:4, :4] = 9
    expect("sparse.h5", array[:], "YX")
