"""Wrote the arrays beside it, with zarr 3.4, which is newer than Debian's. Pixel i holds i."""
import numpy as np
import zarr
from zarr.codecs import BloscCodec, BytesCodec, Crc32cCodec, GzipCodec, TransposeCodec

values = np.arange(3 * 5 * 7).reshape(3, 5, 7)


def write(path, dtype, **options):
    array = zarr.create_array(path, shape=values.shape, dtype=dtype, overwrite=True, **options)
    array[:] = values


# Chunks that hold only the fill value are left out of their shard.
group = zarr.open_group("shards.ome.zarr", mode="w")
axes = [{"name": name, "type": "space", "unit": "micrometer"} for name in "zyx"]
datasets = [{"path": "0", "coordinateTransformations": [{"type": "scale", "scale": [2, 1, 0.5]}]}]
group.attrs["ome"] = {"version": "0.5", "multiscales": [{"axes": axes, "datasets": datasets}]}
write("shards.ome.zarr/0", "u2", chunks=(1, 2, 2), shards=(2, 4, 8), fill_value=34)
write(
    "index-first.zarr",
    "f4",
    chunks=(2, 3, 4),
    shards={"shape": (4, 6, 8), "index_location": "start"},
    filters=[TransposeCodec(order=(1, 2, 0))],
    compressors=BloscCodec(),
)
write(
    "big-endian.zarr",
    "i4",
    chunks=(2, 5, 7),
    serializer=BytesCodec(endian="big"),
    compressors=[GzipCodec(), Crc32cCodec()],
    chunk_key_encoding={"name": "v2"},
)
