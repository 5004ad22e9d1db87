package org.fuzzyseg.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.numeric.Order;
import org.fuzzyseg.numeric.Quantiles;

/**
 * The peaks of a kernel density estimate, from which Liu and Xu (2012) take the class count and the
 * start.
 *
 * <p>The samples are cut at the deepest valley of their density, and each part again, until none
 * has a valley that is both deep and beyond chance. With several features the valleys are sought
 * along each part's principal axes (Tasoulis, Tasoulis and Plagianakos 2010).
 */
public final class DensityPeaks {
  /**
   * One peak.
   *
   * @param centre the median of its samples
   * @param share its part of the total weight
   */
  public record Peak(double[] centre, double share) {}

  private record Valley(double[] axis, double place, double height) {}

  private static final double LEAST_SHARE = 0.004;
  private static final double RANGE_PER_BANDWIDTH = 60;
  private static final int BINS_PER_BANDWIDTH = 2;

  /** Sparse data show a valley only at a wider bandwidth. */
  private static final int[] WIDENINGS = {1, 2, 4};

  /** The most that a valley may reach, as a share of the lower of its two peaks. */
  private static final double HIGHEST_VALLEY = 0.7;

  private static final double LEAST_STANDARD_ERRORS = 3.5;
  private static final int AXES = 3;

  /** So few different points are levels in their own right, not steps of a rounded scale. */
  private static final int MOST_LEVELS = 12;

  private final double total;
  private final double[] steps;
  private final double bandwidth;

  private DensityPeaks(Samples samples) {
    total = samples.totalWeight();
    boolean levels = samples.distinct(MOST_LEVELS + 1) <= MOST_LEVELS;
    steps = new double[samples.features()];
    Arrays.setAll(steps, f -> levels ? 0 : step(Projections.feature(samples, f)));
    double[] ends = ends(Projections.onto(samples, Projections.principalAxes(samples)[0]), samples);
    bandwidth = (ends[1] - ends[0]) / RANGE_PER_BANDWIDTH;
  }

  /** At least one peak, the heaviest first. */
  public static List<Peak> of(Samples samples) {
    List<Peak> peaks = new ArrayList<>();
    new DensityPeaks(samples).collect(samples, peaks);
    peaks.sort(Comparator.comparingDouble(Peak::share).reversed());
    return peaks;
  }

  /** The centres of the heaviest peaks, if there are as many as the classes. */
  public static Optional<double[][]> centres(Samples samples, int classes) {
    return Optional.of(of(samples))
        .filter(peaks -> peaks.size() >= classes)
        .map(peaks -> peaks.stream().limit(classes).map(Peak::centre).toArray(double[][]::new));
  }

  private void collect(Samples part, List<Peak> peaks) {
    Optional<Valley> deepest =
        Arrays.stream(Projections.principalAxes(part))
            .limit(bandwidth > 0 ? AXES : 0)
            .flatMap(axis -> valleys(part, axis))
            .min(Comparator.comparingDouble(Valley::height));
    if (deepest.isEmpty()) {
      double[] centre = new double[part.features()];
      Arrays.setAll(centre, f -> Quantiles.of(Projections.feature(part, f), part.weights(), 0.5));
      peaks.add(new Peak(centre, part.totalWeight() / total));
      return;
    }
    double[] places = Projections.onto(part, deepest.get().axis);
    collect(Projections.subset(part, i -> places[i] < deepest.get().place), peaks);
    collect(Projections.subset(part, i -> places[i] >= deepest.get().place), peaks);
  }

  private Stream<Valley> valleys(Samples part, double[] axis) {
    double[] places = Projections.onto(part, axis);
    double[] ends = ends(places, part);
    double rounding =
        IntStream.range(0, axis.length).mapToDouble(f -> Math.abs(axis[f]) * steps[f]).sum();
    double narrowest =
        Math.max(Math.max(bandwidth, rounding), (ends[1] - ends[0]) / RANGE_PER_BANDWIDTH);
    return Arrays.stream(WIDENINGS)
        .mapToObj(
            widening -> {
              double binWidth = widening * narrowest / BINS_PER_BANDWIDTH;
              double first = ends[0] - 2 * BINS_PER_BANDWIDTH * binWidth;
              double[] bins =
                  new double[(int) ((ends[1] - first) / binWidth) + 2 * BINS_PER_BANDWIDTH + 1];
              for (int i = 0; i < places.length; i++) {
                double bin = (places[i] - first) / binWidth;
                if (bin >= 0 && bin < bins.length) {
                  bins[(int) bin] += part.weight(i);
                }
              }
              return deepest(bins, axis, first, binWidth);
            })
        .flatMap(Optional::stream);
  }

  private Optional<Valley> deepest(double[] bins, double[] axis, double first, double binWidth) {
    double[] density = smooth(bins);
    double[] highestAfter = density.clone();
    for (int bin = bins.length - 2; bin >= 0; bin--) {
      highestAfter[bin] = Math.max(density[bin], highestAfter[bin + 1]);
    }
    double all = Arrays.stream(bins).sum();
    double before = 0;
    double highestBefore = 0;
    Valley best = null;
    for (int bin = 0; bin < bins.length; bin++) {
      highestBefore = Math.max(highestBefore, density[bin]);
      double peak = Math.min(highestBefore, highestAfter[bin]);
      // Counts are Poisson, and the kernel's squares add up to 1 / sqrt(2) of its sum.
      double error = Math.sqrt((peak + density[bin]) / Math.sqrt(2));
      double height = density[bin] / peak;
      if (Math.min(before, all - before) >= LEAST_SHARE * total
          && peak - density[bin] >= LEAST_STANDARD_ERRORS * error
          && height < (best == null ? HIGHEST_VALLEY : best.height)) {
        best = new Valley(axis, first + bin * binWidth, height);
      }
      before += bins[bin];
    }
    return Optional.ofNullable(best);
  }

  private static double[] smooth(double[] bins) {
    double[] density = new double[bins.length];
    for (int offset = -4 * BINS_PER_BANDWIDTH; offset <= 4 * BINS_PER_BANDWIDTH; offset++) {
      double weight =
          StrictMath.exp(-0.5 * offset * offset / (BINS_PER_BANDWIDTH * BINS_PER_BANDWIDTH));
      for (int bin = Math.max(0, -offset);
          bin < Math.min(bins.length, bins.length - offset);
          bin++) {
        density[bin] += weight * bins[bin + offset];
      }
    }
    return density;
  }

  /** The range of the places, without tails too light to hold a peak. */
  private double[] ends(double[] places, Samples part) {
    double tail = Math.min(0.25, LEAST_SHARE / 2 * total / part.totalWeight());
    return new double[] {
      Quantiles.of(places, part.weights(), tail), Quantiles.of(places, part.weights(), 1 - tail)
    };
  }

  /** The usual distance between neighbouring values; a narrower kernel would find a comb. */
  private static double step(double[] values) {
    double[] gaps = Order.gaps(values);
    return gaps.length == 0 ? 0 : gaps[gaps.length / 2];
  }
}
