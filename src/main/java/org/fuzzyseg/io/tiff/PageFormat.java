package org.fuzzyseg.io.tiff;

import java.io.IOException;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;
import org.fuzzyseg.io.raster.Limits;
import org.fuzzyseg.io.raster.SampleType;

/** The pixels of a TIFF page, however they are cut up and compressed. */
record PageFormat(Dims shape, int bits, int sampleFormat, int photometric) {
  static final int MIN_IS_WHITE = 0;
  static final int MIN_IS_BLACK = 1;
  static final int RGB = 2;
  static final int PALETTE = 3;
  static final int INKS = 5;
  static final int LUMA_CHROMA = 6;
  static final int UNSIGNED = 1;
  static final int SIGNED = 2;
  static final int FLOAT = 3;

  private static final int UNSPECIFIED = 4;

  static PageFormat of(Directory page) throws IOException {
    Dims shape =
        Dims.plane(
            Limits.side(page.integer(Tag.WIDTH, 0), "width"),
            Limits.side(page.integer(Tag.HEIGHT, 0), "height"),
            Limits.side(page.integer(Tag.SAMPLES, 1), "number of samples"));
    int bits = Limits.side(page.integer(Tag.BITS, 1), "bit depth");
    for (long other : shape.c() == 1 ? new long[0] : page.integers(Tag.BITS, 4)) {
      bits = other == bits ? bits : 0;
    }
    return new PageFormat(
        Limits.image(shape),
        bits,
        (int) page.integer(Tag.SAMPLE_FORMAT, UNSIGNED),
        (int) page.integer(Tag.PHOTOMETRIC, MIN_IS_BLACK));
  }

  SampleType type() throws FormatException {
    if (sampleFormat == FLOAT && (bits == 16 || bits == 32 || bits == 64)) {
      return bits == 64 ? SampleType.FLOAT64 : SampleType.FLOAT32;
    }
    boolean integer = sampleFormat == UNSIGNED || sampleFormat == SIGNED;
    if ((integer || sampleFormat == UNSPECIFIED) && bits >= 1 && bits <= Long.SIZE) {
      return SampleType.integer(bits, sampleFormat == SIGNED);
    }
    throw FormatException.unsupported(
        bits == 0
            ? "channels of different bit depths"
            : "TIFF sample format " + sampleFormat + " with " + bits + " bits");
  }

  /** What the planes of one image must share. Their display tables may differ. */
  PageFormat grey() {
    return new PageFormat(shape, bits, sampleFormat, MIN_IS_BLACK);
  }
}
