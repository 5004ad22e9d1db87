package org.fuzzyseg.io.array;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.fuzzyseg.image.Pose;
import org.fuzzyseg.image.Pose.World;
import org.fuzzyseg.image.Xyz;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FileHead;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.SampleLayout;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.StoredArray;
import org.fuzzyseg.io.raster.StoredArray.Packing;
import org.fuzzyseg.io.raster.StoredGeometry;
import org.fuzzyseg.io.raster.StoredImage;

/** Reads ITK's MetaImage: .mha, or .mhd with its pixels in another file. It stores no unit. */
public final class MetaImageReader {
  private static final String DATA_FILE = "ElementDataFile";
  private static final String[] MATRIX = {"TransformMatrix", "Orientation", "Rotation"};
  private static final String[] ORIGIN = {"Offset", "Position", "Origin"};
  private static final Pattern KEY = Pattern.compile("(?m)^(NDims|ObjectType)\\s*=");

  private MetaImageReader() {}

  public static boolean matches(FileHead head) {
    return KEY.matcher(head.text()).find();
  }

  public static StoredImage read(FileHead head) throws IOException {
    TextHeader header = TextHeader.read(head.path(), '=', line -> line.startsWith(DATA_FILE));
    if (header.text(DATA_FILE).isEmpty()) {
      throw FormatException.damaged("its header does not say where the pixels are");
    }
    long[] sizes = header.sizes("DimSize", "NDims");
    if (sizes.length > 4) {
      throw FormatException.unsupported("more than three dimensions of space and one of time");
    }
    Dims shape =
        Dims.along("XYZT".substring(0, sizes.length), sizes)
            .withChannels(
                Limits.side(
                    Math.max(1, header.integer("ElementNumberOfChannels")), "number of channels"));
    boolean big = isTrue(header.text("BinaryDataByteOrderMSB", "ElementByteOrderMSB"));
    SampleType type = type(header.text("ElementType"));
    SampleLayout layout =
        SampleLayout.of("CXYZT", type, big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    StoredImage image =
        StoredImage.of(array(header, shape.volume() * type.bytes()).raster(shape, layout));
    return (type == SampleType.UINT8 ? image.asColour() : image)
        .with(geometry(header, sizes.length));
  }

  private static StoredArray array(TextHeader header, double bytes) throws IOException {
    boolean local = header.text(DATA_FILE).equalsIgnoreCase("LOCAL");
    Path file = local ? header.path() : header.detached(header.text(DATA_FILE));
    long skip = header.integer("HeaderSize");
    long start = skip > 0 ? skip : local ? header.end() : 0;
    if (isTrue(header.text("CompressedData"))) {
      boolean gzip = Arrays.equals(StoredArray.raw(file, start).head(1), new byte[] {0x1F});
      return new StoredArray(file, start, gzip ? Packing.GZIP : Packing.ZLIB, 0);
    }
    if (header.text("BinaryData").equalsIgnoreCase("false")) {
      return new StoredArray(file, start, Packing.TEXT, 0);
    }
    // A header size of -1 means that the pixels are the end of the file.
    return StoredArray.raw(
        file, skip < 0 ? Math.max(start, Files.size(file) - (long) bytes) : start);
  }

  private static StoredGeometry geometry(TextHeader header, int rank) {
    double[] sides = header.numbers(4, "ElementSpacing", "ElementSize");
    StoredGeometry geometry = StoredGeometry.of(sides[0], sides[1], sides[2], "");
    if (header.text(MATRIX).isEmpty() && header.text(ORIGIN).isEmpty()) {
      return geometry;
    }
    double[] matrix = header.numbers(rank * rank, MATRIX);
    List<Xyz> directions = new ArrayList<>(Pose.UPRIGHT);
    for (int axis = 0; !header.text(MATRIX).isEmpty() && axis < Math.min(rank, 3); axis++) {
      directions.set(axis, padded(Arrays.copyOfRange(matrix, axis * rank, (axis + 1) * rank)));
    }
    Xyz origin = header.text(ORIGIN).isEmpty() ? Xyz.ZERO : padded(header.numbers(rank, ORIGIN));
    return geometry.facing(World.SCANNER, origin, directions).fromLps();
  }

  private static Xyz padded(double[] numbers) {
    double[] three = Arrays.copyOf(numbers, 3);
    return new Xyz(three[0], three[1], three[2]);
  }

  private static SampleType type(String name) throws FormatException {
    return switch (name.replace("_ARRAY", "")) {
      case "MET_UCHAR" -> SampleType.UINT8;
      case "MET_CHAR" -> SampleType.INT8;
      case "MET_USHORT" -> SampleType.UINT16;
      case "MET_SHORT" -> SampleType.INT16;
      case "MET_UINT", "MET_ULONG" -> SampleType.UINT32;
      case "MET_INT", "MET_LONG" -> SampleType.INT32;
      case "MET_ULONG_LONG" -> SampleType.UINT64;
      case "MET_LONG_LONG" -> SampleType.INT64;
      case "MET_FLOAT" -> SampleType.FLOAT32;
      case "MET_DOUBLE" -> SampleType.FLOAT64;
      default -> throw FormatException.unsupported("the data type '" + name + "'");
    };
  }

  private static boolean isTrue(String text) {
    return text.equalsIgnoreCase("true") || text.equals("1");
  }
}
