package org.fuzzyseg.plan.auto;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.numeric.Chance;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.prepare.ClipStep;
import org.fuzzyseg.prepare.Sorted;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Span;

/** Plans for the few pixels that lie far from all others: they are either glare or the objects. */
final class Extremes {
  /** Glare lies so many times the range of the common values beyond them. */
  private static final double GLARING = 8;

  /** A window reaches this share of the way to the background. */
  private static final double WINDOW = 0.125;

  private Extremes() {}

  /** Clips glare, if the image has its classes without it. */
  static Plan withoutGlare(Plan plan, Excerpt excerpt) {
    double[][] limits = new double[excerpt.tiles().features()][];
    boolean glares = false;
    for (int f = 0; f < limits.length; f++) {
      Sorted values = excerpt.values(f);
      double low = values.quantile(Sorted.RARE);
      double high = values.quantile(1 - Sorted.RARE);
      float[] range = excerpt.range(f);
      glares |= Math.max(low - range[0], range[1] - high) > GLARING * (high - low);
      limits[f] = new double[] {low - (high - low), high + (high - low)};
    }
    if (!glares || Arrays.stream(limits).anyMatch(pair -> pair[0] == pair[1])) {
      return plan;
    }
    Plan clipped =
        plan.choose(
            ClipStep.EARLY.option(), text(limits), "a few pixels are far beyond all the others");
    return excerpt
            .after((stack, origin, job) -> within(stack, limits))
            .filter(rest -> Remainder.holdsClasses(rest, plan, false))
            .isPresent()
        ? clipped
        : plan;
  }

  /**
   * The plan that parts rare objects from their background, if one channel has any. Clustering
   * would gain more by halving the background, so a window hides its noise.
   *
   * @param isLastResort whether to take objects that are not rare, too
   */
  static Optional<Plan> asObjects(Plan plan, Excerpt excerpt, boolean isLastResort) {
    Sorted values = excerpt.values(0);
    double level = values.median();
    double deviation = values.core().deviation();
    float[] range = excerpt.range(0);
    double sign = range[1] - level >= level - range[0] ? 1 : -1;
    double noise = Chance.limit(values.values().length) * deviation;
    DoubleSummaryStatistics heights = heights(excerpt.tiles(), level, sign, noise);
    double cut = Math.max(heights.getAverage() / 2, Chance.limit(1) * deviation);
    boolean areRare =
        sign * (values.quantile(sign > 0 ? 1 - Sorted.RARE : Sorted.RARE) - level) <= cut;
    if (excerpt.tiles().features() > 1
        || deviation == 0
        || heights.getCount() == 0
        || !(areRare || isLastResort)) {
      return Optional.empty();
    }
    double middle = level + sign * cut;
    double[][] window = {{middle - WINDOW * cut, middle + WINDOW * cut}};
    return Optional.of(
        plan.choose(
            ClipStep.LATE.option(), text(window), "the objects are rare, and clear of the noise"));
  }

  private static DoubleSummaryStatistics heights(
      FeatureStack tiles, double level, double sign, double least) {
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    for (int t = 0; t < tiles.extent().planes(); t++) {
      float[] values = tiles.values()[t][0];
      for (int i = 0; i < values.length; i++) {
        if (sign * (values[i] - level) > least && tiles.isValid(t, i)) {
          heights.accept(sign * (values[i] - level));
        }
      }
    }
    return heights;
  }

  private static FeatureStack within(FeatureStack square, double[][] limits) {
    byte[] flags = new byte[square.extent().area()];
    for (int i = 0; i < flags.length; i++) {
      boolean isInside = square.isValid(0, i);
      for (int f = 0; f < limits.length; f++) {
        float value = square.values()[0][f][i];
        isInside &= value >= limits[f][0] && value <= limits[f][1];
      }
      flags[i] = (byte) (isInside ? 1 : 0);
    }
    FeatureStack rest =
        new FeatureStack(square.extent(), square.spacing(), square.values(), new byte[][] {flags});
    Span.covering(rest.extent()).forEach(span -> rest.clearInvalid(rest.values()[0], span));
    return rest;
  }

  /** With no more digits than the width of each pair calls for. */
  private static String text(double[][] pairs) {
    return Arrays.stream(pairs)
        .flatMap(
            pair -> {
              double size = Math.max(Math.abs(pair[0]), Math.abs(pair[1]));
              int digits = 3 + (int) Math.max(0, Math.log10(size / (pair[1] - pair[0])));
              return Arrays.stream(pair).mapToObj(v -> Numbers.exact(Numbers.round(v, digits)));
            })
        .collect(Collectors.joining(","));
  }
}
