package org.fuzzyseg.io.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.fuzzyseg.io.raster.FormatException;

/** Decodes the rows of one scan of JPEG-LS. The sections and symbols are those of T.87. */
final class JpegLsCoder {
  /** J: the bits of a run's length, by RUNindex. */
  private static final int[] RUN_BITS = {
    0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 9, 10, 11, 12, 13,
    14, 15
  };

  /** The contexts of regular samples. Two more follow, for samples that end a run. */
  private static final int REGULAR = 365;

  private final ByteBuffer in;
  private final int near;
  private final int highest;
  private final int range;
  private final int limit;
  private final int reset;
  private final int[] thresholds = new int[3];

  /** A, B, C and N. For the end of a run, the bias counts the negative errors (Nn). */
  private final int[] magnitudes = new int[REGULAR + 2];

  private final int[] biases = new int[REGULAR + 2];
  private final int[] corrections = new int[REGULAR];
  private final int[] counts = new int[REGULAR + 2];

  private int runIndex;
  private int bits;
  private int bitsLeft;

  /** A.2.1, with the defaults of C.2.4.1.1 for the presets that are 0. */
  JpegLsCoder(ByteBuffer in, int precision, int near, int[] presets) {
    this.in = in;
    this.near = near;
    highest = presets[0] > 0 ? presets[0] : (1 << precision) - 1;
    reset = presets[4] > 0 ? presets[4] : 64;
    range = (highest + 2 * near) / (2 * near + 1) + 1;
    int depth = Math.max(2, bitsFor(highest));
    limit = 2 * (depth + Math.max(8, depth));
    int[] basic = {3, 7, 21};
    for (int i = 0; i < 3; i++) {
      int scaled =
          highest >= 128
              ? (Math.min(highest, 4095) + 128) / 256 * (basic[i] - i - 2) + i + 2
              : basic[i] / (256 / (highest + 1));
      int usual = Math.max(i + 2, scaled + (2 * i + 3) * near);
      int least = i == 0 ? near + 1 : thresholds[i - 1];
      thresholds[i] =
          presets[i + 1] > 0 ? presets[i + 1] : usual > highest || usual < least ? least : usual;
    }
    Arrays.fill(magnitudes, Math.max(2, (range + 32) / 64));
    Arrays.fill(counts, 1);
  }

  /**
   * Fills a row of each channel of those whose samples alternate. Rows have a spare sample at each
   * end.
   *
   * @param firstRunIndex what the last row of these channels returned
   */
  int row(int[][] above, int[][] rows, int firstRunIndex) throws FormatException {
    runIndex = firstRunIndex;
    int width = rows[0].length - 2;
    int[] contexts = new int[rows.length];
    for (int c = 0; c < rows.length; c++) {
      above[c][width + 1] = above[c][width];
      rows[c][0] = above[c][1];
    }
    for (int x = 1; x <= width; x++) {
      boolean flat = true;
      for (int c = 0; c < rows.length; c++) {
        int[] up = above[c];
        contexts[c] =
            81 * level(up[x + 1] - up[x])
                + 9 * level(up[x] - up[x - 1])
                + level(up[x - 1] - rows[c][x - 1]);
        flat &= contexts[c] == 0;
      }
      if (flat) {
        x = run(above, rows, x, width);
      } else {
        for (int c = 0; c < rows.length; c++) {
          rows[c][x] = regular(contexts[c], rows[c][x - 1], above[c][x], above[c][x - 1]);
        }
      }
    }
    return runIndex;
  }

  /** A.3.3. */
  private int level(int gradient) {
    int size = Math.abs(gradient);
    int level =
        size <= near
            ? 0
            : size < thresholds[0] ? 1 : size < thresholds[1] ? 2 : size < thresholds[2] ? 3 : 4;
    return gradient < 0 ? -level : level;
  }

  /** A.4 and A.5. The prediction is the median of left, above and their plane. */
  private int regular(int signedContext, int left, int above, int corner) throws FormatException {
    int sign = signedContext < 0 ? -1 : 1;
    int context = sign * signedContext;
    int median =
        Math.max(Math.min(left, above), Math.min(Math.max(left, above), left + above - corner));
    int guess = clamp(median + sign * corrections[context]);
    int k = golombBits(context, magnitudes[context]);
    int code = golomb(k, limit);
    int error = (code >> 1) ^ -(code & 1);
    if (near == 0 && k == 0 && 2 * biases[context] <= -counts[context]) {
      error = ~error;
    }
    biases[context] += error * (2 * near + 1);
    count(context, Math.abs(error));
    correct(context);
    return restore(guess, sign * error);
  }

  /** A.6.2. */
  private void correct(int context) {
    int count = counts[context];
    if (biases[context] <= -count) {
      biases[context] = Math.max(biases[context] + count, 1 - count);
      corrections[context] = Math.max(corrections[context] - 1, Byte.MIN_VALUE);
    } else if (biases[context] > 0) {
      biases[context] = Math.min(biases[context] - count, 0);
      corrections[context] = Math.min(corrections[context] + 1, Byte.MAX_VALUE);
    }
  }

  /** A.7.1: repeats the sample on the left, and returns the last position that was filled. */
  private int run(int[][] above, int[][] rows, int start, int width) throws FormatException {
    int end = start;
    while (end <= width && read(1) == 1) {
      end += 1 << RUN_BITS[runIndex];
      if (end <= width + 1 && runIndex < RUN_BITS.length - 1) {
        runIndex++;
      }
    }
    boolean interrupted = end <= width;
    end = interrupted ? end + read(RUN_BITS[runIndex]) : width + 1;
    if (interrupted && end > width) {
      throw FormatException.damaged("a run in its JPEG-LS data leaves the row");
    }
    for (int c = 0; c < rows.length; c++) {
      Arrays.fill(rows[c], start, end, rows[c][start - 1]);
      if (interrupted) {
        rows[c][end] = afterRun(rows[c][start - 1], above[c][end], rows.length == 1);
      }
    }
    runIndex = interrupted ? Math.max(0, runIndex - 1) : runIndex;
    return end;
  }

  /** A.7.2. */
  private int afterRun(int left, int above, boolean alone) throws FormatException {
    int level = alone && Math.abs(left - above) <= near ? 1 : 0;
    int context = REGULAR + level;
    int k = golombBits(context, magnitudes[context] + level * (counts[context] >> 1));
    int code = golomb(k, limit - RUN_BITS[runIndex] - 1);
    int size = (code + level + 1) >> 1;
    boolean odd = ((code + level) & 1) == 1;
    boolean negative = odd == (k != 0 || 2 * biases[context] >= counts[context]);
    biases[context] += negative && size > 0 ? 1 : 0;
    count(context, (code + 1 - level) >> 1);
    int error = negative ? -size : size;
    return level == 1 ? restore(left, error) : restore(above, left > above ? -error : error);
  }

  /** A.6.1. */
  private void count(int context, int magnitude) {
    magnitudes[context] += magnitude;
    if (counts[context] == reset) {
      magnitudes[context] >>= 1;
      biases[context] >>= 1;
      counts[context] >>= 1;
    }
    counts[context]++;
  }

  private int restore(int guess, int error) {
    int step = 2 * near + 1;
    int value = guess + error * step;
    int wraps = value < -near ? 1 : value > highest + near ? -1 : 0;
    return clamp(value + wraps * range * step);
  }

  private int clamp(int value) {
    return Math.max(0, Math.min(highest, value));
  }

  private int golombBits(int context, int magnitude) {
    int k = 0;
    while ((long) counts[context] << k < magnitude) {
      k++;
    }
    return k;
  }

  /** A.5.3: a Golomb code, or past so many bits the plain number. */
  private int golomb(int k, int longest) throws FormatException {
    int plainBits = bitsFor(range - 1);
    int zeros = 0;
    while (read(1) == 0) {
      zeros++;
    }
    int code = zeros < longest - plainBits - 1 ? (zeros << k) | read(k) : read(plainBits) + 1;
    if (zeros >= longest || code < 0 || code > 2 * range) {
      throw FormatException.damaged("its JPEG-LS data hold an impossible code");
    }
    return code;
  }

  /** A.1: the byte after one of 0xFF has only seven bits. */
  private int read(int count) throws FormatException {
    int value = 0;
    for (int i = 0; i < count; i++) {
      if (bitsLeft == 0) {
        bitsLeft = bits == 0xFF ? Byte.SIZE - 1 : Byte.SIZE;
        bits = in.get() & 0xFF;
        if (bits >> bitsLeft != 0) {
          throw FormatException.damaged("its JPEG-LS data end early");
        }
      }
      bitsLeft--;
      value = (value << 1) | ((bits >> bitsLeft) & 1);
    }
    return value;
  }

  private static int bitsFor(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }
}
