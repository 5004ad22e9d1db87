package org.fuzzyseg.io.zarr;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Json;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleLayout;

/**
 * One array of Zarr 2: a folder with a file for each chunk.
 *
 * @param axes a letter from XYCZT for each dimension, in the array's own order
 * @param rowMajor whether the last dimension runs fastest in a chunk
 * @param dtype NumPy's name of the type, such as {@code <u2}
 * @param compressor the id of the codec in numcodecs; empty for none
 * @param fill the value of the pixels of a chunk that has no file
 */
public record ZarrArray(
    Path folder,
    String axes,
    Dims shape,
    Dims chunk,
    boolean rowMajor,
    String dtype,
    String compressor,
    String separator,
    double fill) {
  public static final String METADATA = ".zarray";

  static ZarrArray read(Path folder, String axes) throws IOException {
    Json json = Json.read(folder.resolve(METADATA));
    if (json.get("zarr_format").number() != 2) {
      throw FormatException.damaged("the description of its array, " + METADATA + ", is missing");
    }
    String dtype = json.get("dtype").text();
    String compressor = json.get("compressor").get("id").text();
    if (!dtype.matches("[<>|](b1|[iu][1248]|f[248])")) {
      throw FormatException.unsupported("the data type '" + dtype + "'");
    }
    if (!json.get("filters").list().isEmpty()) {
      throw FormatException.unsupported("Zarr filters");
    }
    return new ZarrArray(
        folder,
        axes,
        Dims.along(axes, json.get("shape").integers()),
        Dims.along(axes, json.get("chunks").integers()),
        !json.get("order").text().equals("F"),
        dtype,
        compressor,
        json.get("dimension_separator").text().equals("/") ? "/" : ".",
        fill(json.get("fill_value")));
  }

  static double fill(Json value) {
    return value.text().matches("|false") ? 0 : value.text().equals("true") ? 1 : value.number();
  }

  public Raster raster() throws FormatException {
    ByteOrder order = dtype.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    SampleLayout layout =
        SampleLayout.of(
            rowMajor ? SampleLayout.reversed(axes) : axes,
            dtype.charAt(1),
            dtype.charAt(2) - '0',
            order);
    ChunkCodec codec = ChunkCodec.named(compressor);
    Limits.piece(chunk.volume() * layout.type().bytes(), "save it with smaller chunks");
    return new Raster(shape, chunk, layout.type(), cell -> read(cell, layout, codec));
  }

  /** The file of the chunk that starts at this position. */
  public Path file(Dims corner) {
    StringJoiner key = new StringJoiner(separator);
    for (int axis : Dims.numbers(axes)) {
      key.add(Integer.toString(corner.get(axis) / chunk.get(axis)));
    }
    return folder.resolve(key.toString());
  }

  private Block read(Region cell, SampleLayout layout, ChunkCodec codec) throws IOException {
    Path path = file(cell.min());
    try (BinaryFile file = new BinaryFile(path)) {
      byte[] samples =
          codec.decode(
              file.read(0, file.length()), Region.of(chunk).count() * layout.storedBytes());
      return new Block(new Region(cell.min(), chunk), layout.arranged(samples, chunk));
    } catch (NoSuchFileException e) {
      if (!Files.exists(folder.resolve(METADATA))) {
        throw e; // a disk that has gone is not a sparse array
      }
      return new Block(cell, layout.filled(cell.count(), fill));
    } catch (FormatException e) {
      throw e.in("Chunk " + folder.relativize(path));
    }
  }
}
