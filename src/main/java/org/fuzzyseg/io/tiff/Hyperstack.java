package org.fuzzyseg.io.tiff;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FlatLayout;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;

/**
 * The layout of a TIFF that ImageJ opens as a hyperstack: uncompressed planes end to end in the
 * order channel, slice, frame, and after them a directory for each. The place of every pixel is
 * known from the start, so they can be written in any order.
 */
public final class Hyperstack implements FlatLayout {
  private static final int PIXELS_START = 16;
  private static final long CLASSIC_LIMIT = 0xFFFFFFFFL;
  private static final int STRIP_BYTES = 1 << 26;

  /** ImageJ's marks for its metadata block and for the slice labels in it. */
  private static final int MAGIC = 0x494A494A;

  private static final int LABELS = 0x6C61626C;
  private static final int MOST_LABELS = 1 << 16;

  private final Dims shape;
  private final SampleType type;
  private final Spacing spacing;
  private final List<String> layers;
  private final int[] lut;
  private final int planes;
  private final boolean big;

  /**
   * Lays out planes of unsigned integers or floats.
   *
   * @param layers a name for each channel
   * @param lut 256 colours as 0xRRGGBB, or none
   */
  public Hyperstack(Dims shape, SampleType type, Spacing spacing, List<String> layers, int[] lut) {
    this.shape = shape;
    this.type = type;
    this.spacing = spacing;
    this.layers = layers;
    this.lut = lut;
    planes = shape.c() * shape.z() * shape.t();
    long first = directory(0, false).encode(0, false).length;
    long other = directory(1, false).encode(0, false).length;
    big = directoriesStart() + first + (planes - 1) * other > CLASSIC_LIMIT;
  }

  @Override
  public byte[] head() {
    return Arrays.copyOf(DirectoryBuilder.fileHeader(big, directoriesStart()), PIXELS_START);
  }

  @Override
  public long offset(Dims position) {
    return PIXELS_START + Region.of(shape).index(position) * type.bytes();
  }

  @Override
  public long pixelsEnd() {
    return PIXELS_START + planes * planeBytes();
  }

  @Override
  public void writeTail(OutputStream out) throws IOException {
    long position = directoriesStart();
    out.write(new byte[(int) (position - pixelsEnd())]);
    for (int plane = 0; plane < planes; plane++) {
      byte[] bytes = directory(plane, big).encode(position, plane == planes - 1);
      out.write(bytes);
      position += bytes.length;
    }
  }

  private long directoriesStart() {
    return (pixelsEnd() + 1) & ~1L;
  }

  private long planeBytes() {
    return (long) shape.x() * shape.y() * type.bytes();
  }

  private DirectoryBuilder directory(int plane, boolean wide) {
    long rowBytes = (long) shape.x() * type.bytes();
    int rows = (int) Math.max(1, Math.min(shape.y(), STRIP_BYTES / rowBytes));
    long[] offsets = new long[(shape.y() - 1) / rows + 1];
    long[] lengths = new long[offsets.length];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = PIXELS_START + plane * planeBytes() + i * rowBytes * rows;
      lengths[i] = Math.min(rows, shape.y() - i * rows) * rowBytes;
    }
    DirectoryBuilder fields =
        new DirectoryBuilder(wide)
            .longs(Tag.WIDTH, shape.x())
            .longs(Tag.HEIGHT, shape.y())
            .shorts(Tag.BITS, (long) Byte.SIZE * type.bytes())
            .shorts(Tag.COMPRESSION, SegmentCoding.NONE)
            .shorts(Tag.PHOTOMETRIC, lut.length > 0 ? PageFormat.PALETTE : PageFormat.MIN_IS_BLACK)
            .offsets(Tag.STRIP_OFFSETS, offsets)
            .shorts(Tag.SAMPLES, 1)
            .longs(Tag.ROWS_PER_STRIP, rows)
            .offsets(Tag.STRIP_LENGTHS, lengths)
            .ratio(Tag.X_RESOLUTION, 1 / spacing.x())
            .ratio(Tag.Y_RESOLUTION, 1 / spacing.y())
            .shorts(Tag.RESOLUTION_UNIT, 1);
    if (type == SampleType.FLOAT32) {
      fields.shorts(Tag.SAMPLE_FORMAT, PageFormat.FLOAT);
    }
    if (lut.length > 0) {
      fields.shorts(Tag.COLOUR_MAP, colourMap());
    }
    if (plane == 0) {
      fields.bytes(Tag.DESCRIPTION, Field.TEXT, ImageJDescription.encode(shape, spacing));
      if (lut.length == 0 && planes <= MOST_LABELS) {
        addLabels(fields);
      }
    }
    return fields;
  }

  private long[] colourMap() {
    long[] map = new long[3 * lut.length];
    for (int i = 0; i < map.length; i++) {
      map[i] = ((lut[i % lut.length] >> (16 - 8 * (i / lut.length))) & 0xFF) * 0x101L;
    }
    return map;
  }

  private void addLabels(DirectoryBuilder fields) {
    ByteArrayOutputStream block = new ByteArrayOutputStream();
    block.writeBytes(
        ByteBuffer.allocate(12)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(MAGIC)
            .putInt(LABELS)
            .putInt(planes)
            .array());
    long[] lengths = new long[planes + 1];
    lengths[0] = block.size();
    for (int plane = 0; plane < planes; plane++) {
      byte[] label = layers.get(plane % shape.c()).getBytes(StandardCharsets.UTF_16LE);
      block.writeBytes(label);
      lengths[plane + 1] = label.length;
    }
    fields.longs(Tag.IMAGEJ_LENGTHS, lengths);
    fields.bytes(Tag.IMAGEJ_METADATA, Field.BYTE, block.toByteArray());
  }
}
