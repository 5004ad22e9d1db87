package org.fuzzyseg.plan.look;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The part of a response that rises above its usual level, where small structures are.
 *
 * @param base the usual level
 * @param height how far above that the typical structure peaks, however rare such structures are
 */
record Tail(Heights heights, double base, double height) {
  /** Weighting pixels by this power of their height lets a few tall ones outweigh all the noise. */
  private static final int POWER = 4;

  /** A speck is this much taller than structures that cover this much more and still stand out. */
  private static final double SPECK = 10;

  private static final int STEPS = 50;

  /** The least sag of the log of the area, below its chord, that counts as a knee. */
  private static final double LEAST_SAG = 0.15;

  /** A background's own tail, however heavy, sags less than this. */
  private static final double CLEAR_SAG = 0.6;

  /** The most that blots cover, as a share of the pixels. */
  private static final double BLOTS = 0.003;

  static Tail of(Heights heights) {
    double base = heights.median();
    Tail all = new Tail(heights, base, height(heights, base));
    double limit = base + all.height / SPECK;
    Heights rest = heights.below(limit);
    double height = height(rest, base);
    boolean isSpeck =
        height > SPECK * all.clutter()
            && rest.shareAbove(base + height / 2) > SPECK * heights.shareAbove(limit);
    return isSpeck ? new Tail(rest, base, height) : all;
  }

  private static double height(Heights heights, double base) {
    double median =
        heights.reweighted(level -> Math.pow(Math.max(0, level - base), POWER)).median();
    return Math.max(0, median - base);
  }

  /** How far the background's own variation commonly rises above the base. */
  double clutter() {
    return heights.quantile(0.75) - base;
  }

  /** The share of the pixels that the structures cover, at half their height. */
  double cover() {
    return heights.shareAbove(base + height / 2);
  }

  /**
   * The height at which the background's steep tail gives way to the structures' flat one. Where
   * they are too dense to leave such a knee, it is the height that best parts two groups.
   */
  double knee() {
    Bend bend = bend();
    return bend.sag > LEAST_SAG ? bend.height : heights.split(level -> level).cut() - base;
  }

  /**
   * What lies below the knee if that has a clear knee of its own, and only a few blots lie above.
   */
  Tail withoutBlots() {
    double limit = base + knee();
    Tail rest = new Tail(heights, base, knee());
    return heights.shareAbove(limit) < BLOTS && rest.bend().sag > CLEAR_SAG ? rest : this;
  }

  /** Where the log of the area lies furthest below its chord, and how far. */
  private record Bend(double height, double sag) {}

  private Bend bend() {
    double first = logArea(0);
    double last = logArea(height);
    return IntStream.range(1, STEPS)
        .mapToDouble(step -> (double) step / STEPS)
        .mapToObj(
            share ->
                new Bend(share * height, first + share * (last - first) - logArea(share * height)))
        .max(Comparator.comparingDouble(Bend::sag))
        .orElseThrow();
  }

  private double logArea(double above) {
    return Math.log(1 + heights.total() * heights.shareAbove(base + above));
  }
}
