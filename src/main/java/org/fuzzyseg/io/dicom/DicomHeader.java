package org.fuzzyseg.io.dicom;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;

/** Reads a DICOM file up to its pixels (PS3.5, section 7). */
final class DicomHeader {
  static final String IMPLICIT = "1.2.840.10008.1.2";
  static final long UNDEFINED = 0xFFFFFFFFL;
  static final int ITEM = 0xFFFEE000;

  private static final String BIG_ENDIAN = IMPLICIT + ".2";
  private static final String DEFLATED = IMPLICIT + ".1.99";
  private static final int PREAMBLE = 132;
  private static final int META_GROUP = 0x0002;
  private static final int ITEM_GROUP = 0xFFFE;
  private static final int PIXELS = 0x7FE00010;
  private static final Set<Integer> FLOAT_PIXELS = Set.of(0x7FE00008, 0x7FE00009);
  private static final int SHARED_GROUPS = 0x52009229;
  private static final int FRAME_GROUPS = 0x52009230;

  /**
   * The sequences in which an enhanced image gives its timing, echo, kind, content, position,
   * orientation, measures and rescaling. Others, private ones too, repeat these elements with other
   * meanings.
   */
  private static final Set<Integer> DESCRIPTIONS =
      Set.of(
          0x00189112,
          0x00189114,
          0x00189226,
          0x00209111,
          0x00209113,
          0x00209116,
          0x00289110,
          0x00289145);

  private static final Set<String> WITH_LONG_LENGTH =
      Set.of("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");
  private static final int LONGEST_VALUE = 256;
  private static final int LONGEST_SIEMENS_HEADER = 1 << 16;
  private static final int DEEPEST = 32;
  private static final int MOST_FRAMES = 1 << 17;

  private final Path path;
  private final List<Elements> frames = new ArrayList<>();
  private final Elements whole;
  private final Elements shared;
  private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
  private BinaryFile file;
  private long position;
  private long pixelsLength;

  /** Null unless all after the first group is compressed as one stream. */
  private Deflated deflated;

  /** The start of an element; the kind is empty where the file does not give it. */
  private record Start(int tag, String kind, long length) {}

  DicomHeader(Path path) throws IOException {
    this.path = path;
    Elements meta = new Elements(null, order);
    try (BinaryFile plain = new BinaryFile(path)) {
      file = plain;
      position = text(file.head(PREAMBLE)).endsWith("DICM") ? PREAMBLE : 0;
      while (file.read(position, Short.BYTES, order).getChar() == META_GROUP) {
        take(start(true), true, meta, 0);
      }
      if (meta.text(Element.SYNTAX).equals(DEFLATED)) {
        deflated = new Deflated(path, position);
        file = deflated.open();
        position = 0;
      }
      order = meta.text(Element.SYNTAX).equals(BIG_ENDIAN) ? ByteOrder.BIG_ENDIAN : order;
      whole = new Elements(meta, order);
      shared = new Elements(whole, order);
      readUpToPixels();
    } finally {
      file = null;
    }
  }

  /** What holds for the whole file. */
  Elements whole() {
    return whole;
  }

  /** What holds for one frame. */
  Elements frame(int index) {
    return frames.isEmpty() ? shared : frames.get(index);
  }

  /** The number of frames. An enhanced image must describe each. */
  int frameCount() throws FormatException {
    int count = Limits.side((long) whole.numberOr(Element.FRAMES, 1), "number of frames");
    requireFew(count);
    if (!frames.isEmpty() && frames.size() < count) {
      throw FormatException.damaged(
          "it describes only " + frames.size() + " of its " + count + " frames");
    }
    return count;
  }

  /** The bytes in which the pixels lie. */
  BinaryFile open() throws IOException {
    return deflated == null ? new BinaryFile(path) : deflated.open();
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

  private static String text(byte[] value) {
    return new String(value, StandardCharsets.US_ASCII).trim();
  }

  private static void requireFew(int frames) throws FormatException {
    if (frames > MOST_FRAMES) {
      throw FormatException.refused(
          "The header claims over "
              + MOST_FRAMES
              + " frames, which is the limit. Unless the file is damaged, split it.");
    }
  }

  private void readUpToPixels() throws IOException {
    // Files mislabel this too often for the transfer syntax to be trusted.
    boolean explicit = text(file.read(position + Integer.BYTES, 2)).matches("[A-Z]{2}");
    while (position < file.length()) {
      Start start = start(explicit);
      if (start.tag == PIXELS) {
        pixelsLength = start.length;
        return;
      }
      if (FLOAT_PIXELS.contains(start.tag)) {
        throw FormatException.unsupported("DICOM pixels of floats", "convert it to NIfTI");
      }
      take(start, explicit, whole, 0);
    }
    throw FormatException.refused(
        "The DICOM file holds no pixels: it is truncated, or a report or directory. Leave it out, or copy it again.");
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

  /** Keeps the value of an element in a set, or skips it if the set is null. */
  private void take(Start start, boolean explicit, Elements set, int depth) throws IOException {
    Optional<Element> known = set == null ? Optional.empty() : Element.of(start.tag);
    if (known.isPresent()) {
      boolean tiles = known.get() == Element.SIEMENS_HEADER && Mosaic.isOne(set);
      boolean fits = start.length <= (tiles ? LONGEST_SIEMENS_HEADER : LONGEST_VALUE);
      set.put(known.get(), file.read(position, fits ? start.length : 0));
    }
    Elements inner = setInside(start, set, depth);
    if (start.length == UNDEFINED || inner != null) {
      if (depth > DEEPEST) {
        throw FormatException.damaged("its DICOM sequences never end");
      }
      takeContent(start, explicit && !start.kind.equals("UN"), inner, depth + 1);
    } else {
      file.require(position, start.length);
      position += start.length;
    }
  }

  /** Null for most sequences, which describe other images, such as icons. */
  private Elements setInside(Start start, Elements set, int depth) {
    if (depth == 0) {
      return start.tag == SHARED_GROUPS || start.tag == FRAME_GROUPS ? shared : null;
    }
    return start.tag == ITEM || DESCRIPTIONS.contains(start.tag) ? set : null;
  }

  private void takeContent(Start parent, boolean explicit, Elements set, int depth)
      throws IOException {
    long end = parent.length == UNDEFINED ? Long.MAX_VALUE : position + parent.length;
    while (position < end) {
      Start start = start(explicit);
      if (start.tag >>> Short.SIZE == ITEM_GROUP && start.tag != ITEM) {
        return;
      }
      boolean frame = parent.tag == FRAME_GROUPS && set != null;
      if (frame) {
        frames.add(new Elements(set, order));
        requireFew(frames.size());
      }
      take(start, explicit, frame ? frames.get(frames.size() - 1) : set, depth);
    }
  }
}
