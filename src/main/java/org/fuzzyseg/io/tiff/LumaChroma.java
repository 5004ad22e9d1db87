package org.fuzzyseg.io.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyseg.io.raster.Dims;
import org.fuzzyseg.io.raster.FormatException;

/**
 * The YCbCr colours of TIFF 6.0, section 21.
 *
 * @param across the width of the block of pixels that share one Cb and one Cr
 * @param down its height
 * @param weights the shares of red, green and blue in luma
 * @param levels the codes of black and white, or of no and of full colour, for Y, Cb and Cr
 */
record LumaChroma(int across, int down, List<Double> weights, List<Double> levels) {
  private static final double[] USUAL_WEIGHTS = {0.299, 0.587, 0.114};
  private static final double[] USUAL_LEVELS = {0, 255, 128, 255, 128, 255};
  private static final Set<Long> SIDES = Set.of(1L, 2L, 4L);

  /** Null for a page in other colours, or in JPEG, which converts them by itself. */
  static LumaChroma of(Directory page, int interleaved) throws IOException {
    if (page.integer(Tag.PHOTOMETRIC, 0) != PageFormat.LUMA_CHROMA
        || page.integer(Tag.COMPRESSION, 0) == SegmentCoding.JPEG
        || interleaved == 1) {
      return null;
    }
    long[] block =
        page.has(Tag.CHROMA_SUBSAMPLING)
            ? page.integers(Tag.CHROMA_SUBSAMPLING, 2)
            : new long[] {2, 2};
    if (interleaved != 3 || page.integer(Tag.BITS, 1) != Byte.SIZE) {
      throw FormatException.unsupported("YCbCr colours other than three samples of 8 bits");
    }
    if (block.length < 2 || !SIDES.contains(block[0]) || !SIDES.contains(block[1])) {
      throw FormatException.damaged("its colours are subsampled by " + Arrays.toString(block));
    }
    return new LumaChroma(
        (int) block[0],
        (int) block[1],
        ratios(page, Tag.LUMA_COEFFICIENTS, USUAL_WEIGHTS),
        ratios(page, Tag.BLACK_AND_WHITE, USUAL_LEVELS));
  }

  /** The stored length of a segment, which is padded to whole blocks. */
  long bytes(int width, int height) {
    return ((width - 1L) / across + 1) * ((height - 1L) / down + 1) * (across * down + 2);
  }

  /** Planes of Y, Cb and Cr, from blocks that hold their lumas and then the two chromas. */
  byte[] spread(byte[] blocks, Dims size) {
    int area = size.x() * size.y();
    int lumas = across * down;
    int blocksInRow = (size.x() - 1) / across + 1;
    byte[] planes = new byte[3 * area];
    for (int y = 0, to = 0; y < size.y(); y++) {
      for (int x = 0; x < size.x(); x++, to++) {
        int block = (y / down * blocksInRow + x / across) * (lumas + 2);
        planes[to] = blocks[block + y % down * across + x % across];
        planes[area + to] = blocks[block + lumas];
        planes[2 * area + to] = blocks[block + lumas + 1];
      }
    }
    return planes;
  }

  /** Turns three planes into red, green and blue, in place. */
  byte[] toRgb(byte[] planes) {
    int area = planes.length / 3;
    double[] lumas = table(0, 255);
    double[] blues = table(1, 127 * (2 - 2 * weights.get(2)));
    double[] reds = table(2, 127 * (2 - 2 * weights.get(0)));
    double redInGreen = weights.get(0) / weights.get(1);
    double blueInGreen = weights.get(2) / weights.get(1);
    for (int i = 0; i < area; i++) {
      double luma = lumas[planes[i] & 0xFF];
      double blue = blues[planes[area + i] & 0xFF];
      double red = reds[planes[2 * area + i] & 0xFF];
      planes[i] = level(luma + red);
      planes[area + i] = level(luma - redInGreen * red - blueInGreen * blue);
      planes[2 * area + i] = level(luma + blue);
    }
    return planes;
  }

  private double[] table(int sample, double full) {
    double zero = levels.get(2 * sample);
    double range = levels.get(2 * sample + 1) - zero;
    return IntStream.range(0, 256).mapToDouble(code -> (code - zero) * full / range).toArray();
  }

  private static byte level(double value) {
    return (byte) Math.max(0, Math.min(255, Math.round(value)));
  }

  private static List<Double> ratios(Directory page, Tag tag, double[] usual) throws IOException {
    List<Double> values = new ArrayList<>();
    for (int i = 0; i < usual.length; i++) {
      values.add(page.ratio(tag, i, usual[i]));
    }
    return values;
  }
}
