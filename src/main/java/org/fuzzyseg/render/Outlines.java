package org.fuzzyseg.render;

/** Finds the pixels at which a class meets a lower label. */
public final class Outlines {
  private Outlines() {}

  /**
   * A copy of a plane of labels that is 0 but for the outlines. A border is drawn once, on the side
   * of the higher class, so bright objects on a dark ground are ringed in their own colour.
   */
  public static byte[] of(byte[] labels, int width) {
    byte[] outlines = new byte[labels.length];
    for (int start = 0; start < labels.length; start += width) {
      int up = start == 0 ? 0 : -width;
      int down = start + width == labels.length ? 0 : width;
      traceRow(labels, outlines, start, start + width - 1, up, down);
    }
    return outlines;
  }

  private static void traceRow(
      byte[] labels, byte[] outlines, int first, int last, int up, int down) {
    for (int i = first; i <= last; i++) {
      int vertical = Math.min(labels[i + up] & 0xFF, labels[i + down] & 0xFF);
      int horizontal =
          Math.min(labels[Math.max(first, i - 1)] & 0xFF, labels[Math.min(last, i + 1)] & 0xFF);
      if (Math.min(vertical, horizontal) < (labels[i] & 0xFF)) {
        outlines[i] = labels[i];
      }
    }
  }
}
