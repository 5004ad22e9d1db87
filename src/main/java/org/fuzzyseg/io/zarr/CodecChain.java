package org.fuzzyseg.io.zarr;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Json;

/**
 * What a list of Zarr 3 codecs does to a chunk.
 *
 * @param axes the letters of the chunk's dimensions after any transposition, the slowest first
 * @param checked whether a CRC-32C follows the bytes
 * @param sharding the settings of the codec that packs smaller chunks into this one, if it exists
 */
record CodecChain(
    String axes, ByteOrder order, ChunkCodec compressor, boolean checked, Json sharding) {
  static CodecChain of(Json codecs, String arrayAxes) throws FormatException {
    String axes = arrayAxes;
    ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    ChunkCodec compressor = ChunkCodec.NONE;
    boolean checked = false;
    Json sharding = Json.ABSENT;
    for (Json codec : codecs.list()) {
      String name = codec.text() + codec.get("name").text();
      Json settings = codec.get("configuration");
      if (checked
          || sharding.exists()
          || (compressor != ChunkCodec.NONE && !name.equals("crc32c"))) {
        throw FormatException.unsupported(
            "the Zarr codec '" + name + "' on packed data", "save it with one compressor");
      }
      switch (name) {
        case "transpose" -> axes = transposed(axes, settings.get("order"));
        case "bytes", "endian" ->
            order = settings.get("endian").text().equals("big") ? ByteOrder.BIG_ENDIAN : order;
        case "crc32c" -> checked = true;
        case "sharding_indexed" -> {
          if (!settings.exists()) {
            throw FormatException.damaged("its shards are not described");
          }
          sharding = settings;
        }
        case "" -> throw FormatException.damaged("one of its codecs has no name");
        default -> compressor = ChunkCodec.named(name);
      }
    }
    return new CodecChain(axes, order, compressor, checked, sharding);
  }

  byte[] decode(byte[] stored, int length) throws FormatException {
    if (!checked) {
      return compressor.decode(stored, length);
    }
    int end = stored.length - Integer.BYTES;
    CRC32C sum = new CRC32C();
    sum.update(stored, 0, Math.max(0, end));
    if (end < 0 || (int) sum.getValue() != Bytes.little(stored).getInt(end)) {
      throw FormatException.damaged("its checksum is wrong");
    }
    return compressor.decode(Arrays.copyOf(stored, end), length);
  }

  private static String transposed(String axes, Json order) throws FormatException {
    long[] from = order.integers();
    if (!Arrays.equals(
        Arrays.stream(from).sorted().toArray(),
        IntStream.range(0, axes.length()).asLongStream().toArray())) {
      throw FormatException.damaged("its chunks are transposed in no valid order");
    }
    return Arrays.stream(from)
        .mapToObj(i -> axes.substring((int) i, (int) i + 1))
        .collect(Collectors.joining());
  }
}
