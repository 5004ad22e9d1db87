package org.fuzzyseg.plan.auto;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.prepare.NoData;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.Sorted;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Finds the bar with lettering that an instrument puts below or above its picture: rows in which
 * nearly every pixel equals its neighbour, and which end abruptly at rows in which few do.
 */
final class DataBar {
  /** The share of pixels that equal their neighbour falls by at least this much at a bar's end. */
  private static final double STEP = 0.35;

  private static final int FEWEST_ROWS = 6;

  private DataBar() {}

  /** None unless all images have one height. */
  static List<NoData> find(PreparedSample sample) {
    int height = sample.origins().get(0).whole().height();
    if (sample.origins().stream().anyMatch(origin -> origin.whole().height() != height)) {
      return List.of();
    }
    return Stream.of(NoData.Kind.BOTTOM, NoData.Kind.TOP)
        .flatMap(
            side ->
                rows(evenness(sample, side, height)).stream().mapToObj(n -> new NoData(side, n)))
        .toList();
  }

  /** The widest bar, given the evenness of each row from the image's edge inwards. */
  private static OptionalInt rows(double[] evenness) {
    return IntStream.iterate(evenness.length - FEWEST_ROWS, n -> n >= FEWEST_ROWS, n -> n - 1)
        .filter(n -> endsBar(evenness, n))
        .findFirst();
  }

  /** A bar ends with a blank row. Without lettering before that it is padding, or a class. */
  private static boolean endsBar(double[] evenness, int rows) {
    DoubleSummaryStatistics bar = measured(evenness, 0, rows);
    DoubleSummaryStatistics picture = measured(evenness, rows, rows + FEWEST_ROWS);
    return evenness[rows - 1] > bar.getAverage()
        && bar.getAverage() > 0.5
        && bar.getMin() < 1 - Sorted.RARE
        && picture.getCount() > 0
        && picture.getMax() < bar.getAverage() - STEP;
  }

  private static DoubleSummaryStatistics measured(double[] evenness, int from, int to) {
    return Arrays.stream(evenness, from, to).filter(Double::isFinite).summaryStatistics();
  }

  /** Of the outer third of the rows, in each stack's first plane; NaN where most is not seen. */
  private static double[] evenness(PreparedSample sample, NoData.Kind side, int height) {
    double[] same = new double[height / 3];
    double[] pairs = new double[same.length];
    double[] masked = new double[same.length];
    List<FeatureStack> stacks = sample.stacks();
    for (int s = 0; s < stacks.size(); s++) {
      FeatureStack stack = stacks.get(s);
      int width = stack.extent().width();
      float[] values = stack.values()[0][0];
      for (int y = 0; y < stack.extent().height(); y++) {
        int row = sample.images().get(s).origin().corner().y() + y;
        int inwards = side == NoData.Kind.TOP ? row : height - 1 - row;
        for (int i = y * width + 1; inwards < same.length && i < (y + 1) * width; i++) {
          if (stack.isValid(0, i)) {
            pairs[inwards]++;
            same[inwards] += values[i] == values[i - 1] ? 1 : 0;
          } else {
            masked[inwards]++;
          }
        }
      }
    }
    Arrays.setAll(same, row -> masked[row] > pairs[row] ? Double.NaN : same[row] / pairs[row]);
    return same;
  }
}
