package org.fuzzyseg.io.tiff;

import java.io.IOException;
import org.fuzzyseg.io.codec.Codec;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;

/**
 * How the strips or tiles of a page, here both called segments, are stored.
 *
 * @param segment the size of a whole segment; its channels are those that are interleaved
 * @param tiled whether segments at the edge are padded to the whole size
 * @param jpegTables null unless the page has tables that its JPEG segments share
 * @param lumaChroma null unless the page holds YCbCr colours outside JPEG
 */
record SegmentCoding(
    Dims segment,
    boolean tiled,
    int compression,
    int predictor,
    boolean reversedBits,
    int faxOptions,
    Field jpegTables,
    LumaChroma lumaChroma) {
  static final int NONE = 1;
  static final int JPEG = 7;

  static SegmentCoding of(Directory page, Dims shape) throws IOException {
    boolean tiled = page.has(Tag.TILE_WIDTH);
    long rows = page.integer(Tag.ROWS_PER_STRIP, 0);
    int interleaved = page.integer(Tag.PLANAR, 1) == 2 ? 1 : shape.c();
    Dims segment =
        tiled
            ? Dims.plane(
                Limits.side(page.integer(Tag.TILE_WIDTH, 0), "tile width"),
                Limits.side(page.integer(Tag.TILE_HEIGHT, 0), "tile height"),
                interleaved)
            : Dims.plane(
                shape.x(), rows < 1 ? shape.y() : (int) Math.min(rows, shape.y()), interleaved);
    return new SegmentCoding(
        segment,
        tiled,
        (int) page.integer(Tag.COMPRESSION, NONE),
        (int) page.integer(Tag.PREDICTOR, 1),
        page.integer(Tag.FILL_ORDER, 1) == 2,
        (int) page.integer(Tag.T4_OPTIONS, 0),
        page.field(Tag.JPEG_TABLES).orElse(null),
        LumaChroma.of(page, interleaved));
  }

  boolean isSubsampled() {
    return lumaChroma != null && lumaChroma.across() * lumaChroma.down() > 1;
  }

  boolean isFax() {
    return compression >= 2 && compression <= 4;
  }

  /** The codec of a scheme that compresses plain bytes. */
  Codec codec() throws FormatException {
    return switch (compression) {
      case 5 -> Codec.LZW;
      case 8, 32946 -> Codec.ZLIB;
      case 32773 -> Codec.PACKBITS;
      case 50000, 34926 -> Codec.ZSTD;
      case 33003, 33004, 33005, 34712 -> throw FormatException.unsupported("JPEG 2000");
      default -> throw FormatException.unsupported("TIFF compression " + compression);
    };
  }

  /** A bound on the decoded bytes that one stored byte can give. */
  double greatestRatio() throws FormatException {
    if (compression == NONE) {
      return 1;
    }
    return isFax() || compression == JPEG || codec() == Codec.ZSTD ? 0x1p17 : 0x1p12;
  }
}
