package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.fuzzyseg.feature.Compression;

/**
 * The commonest level of a channel, and the objects that stand out from it on one side.
 *
 * <p>Fuzzy c-means puts a boundary midway between two classes, which is right only if they spread
 * alike. On a narrow background with objects of every brightness, as in fluorescence, it loses the
 * dim objects.
 *
 * @param height how far the median object lies from the background; 0 if there are none
 * @param knee that of the {@link Compression} which suits them
 */
public record Background(double level, double deviation, double height, double knee) {
  private static final double OBJECT_IN_DEVIATIONS = 4;
  private static final double LEAST_SHARE = 0.002;

  /** A lower knee would stretch the background's own noise into two classes. */
  private static final double KNEE_IN_DEVIATIONS = 3.5;

  /** On a background without noise, a lower knee would count each object's halo as part of it. */
  private static final double KNEE_IN_HEIGHTS = 0.12;

  /** A higher knee, in heights, leaves the objects as they are. */
  private static final double HIGHEST_KNEE = 2;

  /** Rare objects must go on outweighing the background's noise, or that is what gets split. */
  private static final double LEAST_DOMINANCE = 2.5;

  private static final double KNEE_STEP = 1.2;

  /** Measures every channel. */
  public static List<Background> of(Survey survey) {
    return IntStream.range(0, survey.features()).mapToObj(f -> of(survey.values(f))).toList();
  }

  public static Background of(double[] values) {
    Sorted.Core core = Sorted.of(values).core();
    double least = OBJECT_IN_DEVIATIONS * core.deviation();
    double[] above =
        Arrays.stream(values)
            .map(value -> value - core.centre())
            .filter(height -> height > least)
            .toArray();
    double[] below =
        Arrays.stream(values)
            .map(value -> core.centre() - value)
            .filter(height -> height > least)
            .toArray();
    double[] heights = above.length >= below.length ? above : below;
    double typical = heights.length > LEAST_SHARE * values.length ? Sorted.of(heights).median() : 0;
    return new Background(core.centre(), core.deviation(), typical, knee(values, core, typical));
  }

  private static double knee(double[] values, Sorted.Core core, double height) {
    double knee = Math.max(KNEE_IN_DEVIATIONS * core.deviation(), KNEE_IN_HEIGHTS * height);
    while (knee < HIGHEST_KNEE * height && dominance(values, core, knee) < LEAST_DOMINANCE) {
      knee *= KNEE_STEP;
    }
    return knee >= Float.MIN_NORMAL ? knee : 1;
  }

  /** The variance that the objects bring once compressed, over that of the background. */
  private static double dominance(double[] values, Sorted.Core core, double knee) {
    double objects = 0;
    double background = 0;
    for (double value : values) {
      double height = Math.abs(value - core.centre());
      double compressed = FastMath.asinh(height / knee);
      if (height > OBJECT_IN_DEVIATIONS * core.deviation()) {
        objects += compressed * compressed;
      } else {
        background += compressed * compressed;
      }
    }
    return objects / background;
  }
}
