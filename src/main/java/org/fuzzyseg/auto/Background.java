package org.fuzzyseg.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.feature.Compression;

/**
 * The commonest level of a channel, and the objects that stand out from it on one side.
 *
 * <p>Fuzzy c-means puts a boundary midway between two classes, which is right only if they spread
 * alike. On a narrow background with objects of every brightness, as in fluorescence, it loses the
 * dim objects.
 *
 * @param height how far the median object lies from the background; 0 if there are none
 * @param variation the deviation of the objects
 */
public record Background(double level, double deviation, double height, double variation) {
  private static final double OBJECT_IN_DEVIATIONS = 4;
  private static final double LEAST_SHARE = 0.002;
  private static final double LEAST_VARIATION_IN_DEVIATIONS = 1.5;
  private static final double LEAST_VARIATION_IN_HEIGHTS = 0.2;

  /** A lower knee would stretch the background's own noise into two classes. */
  private static final double KNEE_IN_DEVIATIONS = 3.5;

  /** On a background without noise, a lower knee would count each object's halo as part of it. */
  private static final double KNEE_IN_HEIGHTS = 0.12;

  /**
   * Measures every channel.
   *
   * @param levelsAreClasses whether objects at distinct levels may get a class each, so that only
   *     the variation within a level counts
   */
  public static List<Background> of(Survey survey, boolean levelsAreClasses) {
    return IntStream.range(0, survey.features())
        .mapToObj(f -> of(survey.values(f), levelsAreClasses))
        .toList();
  }

  static Background of(double[] values, boolean levelsAreClasses) {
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
    if (heights.length <= LEAST_SHARE * values.length) {
      return new Background(core.centre(), core.deviation(), 0, 0);
    }
    double[] levels = levelsAreClasses ? Levels.of(heights) : new double[1];
    double[] residuals =
        Arrays.stream(heights)
            .map(height -> height - levels[Levels.nearest(levels, height)])
            .toArray();
    return new Background(
        core.centre(),
        core.deviation(),
        Sorted.of(heights).median(),
        Sorted.of(residuals).core().deviation());
  }

  /** Whether the objects vary so much that their brightness should be compressed. */
  public boolean hasVariedObjects() {
    return variation > LEAST_VARIATION_IN_DEVIATIONS * deviation
        && variation > LEAST_VARIATION_IN_HEIGHTS * height;
  }

  public Compression compression() {
    double knee = Math.max(KNEE_IN_DEVIATIONS * deviation, KNEE_IN_HEIGHTS * height);
    return new Compression(level, knee >= Float.MIN_NORMAL ? knee : 1);
  }
}
