package org.fuzzyseg.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.io.raster.Units;

/**
 * Reads vendor files through Bio-Formats where it is on the class path, as it is in Fiji. It is not
 * on Maven Central and has another licence, so its reader is called by reflection.
 */
final class BioFormats {
  static final Set<String> EXTENSIONS =
      Set.of(
          "nd2", "czi", "lif", "lsm", "oib", "oif", "oir", "ims", "vsi", "dv", "zvi", "stk", "svs",
          "ndpi", "scn", "dm3", "dm4", "mrc", "nrrd", "ics", "jp2");

  /** By the numbers in {@code loci.formats.FormatTools}; the last is one bit in a byte. */
  private static final List<SampleType> TYPES =
      List.of(
          SampleType.INT8,
          SampleType.UINT8,
          SampleType.INT16,
          SampleType.UINT16,
          SampleType.INT32,
          SampleType.UINT32,
          SampleType.FLOAT32,
          SampleType.FLOAT64,
          SampleType.UINT8);

  /** Few vendor readers can decode part of a plane, so only huge planes are cut. */
  private static final int LARGEST_TILE = 4096;

  private final Object reader;
  private final Object metadata;

  private BioFormats(Object reader, Object metadata) {
    this.reader = reader;
    this.metadata = metadata;
  }

  static boolean isPresent() {
    return find("ImageReader").isPresent();
  }

  static StoredImage read(Path path, int series) throws IOException {
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    Class<?> readers = find("ImageReader").orElseThrow(BioFormats::absent);
    Class<?> tools = find("MetadataTools").orElseThrow(BioFormats::absent);
    try {
      Object reader = readers.getConstructor().newInstance();
      Object metadata = tools.getMethod("createOMEXMLMetadata").invoke(null);
      if (metadata == null) {
        throw absent(); // its OME-XML library is missing
      }
      return read(reader, metadata, path, Math.max(1, series));
    } catch (ReflectiveOperationException | LinkageError e) {
      throw failure(e);
    }
  }

  /** Reads with an {@code IFormatReader}, which stays open for as long as the image is in use. */
  static StoredImage read(Object reader, Object metadata, Path path, int series)
      throws IOException {
    BioFormats file = new BioFormats(reader, metadata);
    Closer.CLEANER.register(file, new Closer(reader));
    call(reader, "setMetadataStore", metadata);
    call(reader, "setId", path.toAbsolutePath().toString());
    int count = file.number("getSeriesCount");
    StoredImage.requireSeries(series, count);
    call(reader, "setSeries", series - 1);
    String name = Objects.toString(call(metadata, "getImageName", series - 1), "");
    return file.image().withSpacing(file.spacing(series - 1)).asSeries(series, count, name);
  }

  private StoredImage image() throws IOException {
    int samples = number("getRGBChannelCount");
    Dims shape =
        new Dims(
            number("getSizeX"),
            number("getSizeY"),
            number("getEffectiveSizeC") * samples,
            number("getSizeZ"),
            number("getSizeT"));
    SampleType type = TYPES.get(number("getPixelType"));
    ByteOrder order = is("isLittleEndian") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int interleaved = is("isInterleaved") ? samples : 1;
    Raster.Source source =
        cell -> {
          byte[] tile = Bytes.toLittleEndian(tile(cell), type.bytes(), order);
          return new Block(cell, Bytes.planar(tile, interleaved, type.bytes()));
        };
    Dims chunk = Dims.plane(LARGEST_TILE, LARGEST_TILE, samples);
    StoredImage image = StoredImage.of(new Raster(shape, chunk, type, source));
    return samples == 3 ? image.asColour() : image;
  }

  private synchronized byte[] tile(Region cell) throws IOException {
    Dims at = cell.min();
    Dims size = cell.size();
    Object plane = call(reader, "getIndex", at.z(), at.c() / size.c(), at.t());
    return (byte[]) call(reader, "openBytes", plane, at.x(), at.y(), size.x(), size.y());
  }

  private Spacing spacing(int index) throws IOException {
    Quantity x = quantity("getPixelsPhysicalSizeX", index);
    Quantity y = quantity("getPixelsPhysicalSizeY", index);
    Quantity z = quantity("getPixelsPhysicalSizeZ", index);
    Quantity time = quantity("getPixelsTimeIncrement", index);
    return Units.spacing(
        x.value,
        Units.convert(y.value, y.unit, x.unit),
        Units.convert(z.value, z.unit, x.unit),
        x.unit,
        time.value,
        time.unit.isEmpty() ? "sec" : time.unit);
  }

  private record Quantity(double value, String unit) {}

  private Quantity quantity(String getter, int index) throws IOException {
    Object quantity = call(metadata, getter, index);
    return quantity == null
        ? new Quantity(Double.NaN, "")
        : new Quantity(
            ((Number) call(quantity, "value")).doubleValue(),
            (String) call(call(quantity, "unit"), "getSymbol"));
  }

  private int number(String getter) throws IOException {
    return (Integer) call(reader, getter);
  }

  private boolean is(String getter) throws IOException {
    return (Boolean) call(reader, getter);
  }

  private static Object call(Object target, String name, Object... arguments) throws IOException {
    try {
      for (Method method : target.getClass().getMethods()) {
        if (method.getName().equals(name) && accepts(method.getParameterTypes(), arguments)) {
          return method.invoke(target, arguments);
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw failure(e);
    }
  }

  private static boolean accepts(Class<?>[] types, Object[] arguments) {
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(
                i -> (types[i] == int.class ? Integer.class : types[i]).isInstance(arguments[i]));
  }

  /** Plain ImageJ gives its plugins a class loader of their own, which is ours too. */
  private static Optional<Class<?>> find(String name) {
    try {
      return Optional.of(
          Class.forName("loci.formats." + name, false, BioFormats.class.getClassLoader()));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  private static FormatException absent() {
    return FormatException.refused(
        "This vendor format needs Bio-Formats, which is not installed here. Segment the file inside"
            + " Fiji, which has it, or export it as OME-TIFF.");
  }

  private static FormatException failure(Throwable thrown) {
    Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
    FormatException failure =
        FormatException.refused(
            "Bio-Formats cannot read the file ("
                + Objects.toString(cause.getMessage(), cause.getClass().getSimpleName())
                + "). Check that it is whole, and that Bio-Formats is up to date.");
    failure.initCause(cause);
    return failure;
  }

  private record Closer(Object reader) implements Runnable {
    static final Cleaner CLEANER = Cleaner.create();

    @Override
    public void run() {
      try {
        ((Closeable) reader).close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
