package org.fuzzyseg.io.raster;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells a palette of colours from a look-up table that only tints a grey image for display. */
public final class Palettes {
  private static final int SHORTEST_GREY_RAMP = 16;
  private static final int SHORTEST_COLOUR_RAMP = 64;

  /** How far rounding may move an entry off a straight line. */
  private static final int ROUNDING = 2;

  /** The share of a display table's entries that lie in line with their neighbours. */
  private static final double STRAIGHT_SHARE = 0.75;

  private Palettes() {}

  /** Gives an 8-bit image of one channel the meaning of its palette of 0xRRGGBB entries. */
  public static StoredImage apply(StoredImage indices, int[] palette) throws FormatException {
    int used = usedLength(palette);
    boolean grey = Arrays.stream(palette).allMatch(rgb -> rgb == (rgb & 0xFF) * 0x010101);
    if (grey && isGreyRamp(palette, used)) {
      return palette[0] > palette[used - 1] ? indices.asMinIsWhite() : indices;
    }
    if (!grey && isAnnotatedGrey(palette)) {
      return indices.noting(
          "The file's palette is grey but for a few annotation colours: the stored grey values are used.");
    }
    if (!grey && isColourRamp(palette, used)) {
      return indices.noting(
          "The file's colour table is taken as a display LUT: the stored grey values are used.");
    }
    return indices.withValues(lookedUp(indices.values(), palette, grey ? 1 : 3)).asColour();
  }

  /** Writers fill the entries that they do not need with one colour, usually black. */
  private static int usedLength(int[] palette) {
    int last = palette.length - 1;
    while (last > 0 && palette[last - 1] == palette[palette.length - 1]) {
      last--;
    }
    return palette[last] == 0 && last < palette.length - 1 ? last : last + 1;
  }

  /** From black to white or back. A shorter run is a palette cut to the greys that occur. */
  private static boolean isGreyRamp(int[] palette, int used) {
    if (used < SHORTEST_GREY_RAMP || Math.abs(palette[0] - palette[used - 1]) != 0xFFFFFF) {
      return false;
    }
    int first = palette[0] & 0xFF;
    double step = ((palette[used - 1] & 0xFF) - first) / (used - 1.0);
    return IntStream.range(0, used)
        .allMatch(i -> Math.abs((palette[i] & 0xFF) - first - i * step) < ROUNDING);
  }

  /** Electron microscopes give up a few levels of a grey ramp to draw on the image. */
  private static boolean isAnnotatedGrey(int[] palette) {
    return palette.length == 256
        && IntStream.range(0, palette.length).filter(i -> palette[i] == i * 0x010101).count()
            >= STRAIGHT_SHARE * palette.length;
  }

  /** Display tables are straight runs between a few colours; palettes jump about. */
  private static boolean isColourRamp(int[] palette, int used) {
    return used >= SHORTEST_COLOUR_RAMP
        && IntStream.range(1, used - 1).filter(i -> isInLine(palette, i)).count()
            >= STRAIGHT_SHARE * used;
  }

  private static boolean isInLine(int[] palette, int i) {
    for (int shift = 0; shift <= 16; shift += 8) {
      int before = (palette[i - 1] >> shift) & 0xFF;
      int after = (palette[i + 1] >> shift) & 0xFF;
      if (Math.abs(before + after - 2 * ((palette[i] >> shift) & 0xFF)) > ROUNDING) {
        return false;
      }
    }
    return true;
  }

  private static Raster lookedUp(Raster indices, int[] palette, int channels)
      throws FormatException {
    int[] colours = Arrays.copyOf(palette, 256);
    Raster.Source source =
        cell -> {
          byte[] stored = indices.read(new Region(cell.min(), cell.size().withChannels(1)));
          byte[] planes = new byte[stored.length * channels];
          for (int channel = 0; channel < channels; channel++) {
            int shift = 16 - 8 * channel;
            for (int i = 0; i < stored.length; i++) {
              planes[channel * stored.length + i] = (byte) (colours[stored[i] & 0xFF] >> shift);
            }
          }
          return new Block(cell, planes);
        };
    Dims chunk = Dims.plane(indices.chunk().x(), indices.chunk().y(), channels);
    return new Raster(indices.shape().withChannels(channels), chunk, SampleType.UINT8, source);
  }
}
