package org.fuzzyseg.output.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * The sizes of objects, in logarithmic bins that are the same for every image, so that they add up.
 *
 * @param median 0 without objects
 */
record SizeHistogram(String unit, double median, Map<Integer, Long> counts) {
  private static final double BINS_PER_DOUBLING = 4;
  private static final int HEIGHT = 100;

  SizeHistogram {
    Objects.requireNonNull(unit);
    counts = new TreeMap<>(counts);
  }

  static SizeHistogram of(double[] sizes, String unit) {
    Map<Integer, Long> counts = new TreeMap<>();
    Arrays.stream(sizes)
        .forEach(
            size ->
                counts.merge(
                    (int) Math.floor(BINS_PER_DOUBLING * Math.log(size) / Math.log(2)),
                    1L,
                    Long::sum));
    return new SizeHistogram(unit, sizes.length == 0 ? 0 : new Median().evaluate(sizes), counts);
  }

  /** The counts of both, which have one unit. The median is not known from them. */
  SizeHistogram plus(SizeHistogram other) {
    Map<Integer, Long> both = new TreeMap<>(counts);
    other.counts.forEach((bin, count) -> both.merge(bin, count, Long::sum));
    return new SizeHistogram(unit, Double.NaN, both);
  }

  long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** A chart whose axis is that of a histogram which includes this one, and which has objects. */
  String chart(SizeHistogram range) {
    int first = Collections.min(range.counts.keySet()) - 1;
    int bins = Collections.max(range.counts.keySet()) + 2 - first;
    double tallest = counts.values().stream().mapToLong(Long::longValue).max().orElse(1);
    StringBuilder bars = new StringBuilder();
    counts.forEach(
        (bin, count) ->
            bars.append(
                String.format(
                    Locale.ROOT,
                    "M%d %dv-%.0fh.9V%2$dz",
                    bin - first,
                    HEIGHT,
                    Math.max(2, HEIGHT * count / tallest))));
    return String.format(
        Locale.ROOT,
        "<svg viewBox='0 0 %d %d' preserveAspectRatio='none' role='img' aria-label='Sizes'><path d='%s'/></svg><div class='axis'><span>%s</span><span>%s</span><span>%s %s</span></div>",
        bins,
        HEIGHT,
        bars,
        edge(first),
        edge(first + bins / 2.0),
        edge(first + bins),
        Html.unit(unit));
  }

  private static String edge(double bin) {
    return Html.number(Math.pow(2, bin / BINS_PER_DOUBLING));
  }
}
