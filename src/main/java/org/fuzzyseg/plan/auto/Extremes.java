package org.fuzzyseg.plan.auto;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.prepare.ClipStep;
import org.fuzzyseg.prepare.Sorted;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Span;

/** Plans for the few pixels that lie far from all others: they are either glare or the objects. */
final class Extremes {
  /** What lies beyond this share of the values, at either end, is rare. */
  private static final double RARE = 0.01;

  /** Glare lies so many times the range of the common values beyond them. */
  private static final double GLARING = 8;

  /** Noise and a gently uneven background stay within so many of their deviations. */
  private static final double CLEAR = 4.5;

  private Extremes() {}

  /** Clips glare, if the image has its classes without it. */
  static Plan withoutGlare(Plan plan, Excerpt excerpt) {
    double[][] limits = new double[excerpt.tiles().features()][];
    boolean glares = false;
    for (int f = 0; f < limits.length; f++) {
      Sorted values = excerpt.values(f);
      double low = values.quantile(RARE);
      double high = values.quantile(1 - RARE);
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
   * @param isLastResort whether to take objects that are not quite so rare
   */
  static Optional<Plan> asObjects(Plan plan, Excerpt excerpt, boolean isLastResort) {
    Sorted values = excerpt.values(0);
    double level = values.median();
    double deviation = (values.quantile(0.84) - values.quantile(0.16)) / 2;
    float[] range = excerpt.range(0);
    double sign = range[1] - level >= level - range[0] ? 1 : -1;
    double[] heights = heights(excerpt.tiles(), level, sign, CLEAR * deviation);
    if (excerpt.tiles().features() > 1 || deviation == 0 || heights.length < 9) {
      return Optional.empty();
    }
    double top = Sorted.of(heights).quantile(0.75);
    double cut = Math.max(top / 2, (CLEAR - 0.5) * deviation);
    double share = Arrays.stream(values.values()).filter(v -> sign * (v - level) > cut).count();
    if (share > (isLastResort ? 3 : 1) * RARE * values.values().length
        || top < (CLEAR + 1) * deviation) {
      return Optional.empty();
    }
    double middle = level + sign * cut;
    double[][] window = {{middle - cut / 8, middle + cut / 8}};
    return Optional.of(
        plan.choose(
            ClipStep.LATE.option(), text(window), "the objects are rare, and clear of the noise"));
  }

  private static double[] heights(FeatureStack tiles, double level, double sign, double least) {
    DoubleStream.Builder heights = DoubleStream.builder();
    for (int t = 0; t < tiles.extent().planes(); t++) {
      float[] values = tiles.values()[t][0];
      for (int i = 0; i < values.length; i++) {
        if (sign * (values[i] - level) > least && tiles.isValid(t, i)) {
          heights.add(sign * (values[i] - level));
        }
      }
    }
    return heights.build().toArray();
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
