package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.fuzzyseg.numeric.Chance;
import org.fuzzyseg.numeric.Vectors;

/**
 * What brings each frame, or each slice, back to the first one's dark and bright levels: {@code
 * value * gain + offset}.
 *
 * <p>The levels are those of a plane's two kinds of pixel, whatever their areas, so objects that
 * grow change nothing. Only a steady loss of contrast is fading: objects that appear or end make a
 * jump, and planes without any have no contrast to measure.
 */
record Fading(double[] gains, double[] offsets) {
  /** The logarithm of the least loss that is worth taking out. */
  private static final double LEAST_LOSS = 0.25;

  private static final int FEWEST_PLANES = 3;

  /** The dark level of some planes, and how far the bright one lies above it. */
  record Contrast(double position, double dark, double height) {
    /** None if the values show no two levels. */
    static Optional<Contrast> of(double position, double[] values) {
      double[] sorted = Sorted.of(values).values();
      int cut = otsu(sorted);
      if (cut == 0) {
        return Optional.empty();
      }
      Sorted dark = new Sorted(Arrays.copyOf(sorted, cut));
      Sorted bright = new Sorted(Arrays.copyOfRange(sorted, cut, sorted.length));
      boolean isMostlyDark = 2 * cut > sorted.length;
      Sorted larger = isMostlyDark ? dark : bright;
      // The outer quartiles are free of the mixed pixels at outlines, whose share varies with size.
      double low = dark.quantile(isMostlyDark ? 0.5 : 0.25);
      double high = bright.quantile(isMostlyDark ? 0.75 : 0.5);
      double deviation = Math.sqrt(Math.PI / 2) * larger.spread();
      return Optional.of(new Contrast(position, low, high - low))
          .filter(found -> found.height > Chance.limit(1) * deviation);
    }

    /** How many of the sorted values lie below Otsu's threshold; 0 if all are the same. */
    private static int otsu(double[] sorted) {
      double mean = Vectors.sum(sorted) / Math.max(1, sorted.length);
      double below = 0;
      double best = 0;
      int cut = 0;
      for (int n = 1; n < sorted.length; n++) {
        below += sorted[n - 1] - mean;
        double between = below * below / n / (sorted.length - n);
        if (between > best && sorted[n] > sorted[n - 1]) {
          best = between;
          cut = n;
        }
      }
      return cut;
    }
  }

  /**
   * The correction for so many planes, if the contrast fades steadily.
   *
   * @param measured in the order of their positions
   * @param mayRise whether it may fade towards the start, as in a stack imaged from the far side
   */
  static Optional<Fading> of(Contrast[] measured, int planes, boolean mayRise) {
    if (measured.length < FEWEST_PLANES) {
      return Optional.empty();
    }
    double[] positions = Arrays.stream(measured).mapToDouble(Contrast::position).toArray();
    double[] darks = medians(Arrays.stream(measured).mapToDouble(Contrast::dark).toArray());
    double[] logs =
        medians(Arrays.stream(measured).mapToDouble(each -> Math.log(each.height)).toArray());
    double loss = logs[0] - logs[logs.length - 1];
    boolean spansMost = 2 * (positions[positions.length - 1] - positions[0] + 1) > planes;
    if (!spansMost
        || (mayRise ? Math.abs(loss) : loss) < LEAST_LOSS
        || !isSteady(positions, logs)) {
      return Optional.empty();
    }
    double[] gains = new double[planes];
    double[] offsets = new double[planes];
    Arrays.setAll(gains, p -> Math.exp(logs[0] - at(positions, logs, p)));
    Arrays.setAll(offsets, p -> darks[0] - gains[p] * at(positions, darks, p));
    return Optional.of(new Fading(gains, offsets));
  }

  /** Whether a straight line explains the values better than any one jump does. */
  private static boolean isSteady(double[] positions, double[] logs) {
    PearsonsCorrelation pearson = new PearsonsCorrelation();
    double line = Math.abs(pearson.correlation(positions, logs));
    return Arrays.stream(positions, 1, positions.length)
        .mapToObj(jump -> Arrays.stream(positions).map(at -> at < jump ? 0 : 1).toArray())
        .allMatch(step -> Math.abs(pearson.correlation(step, logs)) < line);
  }

  private static double[] medians(double[] values) {
    double[] smooth = values.clone();
    for (int i = 1; i + 1 < values.length; i++) {
      smooth[i] = Sorted.of(Arrays.copyOfRange(values, i - 1, i + 2)).median();
    }
    return smooth;
  }

  private static double at(double[] positions, double[] values, double place) {
    return new LinearInterpolator()
        .interpolate(positions, values)
        .value(Math.max(positions[0], Math.min(positions[positions.length - 1], place)));
  }
}
