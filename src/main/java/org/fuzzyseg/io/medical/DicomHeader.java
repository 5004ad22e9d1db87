package org.fuzzyseg.io.medical;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Units;

/** The elements of a DICOM file that describe its pixels (PS3.5, section 7). */
final class DicomHeader {
  /** The elements that are kept. */
  enum Element {
    SYNTAX(0x00020010),
    THICKNESS(0x00180050),
    SLICE_STEP(0x00180088),
    FRAME_TIME(0x00181063),
    DETECTOR_SPACING(0x00181164),
    SERIES(0x0020000E),
    POSITION(0x00200032),
    ORIENTATION(0x00200037),
    SAMPLES(0x00280002),
    PHOTOMETRIC(0x00280004),
    PLANAR(0x00280006),
    FRAMES(0x00280008),
    ROWS(0x00280010),
    COLUMNS(0x00280011),
    PIXEL_SPACING(0x00280030),
    BITS_ALLOCATED(0x00280100),
    BITS_STORED(0x00280101),
    HIGH_BIT(0x00280102),
    SIGNED(0x00280103),
    INTERCEPT(0x00281052),
    SLOPE(0x00281053),
    MODALITY_TABLE(0x00283000);

    private final int tag;

    Element(int tag) {
      this.tag = tag;
    }
  }

  static final String IMPLICIT = "1.2.840.10008.1.2";
  static final long UNDEFINED = 0xFFFFFFFFL;
  static final int ITEM = 0xFFFEE000;

  private static final String BIG_ENDIAN = IMPLICIT + ".2";
  private static final String DEFLATED = IMPLICIT + ".1.99";
  private static final int PREAMBLE = 132;
  private static final int META_GROUP = 0x0002;
  private static final int ITEM_GROUP = 0xFFFE;
  private static final int PIXELS = 0x7FE00010;

  /** The group of the sequences in which an enhanced image describes its frames. */
  private static final int FRAME_GROUP = 0x5200;

  private static final Set<String> WITH_LONG_LENGTH =
      Set.of("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");
  private static final int LONGEST_VALUE = 256;
  private static final int DEEPEST = 32;

  private final BinaryFile file;
  private final Map<Element, List<byte[]>> values = new EnumMap<>(Element.class);
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private long position;
  private long pixelsLength = -1;

  /** The start of an element; the kind is empty where the file does not give it. */
  private record Start(int tag, String kind, long length) {}

  private DicomHeader(BinaryFile file) {
    this.file = file;
  }

  static DicomHeader read(Path path) throws IOException {
    try (BinaryFile file = new BinaryFile(path)) {
      DicomHeader header = new DicomHeader(file);
      header.readUpToPixels();
      return header;
    }
  }

  ByteOrder order() {
    return order;
  }

  long pixelsStart() {
    return position;
  }

  /** The length of the pixel data, which is {@link #UNDEFINED} if they are compressed. */
  long pixelsLength() {
    return pixelsLength;
  }

  /** How often an element occurs: in an enhanced image, it may be once for each frame. */
  int count(Element element) {
    return values.getOrDefault(element, List.of()).size();
  }

  String text(Element element) {
    return count(element) == 0 ? "" : text(values.get(element).get(0));
  }

  /** An element that holds one unsigned 16-bit number. */
  int integer(Element element, int otherwise) {
    return count(element) == 0 || values.get(element).get(0).length < Short.BYTES
        ? otherwise
        : ByteBuffer.wrap(values.get(element).get(0)).order(order).getChar();
  }

  /** One of the decimal numbers in one occurrence of an element, or NaN. */
  double number(Element element, int occurrence, int index) {
    if (occurrence >= count(element)) {
      return Double.NaN;
    }
    String[] numbers = text(values.get(element).get(occurrence)).split("\\\\", -1);
    return index < numbers.length ? Units.number(numbers[index]) : Double.NaN;
  }

  /** How far a frame lies along the normal of its plane, in millimetres; NaN if unknown. */
  double depth(int frame) {
    double depth = 0;
    for (int axis = 0; axis < 3; axis++) {
      int next = (axis + 1) % 3;
      int last = (axis + 2) % 3;
      double normal = cosine(next) * cosine(3 + last) - cosine(last) * cosine(3 + next);
      depth += normal * number(Element.POSITION, frame, axis);
    }
    return depth;
  }

  private double cosine(int index) {
    return number(Element.ORIENTATION, 0, index);
  }

  private static String text(byte[] value) {
    return new String(value, StandardCharsets.US_ASCII).trim();
  }

  private void readUpToPixels() throws IOException {
    boolean marked = text(file.head(PREAMBLE)).endsWith("DICM");
    position = marked ? PREAMBLE : 0;
    while (file.read(position, Short.BYTES, order).getChar() == META_GROUP) {
      take(start(true), true, true, 0);
    }
    String syntax = text(Element.SYNTAX);
    if (syntax.equals(DEFLATED)) {
      throw FormatException.unsupported("deflated DICOM");
    }
    order = syntax.equals(BIG_ENDIAN) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    // Files mislabel this too often for the transfer syntax to be trusted.
    boolean explicit = text(file.read(position + Integer.BYTES, 2)).matches("[A-Z]{2}");
    while (position < file.length()) {
      Start start = start(explicit);
      if (start.tag == PIXELS) {
        pixelsLength = start.length;
        return;
      }
      take(start, explicit, true, 0);
    }
    throw FormatException.refused(
        "The DICOM file holds no integer pixels: it is truncated, or a report or directory. Leave"
            + " it out, or copy it again.");
  }

  private Start start(boolean explicit) throws IOException {
    ByteBuffer head = file.read(position, Long.BYTES, order);
    position += Long.BYTES;
    int tag = (head.getChar() << Short.SIZE) | head.getChar();
    if (!explicit || tag >>> Short.SIZE == ITEM_GROUP) {
      return new Start(tag, "", Integer.toUnsignedLong(head.getInt()));
    }
    String kind = text(new byte[] {head.get(), head.get()});
    if (!WITH_LONG_LENGTH.contains(kind)) {
      return new Start(tag, kind, head.getChar());
    }
    long length = Integer.toUnsignedLong(file.read(position, Integer.BYTES, order).getInt());
    position += Integer.BYTES;
    return new Start(tag, kind, length);
  }

  /**
   * Keeps or skips the value of an element. Most sequences describe other images, such as icons.
   */
  private void take(Start start, boolean explicit, boolean ours, int depth) throws IOException {
    boolean frames = depth == 0 ? start.tag >>> Short.SIZE == FRAME_GROUP : ours;
    for (Element element : Element.values()) {
      if (ours && element.tag == start.tag) {
        values
            .computeIfAbsent(element, absent -> new ArrayList<>())
            .add(file.read(position, start.length > LONGEST_VALUE ? 0 : start.length));
      }
    }
    if (start.length == UNDEFINED || (frames && holdsElements(start))) {
      if (depth > DEEPEST) {
        throw FormatException.damaged("its DICOM sequences never end");
      }
      takeContent(start, explicit && !start.kind.equals("UN"), frames, depth + 1);
    } else {
      file.require(position, start.length);
      position += start.length;
    }
  }

  private void takeContent(Start parent, boolean explicit, boolean ours, int depth)
      throws IOException {
    long end = parent.length == UNDEFINED ? Long.MAX_VALUE : position + parent.length;
    while (position < end) {
      Start start = start(explicit);
      if (start.tag >>> Short.SIZE == ITEM_GROUP && start.tag != ITEM) {
        return;
      }
      take(start, explicit, ours, depth);
    }
  }

  private boolean holdsElements(Start start) throws IOException {
    if (start.tag == ITEM || !start.kind.isEmpty()) {
      return start.tag == ITEM || start.kind.equals("SQ");
    }
    return start.length >= Long.BYTES
        && file.read(position, Short.BYTES, order).getChar() == ITEM_GROUP;
  }
}
