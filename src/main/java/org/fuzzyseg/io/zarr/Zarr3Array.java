package org.fuzzyseg.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.StringJoiner;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Json;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleLayout;

/** One array of Zarr 3: a folder with a file for each chunk, or for each shard of chunks. */
final class Zarr3Array {
  static final String METADATA = "zarr.json";

  private final Path folder;
  private final Json json;
  private final String axes;

  /** The box that one file holds. */
  private final Dims cell;

  private final Optional<Shards> shards;
  private final CodecChain codecs;
  private final SampleLayout layout;

  /** Reads the description of an array whose dimensions have these letters. */
  Zarr3Array(Path folder, String axes) throws IOException {
    this.folder = folder;
    this.axes = axes;
    json = Json.read(folder.resolve(METADATA));
    if (!json.get("node_type").text().equals("array")) {
      throw FormatException.damaged("its " + METADATA + " describes no array");
    }
    if (!json.get("chunk_grid").get("name").text().equals("regular")
        || !json.get("storage_transformers").list().isEmpty()) {
      throw FormatException.unsupported("irregular or transformed Zarr chunks");
    }
    cell =
        Dims.along(axes, json.get("chunk_grid").get("configuration").get("chunk_shape").integers());
    CodecChain outer = CodecChain.of(json.get("codecs"), axes);
    shards = outer.sharding().exists() ? Optional.of(new Shards(outer, cell)) : Optional.empty();
    codecs = shards.isEmpty() ? outer : CodecChain.of(outer.sharding().get("codecs"), outer.axes());
    if (codecs.sharding().exists()) {
      throw FormatException.unsupported("shards inside shards");
    }
    String type = json.get("data_type").text().replace("bool", "uint8");
    if (!type.matches("u?int(8|16|32|64)|float(16|32|64)")) {
      throw FormatException.unsupported("the data type '" + type + "'");
    }
    int bytes = Integer.parseInt(type.replaceAll("\\D", "")) / Byte.SIZE;
    layout =
        SampleLayout.of(
            SampleLayout.reversed(codecs.axes()), type.charAt(0), bytes, codecs.order());
  }

  Raster raster() throws FormatException {
    Dims chunk = shards.map(Shards::chunk).orElse(cell);
    Limits.piece(chunk.volume() * layout.type().bytes(), "save it with smaller chunks");
    return new Raster(
        Dims.along(axes, json.get("shape").integers()),
        chunk,
        layout.type(),
        part -> read(part, chunk));
  }

  private Block read(Region part, Dims chunk) throws IOException {
    Path path = file(part.min());
    try (BinaryFile file = new BinaryFile(path)) {
      Optional<byte[]> stored =
          shards.isPresent()
              ? shards.get().read(path, file, part.min())
              : Optional.of(file.read(0, file.length()));
      if (stored.isPresent()) {
        byte[] samples =
            codecs.decode(stored.get(), Region.of(chunk).count() * layout.storedBytes());
        return new Block(new Region(part.min(), chunk), layout.arranged(samples, chunk));
      }
    } catch (NoSuchFileException e) {
      if (!Files.exists(folder.resolve(METADATA))) {
        throw e; // a disk that has gone is not a sparse array
      }
    } catch (FormatException e) {
      throw e.in("Chunk " + folder.relativize(path));
    }
    return new Block(part, layout.filled(part.count(), fill()));
  }

  private Path file(Dims corner) {
    Json encoding = json.get("chunk_key_encoding");
    boolean old = encoding.get("name").text().equals("v2");
    String separator = encoding.get("configuration").get("separator").text();
    StringJoiner key = new StringJoiner(separator.matches("[./]") ? separator : old ? "." : "/");
    if (!old) {
      key.add("c");
    }
    for (int axis : Dims.numbers(axes)) {
      key.add(Integer.toString(corner.get(axis) / cell.get(axis)));
    }
    return folder.resolve(key.toString());
  }

  /** A float may be given by its bits. */
  private double fill() {
    String text = json.get("fill_value").text();
    if (!text.matches("0x\\p{XDigit}{1,16}")) {
      return ZarrArray.fill(json.get("fill_value"));
    }
    ByteBuffer bits =
        ByteBuffer.allocate(Long.BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putLong(0, Long.parseUnsignedLong(text.substring(2), 16));
    return layout
        .type()
        .get(layout.half() ? Bytes.little(Bytes.halvesToFloats(bits.array())) : bits, 0);
  }
}
