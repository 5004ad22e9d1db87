package org.fuzzyseg.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.lang.ref.Cleaner;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.option.Units;

/**
 * Reads vendor files through Bio-Formats where {@link BioFormatsLocation} finds it. It is not on
 * Maven Central and has another licence, so its reader is called by reflection.
 */
final class BioFormats implements Raster.Source {
  static final Set<String> EXTENSIONS =
      Set.of(
          "nd2", "czi", "lif", "lsm", "oib", "oif", "oir", "ims", "vsi", "dv", "zvi", "stk", "svs",
          "ndpi", "scn", "ics", "jp2");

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

  private final Path path;
  private final int series;
  private boolean open;

  private BioFormats(Object reader, Object metadata, Path path, int series) {
    this.path = path;
    this.series = series;
    this.reader = reader;
    this.metadata = metadata;
  }

  /** Tries a file that uses something we lack. Any other failure stands. */
  static StoredImage after(FormatException ours, Path path, int series) throws IOException {
    if (!ours.isUnsupported() || BioFormatsLocation.find(BioFormatsLocation.READER).isEmpty()) {
      throw ours;
    }
    try {
      return tried(read(path, series));
    } catch (FormatException theirs) {
      throw theirs.getCause() == null ? theirs : ours.beyondBioFormats(theirs);
    }
  }

  /** Bio-Formats opens some files whose pixels it then cannot decode. */
  private static StoredImage tried(StoredImage image) throws IOException {
    try {
      image.values().read(Region.of(Dims.plane(1, 1, 1)));
      return image;
    } catch (FormatException e) {
      image.values().release();
      throw e;
    }
  }

  static StoredImage read(Path path, int series) throws IOException {
    if (!Files.exists(path)) {
      throw new NoSuchFileException(path.toString());
    }
    Class<?> readers =
        BioFormatsLocation.find(BioFormatsLocation.READER).orElseThrow(BioFormats::absent);
    Class<?> tools =
        BioFormatsLocation.find("loci.formats.MetadataTools").orElseThrow(BioFormats::absent);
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

  /**
   * Reads with an {@code IFormatReader}, which stays open until the image is released or collected.
   */
  static StoredImage read(Object reader, Object metadata, Path path, int series)
      throws IOException {
    BioFormats file = new BioFormats(reader, metadata, path, series);
    Closer.CLEANER.register(file, new Closer(reader));
    try {
      // Otherwise each level of a pyramid counts as a series.
      call(reader, "setFlattenedResolutions", false);
      call(reader, "setMetadataStore", metadata);
      file.open();
      String name = Objects.toString(call(metadata, "getImageName", series - 1), "");
      return file.image()
          .with(file.geometry(series - 1))
          .asSeries(series, file.number("getSeriesCount"), name);
    } catch (IOException | RuntimeException e) {
      file.release();
      throw e;
    }
  }

  @Override
  public synchronized Block read(Region cell) throws IOException {
    open();
    Dims at = cell.min();
    Dims size = cell.size();
    Object plane = call(reader, "getIndex", at.z(), at.c() / size.c(), at.t());
    byte[] tile = (byte[]) call(reader, "openBytes", plane, at.x(), at.y(), size.x(), size.y());
    int bytes = type().bytes();
    Bytes.toLittleEndian(
        tile, bytes, is("isLittleEndian") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    return new Block(cell, Bytes.planar(tile, is("isInterleaved") ? size.c() : 1, bytes));
  }

  @Override
  public synchronized void release() throws IOException {
    open = false;
    ((Closeable) reader).close();
  }

  private synchronized void open() throws IOException {
    if (!open) {
      call(reader, "setId", path.toAbsolutePath().toString());
      StoredImage.requireSeries(series, number("getSeriesCount"));
      call(reader, "setSeries", series - 1);
      open = true;
    }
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
    Dims chunk = Dims.plane(LARGEST_TILE, LARGEST_TILE, samples);
    StoredImage image = StoredImage.of(new Raster(shape, chunk, type(), this));
    return samples == 3 ? image.asColour() : image;
  }

  private SampleType type() throws IOException {
    return TYPES.get(number("getPixelType"));
  }

  private StoredGeometry geometry(int index) throws IOException {
    Quantity x = quantity("getPixelsPhysicalSizeX", index);
    Quantity y = quantity("getPixelsPhysicalSizeY", index);
    Quantity z = quantity("getPixelsPhysicalSizeZ", index);
    Quantity time = quantity("getPixelsTimeIncrement", index);
    return StoredGeometry.of(
            x.value,
            Units.convert(y.value, y.unit, x.unit),
            Units.convert(z.value, z.unit, x.unit),
            x.unit)
        .withInterval(time.value, time.unit);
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
                i -> MethodType.methodType(types[i]).wrap().returnType().isInstance(arguments[i]));
  }

  private static FormatException absent() {
    String lost =
        BioFormatsLocation.named().map(place -> ", and is no longer in " + place).orElse("");
    return FormatException.refused(
        "This vendor format is not supported by fuzzyseg itself: it needs Bio-Formats, which is not installed here"
            + lost
            + ". Export the image as OME-TIFF, or "
            + FormatException.WITH_BIO_FORMATS);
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
