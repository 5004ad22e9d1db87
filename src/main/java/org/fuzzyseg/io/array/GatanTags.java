package org.fuzzyseg.io.array;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.SampleType;
import org.fuzzyseg.option.Units;

/**
 * The tree of tags in a DM3 or DM4 file, as far as it describes images. A tag goes by its path, in
 * which one without a name has its number: {@code /ImageList/1/ImageData/Dimensions/0}.
 */
final class GatanTags {
  private static final int GROUP = 20;
  private static final int VALUE = 21;
  private static final int STRUCT = 15;
  private static final int STRING = 18;
  private static final int ARRAY = 20;
  private static final int DEEPEST = 64;
  private static final int LONGEST_TYPE = 1024;
  private static final int LONGEST_TEXT = 1024;
  private static final int MOST_KEPT = 1 << 16;
  private static final Pattern KEPT =
      Pattern.compile("(?s)/(Thumbnails/\\d+/ImageIndex|ImageList/\\d+/(Name|ImageData/.{1,60}))");

  /** By their codes, from 2. */
  private static final List<SampleType> TYPES =
      List.of(
          SampleType.INT16,
          SampleType.INT32,
          SampleType.UINT16,
          SampleType.UINT32,
          SampleType.FLOAT32,
          SampleType.FLOAT64,
          SampleType.UINT8,
          SampleType.UINT8,
          SampleType.INT8,
          SampleType.INT64,
          SampleType.UINT64);

  /** Where the bytes of a tag's value lie, and its code of type. */
  record Place(long start, long length, long type) {}

  private final BinaryFile file;
  private final Map<String, Place> places = new HashMap<>();
  private final int word;
  private final ByteOrder order;
  private long position;

  GatanTags(BinaryFile file) throws IOException {
    this.file = file;
    word = next(Integer.BYTES) == 3 ? Integer.BYTES : Long.BYTES;
    next(word); // the length of the tree
    order = next(Integer.BYTES) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    readGroup("", 0);
  }

  /** The order of the bytes in values. The tree itself is always big-endian. */
  ByteOrder order() {
    return order;
  }

  Optional<Place> place(String path) {
    return Optional.ofNullable(places.get(path));
  }

  /** A single number, or NaN. */
  double number(String path) throws IOException {
    Place place = places.get(path);
    if (place == null || !isNumber(place.type)) {
      return Double.NaN;
    }
    SampleType type = type(place.type);
    double value = type.get(file.read(place.start, place.length, order), 0);
    return type == SampleType.FLOAT32 ? Units.decimal((float) value) : value;
  }

  String text(String path) throws IOException {
    Place place = places.get(path);
    return place == null
        ? ""
        : file.read(place.start, Math.min(place.length, LONGEST_TEXT), order)
            .asCharBuffer()
            .toString();
  }

  private void readGroup(String path, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw FormatException.damaged("its groups of tags never end");
    }
    position += 2; // whether it is sorted, and open
    long count = next(word);
    for (long i = 0; i < count; i++) {
      long kind = next(1);
      int length = (int) next(Short.BYTES);
      String name =
          new String(
              file.read(position, Math.min(length, LONGEST_TEXT)), StandardCharsets.ISO_8859_1);
      position += length + (word == Long.BYTES ? Long.BYTES : 0L);
      String inner = path + "/" + (name.isEmpty() ? Long.toString(i) : name);
      if (kind == GROUP) {
        readGroup(inner, depth + 1);
      } else if (kind == VALUE) {
        readValue(inner);
      } else {
        throw FormatException.damaged("a tag is neither a group nor a value");
      }
    }
  }

  private void readValue(String path) throws IOException {
    position += Integer.BYTES; // four percent signs
    long count = next(word);
    if (count < 1 || count > LONGEST_TYPE) {
      throw FormatException.damaged("a tag has no valid type");
    }
    long[] type = new long[(int) count];
    for (int i = 0; i < type.length; i++) {
      type[i] = next(word);
    }
    long length = (long) bytes(type, 0, type.length);
    file.require(position, length);
    if (places.size() < MOST_KEPT && KEPT.matcher(path).matches()) {
      places.put(path, new Place(position, length, type[0]));
    }
    position += length;
  }

  /** The length of a value whose type a range of codes describes. */
  private static double bytes(long[] codes, int from, int to) throws FormatException {
    if (codes[from] == ARRAY && to - from > 2) {
      return bytes(codes, from + 1, to - 1) * codes[to - 1];
    }
    if (codes[from] == STRING && to - from > 1) {
      return codes[from + 1];
    }
    if (codes[from] != STRUCT) {
      return type(codes[from]).bytes();
    }
    // The length of its name and the number of fields; then for each, the same length and a type.
    double sum = 0;
    for (int field = from + 4; field < to; field += 2) {
      sum += type(codes[field]).bytes();
    }
    return sum;
  }

  private static boolean isNumber(long code) {
    return code >= 2 && code < 2 + TYPES.size();
  }

  private static SampleType type(long code) throws FormatException {
    if (!isNumber(code)) {
      throw FormatException.damaged("a tag has the unknown type " + code);
    }
    return TYPES.get((int) code - 2);
  }

  private long next(int bytes) throws IOException {
    long value = 0;
    for (byte part : file.read(position, bytes)) {
      value = (value << Byte.SIZE) | Byte.toUnsignedLong(part);
    }
    position += bytes;
    return value;
  }
}
