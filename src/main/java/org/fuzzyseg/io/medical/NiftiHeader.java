package org.fuzzyseg.io.medical;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Bytes;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.io.raster.Units;

/**
 * The header of a NIfTI-1 or NIfTI-2 file. They hold the same fields in other places and widths.
 *
 * @param sizes the lengths along X, Y, Z, T and the vector dimension, which becomes the channels
 * @param interleaved the colours stored together in each voxel
 */
record NiftiHeader(
    int[] sizes,
    int interleaved,
    SampleType type,
    ByteOrder order,
    long offset,
    double slope,
    double intercept,
    Spacing spacing) {
  static final int LONGEST = 540;

  private static final int FIRST_LENGTH = 348;
  private static final int MOST_AXES = 7;
  private static final int RGB = 128;
  private static final int RGBA = 2304;

  /** Where the fields lie, and the types of their whole and real numbers. */
  private record Version(
      int axes, int type, int steps, int slope, int units, SampleType whole, SampleType real) {}

  private static final Version FIRST =
      new Version(40, 70, 76, 112, 123, SampleType.INT16, SampleType.FLOAT32);
  private static final Version SECOND =
      new Version(16, 12, 104, 176, 500, SampleType.INT64, SampleType.FLOAT64);

  static boolean matches(byte[] head) {
    String text = new String(head, StandardCharsets.ISO_8859_1);
    return text.startsWith("n+1", FIRST_LENGTH - 4) || text.startsWith("n+2", 4);
  }

  static NiftiHeader parse(byte[] head) throws FormatException {
    ByteBuffer fields = Bytes.little(Arrays.copyOf(head, LONGEST));
    fields.order(fields.get(0) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int length = fields.getInt(0);
    if (head.length < FIRST_LENGTH) {
      throw FormatException.truncated();
    }
    if (!matches(head) || (length != FIRST_LENGTH && length != LONGEST)) {
      throw FormatException.damaged("it has no NIfTI header");
    }
    Version version = length == LONGEST ? SECOND : FIRST;
    long offset = length == LONGEST ? fields.getLong(168) : (long) fields.getFloat(108);
    int code = fields.getShort(version.type);
    ByteBuffer scaling = at(fields, version.slope);
    return new NiftiHeader(
        sizes(at(fields, version.axes), version.whole),
        code == RGB ? 3 : code == RGBA ? 4 : 1,
        type(code),
        fields.order(),
        Math.max(offset, length + 4L),
        version.real.get(scaling, 0),
        version.real.get(scaling, 1),
        spacing(fields, version));
  }

  Dims shape() throws FormatException {
    int channels = Limits.side((long) sizes[4] * interleaved, "number of channels");
    return Limits.image(new Dims(sizes[0], sizes[1], channels, sizes[2], sizes[3]));
  }

  private static int[] sizes(ByteBuffer axes, SampleType whole) throws FormatException {
    double count = whole.get(axes, 0);
    if (count < 1 || count > MOST_AXES) {
      throw FormatException.damaged("its header gives " + (long) count + " dimensions");
    }
    int[] sizes = {1, 1, 1, 1, 1, 1, 1};
    for (int axis = 0; axis < count; axis++) {
      sizes[axis] = Limits.side((long) whole.get(axes, axis + 1), "length of an axis");
    }
    if (sizes[5] > 1 || sizes[6] > 1) {
      throw FormatException.unsupported("more than five dimensions");
    }
    return sizes;
  }

  private static SampleType type(int code) throws FormatException {
    return switch (code) {
      case 2, RGB, RGBA -> SampleType.UINT8;
      case 4 -> SampleType.INT16;
      case 8 -> SampleType.INT32;
      case 16 -> SampleType.FLOAT32;
      case 64 -> SampleType.FLOAT64;
      case 256 -> SampleType.INT8;
      case 512 -> SampleType.UINT16;
      case 768 -> SampleType.UINT32;
      case 1024 -> SampleType.INT64;
      case 1280 -> SampleType.UINT64;
      default -> throw FormatException.unsupported("NIfTI data type " + code);
    };
  }

  private static Spacing spacing(ByteBuffer fields, Version version) {
    int units = version.equals(FIRST) ? fields.get(version.units) : fields.getInt(version.units);
    // Many programs leave the unit out, and all of those mean millimetres.
    String unit =
        switch (units & 0x07) {
          case 1 -> "m";
          case 3 -> Units.MICRON;
          default -> "mm";
        };
    String timeUnit =
        switch (units & 0x38) {
          case 16 -> "ms";
          case 24 -> "us";
          default -> "sec";
        };
    double[] steps = new double[5];
    for (int axis = 1; axis < steps.length; axis++) {
      double step = version.real.get(at(fields, version.steps), axis);
      // The decimal that was meant: 2.2, and not 2.200000047683716.
      steps[axis] = version.equals(FIRST) ? Double.parseDouble(Float.toString((float) step)) : step;
    }
    boolean timed = version.whole.get(at(fields, version.axes), 0) > 3;
    return Units.spacing(steps[1], steps[2], steps[3], unit, timed ? steps[4] : 0, timeUnit);
  }

  private static ByteBuffer at(ByteBuffer fields, int offset) {
    return fields.slice(offset, fields.limit() - offset).order(fields.order());
  }
}
