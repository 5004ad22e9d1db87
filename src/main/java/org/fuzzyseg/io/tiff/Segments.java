package org.fuzzyseg.io.tiff;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.fuzzyseg.io.codec.JdkReader;
import org.fuzzyseg.io.codec.Jpeg;
import org.fuzzyseg.io.raster.BinaryFile;
import org.fuzzyseg.io.raster.Block;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.Region;
import org.fuzzyseg.io.raster.SampleType;

/** Decompresses one strip or tile. */
final class Segments {
  /** Enough of a JPEG segment to hold its header. */
  private static final int JPEG_HEAD = 1 << 17;

  private Segments() {}

  /** Finds what cannot be decoded on opening, when another reader can still take over. */
  static void requireSupported(Page page, BinaryFile file) throws IOException {
    if (page.coding().compression() == SegmentCoding.JPEG) {
      if (page.format().bits() != Byte.SIZE) {
        throw FormatException.unsupported("JPEG with " + page.format().bits() + " bits");
      }
      long start = page.offsets().integers(file, 0, 1)[0];
      if (start != 0) {
        long length = Math.min(JPEG_HEAD, page.lengths().integers(file, 0, 1)[0]);
        Jpeg.header(new ByteArrayInputStream(file.read(start, length)));
      }
    } else if (!page.coding().isFax()) {
      RowDecoder.predictor(page);
    }
  }

  /** The samples of a segment of this size, planar and little-endian. */
  static byte[] decode(Page page, BinaryFile file, byte[] stored, Dims size) throws IOException {
    SegmentCoding coding = page.coding();
    if (coding.compression() == SegmentCoding.JPEG) {
      return jpeg(page, file, stored, size);
    }
    if (coding.reversedBits()) {
      for (int i = 0; i < stored.length; i++) {
        stored[i] = (byte) (Integer.reverse(stored[i]) >> 24);
      }
    }
    if (coding.isFax()) {
      return fax(page, stored, size);
    }
    int length = Limits.piece((double) page.segmentBytes(size.y()));
    byte[] rows = page.isPlain() ? stored : coding.codec().decode(stored, length);
    byte[] samples =
        coding.isSubsampled()
            ? coding.lumaChroma().spread(rows, size)
            : RowDecoder.decode(page, rows, size);
    return coding.lumaChroma() == null ? samples : coding.lumaChroma().toRgb(samples);
  }

  private static byte[] jpeg(Page page, BinaryFile file, byte[] stored, Dims size)
      throws IOException {
    byte[] stream = stored;
    Field shared = page.coding().jpegTables();
    if (shared != null && shared.count() > 4 && stored.length > 2) {
      // The tables without their end marker, then the segment without its start marker.
      byte[] tables = shared.bytes(file);
      stream = Arrays.copyOf(tables, tables.length + stored.length - 4);
      System.arraycopy(stored, 2, stream, tables.length - 2, stored.length - 2);
    }
    Jpeg jpeg =
        Jpeg.header(new ByteArrayInputStream(stream))
            .withLumaChroma(page.format().photometric() == PageFormat.LUMA_CHROMA);
    Dims coded = jpeg.shape();
    if (coded.x() < size.x() || coded.y() < size.y() || coded.c() != size.c()) {
      throw FormatException.damaged("a JPEG segment is " + coded + " and not " + size);
    }

    Block wanted = new Block(Region.of(size), new byte[Region.of(size).count()]);
    new Block(Region.of(coded), jpeg.decode(new ByteArrayInputStream(stream))).copyTo(wanted, 1);
    return wanted.samples();
  }

  /** The JDK decodes fax codes only in a file, so the segment becomes a TIFF of its own. */
  private static byte[] fax(Page page, byte[] stored, Dims size) throws IOException {
    if (page.format().bits() != 1 || size.c() != 1) {
      throw FormatException.damaged("it has fax compression but more than one bit a pixel");
    }
    byte[] header = DirectoryBuilder.fileHeader(false, Long.BYTES + stored.length);
    DirectoryBuilder directory =
        new DirectoryBuilder(false)
            .longs(Tag.WIDTH, size.x())
            .longs(Tag.HEIGHT, size.y())
            .shorts(Tag.BITS, 1)
            .shorts(Tag.COMPRESSION, page.coding().compression())
            .shorts(Tag.PHOTOMETRIC, PageFormat.MIN_IS_BLACK) // or the JDK would invert the bits
            .longs(Tag.STRIP_OFFSETS, header.length)
            .longs(Tag.STRIP_LENGTHS, stored.length)
            .longs(Tag.T4_OPTIONS, page.coding().faxOptions());
    ByteArrayOutputStream tiff = new ByteArrayOutputStream();
    tiff.writeBytes(header);
    tiff.writeBytes(stored);
    tiff.writeBytes(directory.encode(tiff.size(), true));
    return JdkReader.read(
        "TIFF",
        new ByteArrayInputStream(tiff.toByteArray()),
        reader -> JdkReader.planes(reader.read(0).getRaster(), 1, SampleType.UINT8));
  }
}
