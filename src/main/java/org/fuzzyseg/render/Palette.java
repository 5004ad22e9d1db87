package org.fuzzyseg.render;

import java.util.stream.IntStream;

/** The colour of each class, the same in label images, overlays, ROIs and plots. */
public final class Palette {
  /** Okabe and Ito's colour-blind-safe set, then the members of Tol's muted set least like it. */
  private static final int[] COLOURS = {
    0x0072B2, 0xE69F00, 0x009E73, 0xF0E442, 0xCC79A7, 0x56B4E9, 0xD55E00, 0xFFFFFF, 0x332288,
    0x999933, 0x882255, 0x44AA99
  };

  private Palette() {}

  /** The colour of a label from 0 to 255, as 0xRRGGBB. Label 0, which is no class, is black. */
  public static int rgb(int label) {
    if (label == 0) {
      return 0;
    }
    // Each further round through the colours is shifted towards black or white, by turns.
    int round = (label - 1) / COLOURS.length;
    float shift = round == 0 ? 0 : 0.3f + 0.02f * round;
    return blend(COLOURS[(label - 1) % COLOURS.length], round % 2 == 0 ? 0xDDDDDD : 0, shift);
  }

  /** The look-up table of a label image: 256 colours as 0xRRGGBB. */
  public static int[] table() {
    return IntStream.range(0, 256).map(Palette::rgb).toArray();
  }

  /** Moves a colour by the given share of the way to another. */
  static int blend(int from, int to, float share) {
    int weight = (int) (share * 256);
    int redAndBlue = (from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight;
    int green = (from & 0x00FF00) * (256 - weight) + (to & 0x00FF00) * weight;
    return ((redAndBlue >>> 8) & 0xFF00FF) | ((green >>> 8) & 0x00FF00);
  }
}
