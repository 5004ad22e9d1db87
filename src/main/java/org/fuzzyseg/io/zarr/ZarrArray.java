package org.fuzzyseg.io.zarr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.StringJoiner;
import org.fuzzyseg.io.codec.Blosc;
import org.fuzzyseg.io.codec.Codec;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;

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

  private static final String ORDER = "XYCZT";
  private static final Set<String> COMPRESSORS = Set.of("", "blosc", "zlib", "gzip", "zstd", "lz4");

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
    if (!COMPRESSORS.contains(compressor) || !json.get("filters").list().isEmpty()) {
      throw FormatException.unsupported(
          COMPRESSORS.contains(compressor) ? "Zarr filters" : "the compressor " + compressor);
    }
    Json fill = json.get("fill_value");
    return new ZarrArray(
        folder,
        axes,
        dims(json.get("shape"), axes),
        dims(json.get("chunks"), axes),
        !json.get("order").text().equals("F"),
        dtype,
        compressor,
        json.get("dimension_separator").text().equals("/") ? "/" : ".",
        fill.text().matches("|false|true") ? (fill.text().equals("true") ? 1 : 0) : fill.number());
  }

  public Raster raster() throws FormatException {
    Limits.piece(chunk.volume() * type().bytes(), "save it with smaller chunks");
    return new Raster(shape, chunk, type(), this::read);
  }

  /** The file of the chunk that starts at this position. */
  public Path file(Dims corner) {
    StringJoiner key = new StringJoiner(separator);
    for (int axis : order(axes)) {
      key.add(Integer.toString(corner.get(axis) / chunk.get(axis)));
    }
    return folder.resolve(key.toString());
  }

  /** The values along this array's dimensions, in their order. */
  int[] listed(Dims dims) {
    return Arrays.stream(order(axes)).map(dims::get).toArray();
  }

  static int[] order(String axes) {
    return axes.chars().map(ORDER::indexOf).toArray();
  }

  private static Dims dims(Json lengths, String axes) throws FormatException {
    if (lengths.list().size() != axes.length()) {
      throw FormatException.damaged("its array does not have the " + axes.length() + " named axes");
    }
    int[] sizes = {1, 1, 1, 1, 1};
    for (int i = 0; i < axes.length(); i++) {
      sizes[order(axes)[i]] =
          Limits.side((long) lengths.list().get(i).number(), "length of an axis");
    }
    return Dims.of(axis -> sizes[axis]);
  }

  private int storedBytes() {
    return dtype.charAt(2) - '0';
  }

  private SampleType type() {
    if (dtype.charAt(1) == 'f') {
      return storedBytes() == Double.BYTES ? SampleType.FLOAT64 : SampleType.FLOAT32;
    }
    return SampleType.integer(Byte.SIZE * storedBytes(), dtype.charAt(1) == 'i');
  }

  private Block read(Region cell) throws IOException {
    Path path = file(cell.min());
    byte[] samples;
    try (BinaryFile file = new BinaryFile(path)) {
      samples = decode(file.read(0, file.length()), Region.of(chunk).count() * storedBytes());
    } catch (NoSuchFileException e) {
      if (!Files.exists(folder.resolve(METADATA))) {
        throw e; // a disk that has gone is not a sparse array
      }
      return new Block(cell, filled(cell.count()));
    } catch (FormatException e) {
      throw FormatException.refused("Chunk " + folder.relativize(path) + ": " + e.getMessage());
    }
    ByteOrder order = dtype.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    Bytes.toLittleEndian(samples, storedBytes(), order);
    samples = storedBytes() < type().bytes() ? Bytes.halvesToFloats(samples) : samples;
    return new Block(new Region(cell.min(), chunk), rearranged(samples));
  }

  private byte[] decode(byte[] packed, int length) throws FormatException {
    return switch (compressor) {
      case "blosc" -> Blosc.decode(packed, length);
      case "zlib" -> Codec.ZLIB.decode(packed, length);
      case "gzip" -> Codec.GZIP.decode(packed, length);
      case "zstd" -> Codec.ZSTD.decode(packed, length);
      case "lz4" ->
          // numcodecs puts the decoded length first.
          Codec.LZ4.decode(
              Arrays.copyOfRange(packed, Math.min(4, packed.length), packed.length), length);
      default -> {
        if (packed.length != length) {
          throw FormatException.damaged("it has " + packed.length + " bytes and not " + length);
        }
        yield packed;
      }
    };
  }

  private byte[] filled(int count) {
    SampleType type = type();
    long bits =
        switch (type) {
          case FLOAT32 -> Float.floatToIntBits((float) fill);
          case FLOAT64 -> Double.doubleToLongBits(fill);
          default -> (long) fill;
        };
    byte[] samples = new byte[count * type.bytes()];
    ByteBuffer buffer = Bytes.little(samples);
    for (int i = 0; bits != 0 && i < count; i++) {
      type.putBits(buffer, i, bits);
    }
    return samples;
  }

  /** Brings a whole chunk from the array's order of axes into XYCZT. */
  private byte[] rearranged(byte[] stored) {
    int bytes = type().bytes();
    int[] strides = new int[Dims.AXES];
    int[] order = order(rowMajor ? new StringBuilder(axes).reverse().toString() : axes);
    int[] moving = Arrays.stream(order).filter(axis -> chunk.get(axis) > 1).toArray();
    if (Arrays.equals(moving, Arrays.stream(moving).sorted().toArray())) {
      return stored;
    }
    for (int i = 0, stride = bytes; i < order.length; stride *= chunk.get(order[i++])) {
      strides[order[i]] = stride;
    }
    int run = strides[0] == bytes ? chunk.x() : 1;
    byte[] samples = new byte[stored.length];
    int to = 0;
    for (Dims plane : Region.of(chunk).planes()) {
      int start = plane.c() * strides[2] + plane.z() * strides[3] + plane.t() * strides[4];
      for (int y = 0; y < chunk.y(); y++) {
        for (int x = 0; x < chunk.x(); x += run, to += run * bytes) {
          System.arraycopy(
              stored, start + y * strides[1] + x * strides[0], samples, to, run * bytes);
        }
      }
    }
    return samples;
  }
}
