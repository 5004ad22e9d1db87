package org.fuzzyseg.io.array;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FileHead;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Raster;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredArray;
import org.fuzzyseg.io.raster.StoredArray.Packing;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;
import org.fuzzyseg.option.Units;

/** Reads NRRD, as 3D Slicer writes it: .nrrd, or .nhdr with its pixels in another file. */
public final class NrrdReader {
  private static final Pattern VECTOR = Pattern.compile("\\(([^()]*)\\)|none");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final Set<String> SPATIAL_KINDS = Set.of("domain", "space", "???", "none");

  private final TextHeader header;
  private final long[] sizes;

  /** For each axis; nothing for one that does not run through space. */
  private final List<Optional<Xyz>> steps;

  private NrrdReader(TextHeader header) throws FormatException {
    this.header = header;
    sizes = header.sizes("sizes", "dimension");
    steps = vectors("space directions");
    if (!steps.isEmpty() && steps.size() != sizes.length) {
      throw FormatException.damaged("its header does not give a direction for each axis");
    }
  }

  public static boolean matches(FileHead head) {
    return head.text().startsWith("NRRD000");
  }

  public static StoredImage read(FileHead head) throws IOException {
    return new NrrdReader(TextHeader.read(head.path(), ':', String::isEmpty)).image();
  }

  private StoredImage image() throws IOException {
    String axes = axes();
    Dims shape = Dims.along(axes, sizes);
    SampleType type = type();
    ByteOrder order =
        header.text("endian").equalsIgnoreCase("big")
            ? ByteOrder.BIG_ENDIAN
            : ByteOrder.LITTLE_ENDIAN;
    Raster raster =
        array((long) (shape.volume() * type.bytes()))
            .raster(shape, SampleLayout.of(axes, type, order));
    StoredImage image = StoredImage.of(raster).with(geometry(axes));
    return header.text("kinds").matches("(?i).*(RGBA?|3)-color.*")
        ? image.withoutAlpha(3).asColour()
        : image;
  }

  /**
   * Axes of space are X, Y and Z in their order. Any other is time if it says so or comes second.
   */
  private String axes() throws FormatException {
    List<String> kinds = header.words("kinds");
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < sizes.length; i++) {
      String kind = i < kinds.size() ? kinds.get(i).toLowerCase(Locale.ROOT) : "none";
      boolean spatial = steps.isEmpty() ? SPATIAL_KINDS.contains(kind) : steps.get(i).isPresent();
      String wishes = kind.equals("time") ? "T" : spatial ? "XYZTC" : "CT";
      letters.append(
          (char)
              wishes
                  .chars()
                  .filter(letter -> letters.indexOf(Character.toString(letter)) < 0)
                  .findFirst()
                  .orElseThrow(
                      () ->
                          FormatException.unsupported(
                              "axes other than time, channel and three of space")));
    }
    return letters.toString();
  }

  private StoredArray array(long bytes) throws IOException {
    String name = header.text("data file");
    Path file = name.isEmpty() ? header.path() : header.detached(name);
    long start = afterLines(file, name.isEmpty() ? header.end() : 0);
    long skip = header.integer("byte skip");
    String encoding = header.text("encoding").toLowerCase(Locale.ROOT);
    return switch (encoding) {
      // A skip of -1 means that the pixels are the end of the file.
      case "raw" ->
          StoredArray.raw(
              file, skip < 0 ? Math.max(start, Files.size(file) - bytes) : start + skip);
      case "gzip", "gz" ->
          new StoredArray(
              file, start, Packing.GZIP, skip < 0 ? unzippedLength(file) - bytes : skip);
      case "bzip2", "bz2" -> new StoredArray(file, start, Packing.BZIP2, skip);
      case "ascii", "text", "txt" -> new StoredArray(file, start, Packing.TEXT, skip);
      case "" -> throw FormatException.damaged("its header gives no encoding");
      default ->
          throw FormatException.unsupported(
              "the NRRD encoding '" + encoding + "'", "save it raw or gzipped");
    };
  }

  /** A gzip stream ends with its length. */
  private static long unzippedLength(Path path) throws IOException {
    try (BinaryFile file = new BinaryFile(path)) {
      return Integer.toUnsignedLong(
          Bytes.little(file.read(file.length() - Integer.BYTES, Integer.BYTES)).getInt());
    }
  }

  private long afterLines(Path file, long start) throws IOException {
    long lines = header.integer("line skip");
    byte[] text = StoredArray.raw(file, start).head(lines > 0 ? Limits.METADATA : 0);
    int length = 0;
    for (; lines > 0; length++) {
      if (length == text.length) {
        throw FormatException.truncated();
      }
      lines -= text[length] == '\n' ? 1 : 0;
    }
    return start + length;
  }

  private StoredGeometry geometry(String axes) {
    double[] spacings = header.numbers(sizes.length, "spacings");
    double[] sides = new double[3];
    List<Xyz> directions = new ArrayList<>(Pose.UPRIGHT);
    for (int axis = 0; axis < 3; axis++) {
      int stored = axes.indexOf("XYZ".charAt(axis));
      if (stored >= 0 && !steps.isEmpty()) {
        Xyz step = steps.get(stored).orElse(Xyz.ZERO);
        sides[axis] = step.length();
        directions.set(axis, step.times(1 / step.length()));
      } else if (stored >= 0) {
        sides[axis] = spacings[stored];
      } else if (axis == 2) {
        directions.set(axis, directions.get(0).cross(directions.get(1)));
      }
    }
    List<String> units = quoted(steps.isEmpty() ? "units" : "space units");
    int first = steps.isEmpty() ? Math.max(0, axes.indexOf('X')) : 0;
    StoredGeometry geometry =
        StoredGeometry.of(
            sides[0], sides[1], sides[2], first < units.size() ? units.get(first) : "");
    return steps.isEmpty() ? geometry : placed(geometry, directions);
  }

  private StoredGeometry placed(StoredGeometry geometry, List<Xyz> directions) {
    Xyz origin =
        vectors("space origin").stream().flatMap(Optional::stream).findFirst().orElse(Xyz.ZERO);
    // The space is named by words or by their initials.
    String space =
        header
            .text("space")
            .toUpperCase(Locale.ROOT)
            .replaceAll("(\\w)\\w*-|(?<=-)(\\w)\\w*", "$1$2");
    return space.matches("(RAS|LAS|LPS)T?")
        ? geometry
            .facing(World.SCANNER, origin, directions)
            .mirrored(space.startsWith("L"), space.startsWith("LP"))
        : geometry.facing(World.STAGE, origin, directions);
  }

  private List<Optional<Xyz>> vectors(String key) {
    return VECTOR
        .matcher(header.text(key))
        .results()
        .limit(Dims.AXES + 1L)
        .map(match -> Optional.ofNullable(match.group(1)).map(NrrdReader::vector))
        .toList();
  }

  private static Xyz vector(String text) {
    double[] parts =
        Arrays.copyOf(Stream.of(text.split(",", 5)).mapToDouble(Units::number).toArray(), 3);
    return new Xyz(parts[0], parts[1], parts[2]);
  }

  private List<String> quoted(String key) {
    return QUOTED
        .matcher(header.text(key))
        .results()
        .limit(Dims.AXES)
        .map(match -> match.group(1))
        .toList();
  }

  /** Types go by any of their names in C. */
  private SampleType type() throws FormatException {
    String name = header.text("type").toLowerCase(Locale.ROOT);
    boolean signed = !name.startsWith("u");
    return switch (name.replaceAll("^(unsigned |signed |u)|_t$|(?<=.) int$", "")) {
      case "char", "int8" -> SampleType.integer(8, signed);
      case "short", "int16" -> SampleType.integer(16, signed);
      case "int", "int32" -> SampleType.integer(32, signed);
      case "longlong", "long long", "int64" -> SampleType.integer(64, signed);
      case "float" -> SampleType.FLOAT32;
      case "double" -> SampleType.FLOAT64;
      default -> throw FormatException.unsupported("the data type '" + name + "'");
    };
  }
}
