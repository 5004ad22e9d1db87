package org.fuzzyseg.io.array;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyseg.io.raster.FileHead;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.option.Units;

/**
 * The header of NIfTI-1, of NIfTI-2, which has the same fields in other places and widths, or of
 * Analyze 7.5, from which both descend.
 */
record NiftiHeader(ByteBuffer fields, Version version) {
  static final int RGB = 128;
  static final int RGBA = 2304;
  static final Map<Integer, SampleType> TYPES =
      Map.of(
          2, SampleType.UINT8,
          4, SampleType.INT16,
          8, SampleType.INT32,
          16, SampleType.FLOAT32,
          64, SampleType.FLOAT64,
          256, SampleType.INT8,
          512, SampleType.UINT16,
          768, SampleType.UINT32,
          1024, SampleType.INT64,
          1280, SampleType.UINT64);

  /** The fields that are used, with their places in the two versions. */
  enum Slot {
    MAGIC(344, 4),
    SIZES(40, 16),
    INTENT(68, 504),
    TYPE(70, 12),
    BITS(72, 14),
    STEPS(76, 104),
    OFFSET(108, 168),
    SCALING(112, 176),
    UNITS(123, 500),
    START(136, 216),
    FORMS(252, 344),
    QUATERNION(256, 352),
    MATRIX(280, 400);

    private final int first;
    private final int second;

    Slot(int first, int second) {
      this.first = first;
      this.second = second;
    }
  }

  /** A length of header, with the types of its sizes, codes and real numbers. */
  enum Version {
    FIRST(348, SampleType.INT16, SampleType.INT16, SampleType.FLOAT32),
    SECOND(540, SampleType.INT64, SampleType.INT32, SampleType.FLOAT64);

    private final int length;
    private final SampleType size;
    private final SampleType code;
    private final SampleType real;

    Version(int length, SampleType size, SampleType code, SampleType real) {
      this.length = length;
      this.size = size;
      this.code = code;
      this.real = real;
    }

    int length() {
      return length;
    }
  }

  /** The header, if the file starts with the length of one in either byte order. */
  static Optional<NiftiHeader> of(FileHead head) {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      ByteBuffer fields = head.fields(order);
      for (Version version : Version.values()) {
        if (fields.getInt(0) == version.length) {
          return Optional.of(new NiftiHeader(fields, version));
        }
      }
    }
    return Optional.empty();
  }

  boolean isAnalyze() {
    return !magic().matches("n[+i][12]");
  }

  /** Whether the pixels follow in the same file. */
  boolean isSingleFile() {
    return magic().startsWith("n+");
  }

  double get(Slot slot, int index) {
    return type(slot).get(at(slot), index);
  }

  /** A real number as the decimal that was meant. */
  double decimal(Slot slot, int index) {
    return version == Version.FIRST ? Units.decimal((float) get(slot, index)) : get(slot, index);
  }

  void put(Slot slot, double... values) {
    for (int i = 0; i < values.length; i++) {
      type(slot).put(at(slot), i, values[i]);
    }
  }

  ByteBuffer at(Slot slot) {
    int offset = version == Version.FIRST ? slot.first : slot.second;
    return fields.slice(offset, fields.limit() - offset).order(fields.order());
  }

  private String magic() {
    return new String(
        new byte[] {at(Slot.MAGIC).get(0), at(Slot.MAGIC).get(1), at(Slot.MAGIC).get(2)},
        StandardCharsets.US_ASCII);
  }

  private SampleType type(Slot slot) {
    return switch (slot) {
      case MAGIC -> SampleType.UINT8;
      case SIZES -> version.size;
      case TYPE, BITS -> SampleType.INT16;
      case INTENT, FORMS -> version.code;
      case UNITS -> version == Version.FIRST ? SampleType.UINT8 : SampleType.INT32;
      case OFFSET -> version == Version.FIRST ? SampleType.FLOAT32 : SampleType.INT64;
      default -> version.real;
    };
  }
}
