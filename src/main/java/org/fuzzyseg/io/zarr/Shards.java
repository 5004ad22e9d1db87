package org.fuzzyseg.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Json;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Region;

/** Finds chunks in the files of Zarr 3 that hold many, with an index of their places. */
final class Shards {
  private static final int ENTRY = 2 * Long.BYTES;

  private final String axes;
  private final Dims chunk;
  private final Dims grid;
  private final CodecChain index;
  private final boolean indexFirst;
  private final int indexLength;

  /**
   * The files whose index has passed its checksum, and of which one entry can now be read alone.
   */
  private final Set<Path> verified = ConcurrentHashMap.newKeySet();

  Shards(CodecChain outer, Dims shard) throws FormatException {
    Json settings = outer.sharding();
    axes = outer.axes();
    chunk = Dims.along(axes, settings.get("chunk_shape").integers());
    grid = Dims.of(axis -> shard.get(axis) / chunk.get(axis));
    if (grid.volume() * chunk.volume() != shard.volume()) {
      throw FormatException.damaged("its chunks do not fill its shards");
    }
    index = CodecChain.of(settings.get("index_codecs"), axes);
    if (index.compressor() != ChunkCodec.NONE
        || index.sharding().exists()
        || !index.axes().equals(axes)) {
      throw FormatException.unsupported("shards with a packed index", "save it without shards");
    }
    indexFirst = settings.get("index_location").text().equals("start");
    indexLength =
        Limits.piece(
            grid.volume() * ENTRY + (index.checked() ? Integer.BYTES : 0),
            "save it with smaller shards");
  }

  /** The size of the chunks inside. */
  Dims chunk() {
    return chunk;
  }

  /** The stored bytes of the chunk that starts at this position of the image, if it was written. */
  Optional<byte[]> read(Path path, BinaryFile file, Dims corner) throws IOException {
    long start = indexFirst ? 0 : file.length() - indexLength;
    if (!verified.contains(path)) {
      index.decode(file.read(start, indexLength), Region.of(grid).count() * ENTRY);
      verified.add(path);
    }
    long number = 0;
    for (int axis : Dims.numbers(axes)) {
      number = number * grid.get(axis) + corner.get(axis) / chunk.get(axis) % grid.get(axis);
    }
    ByteBuffer entry = file.read(start + number * ENTRY, ENTRY, index.order());
    long offset = entry.getLong();
    long length = entry.getLong();
    return offset == -1 && length == -1 ? Optional.empty() : Optional.of(file.read(offset, length));
  }
}
