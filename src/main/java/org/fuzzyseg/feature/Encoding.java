package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Scaling;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Span;

/**
 * Turns features into the numbers that a method sees. It is fitted once and stored in the model.
 */
public sealed interface Encoding {
  int features();

  /** Rewrites the stack's values in place. */
  void apply(FeatureStack stack, Job job);

  /** Each value becomes (value - offset) / divisor. */
  record Linear(double[] offsets, double[] divisors) implements Encoding {
    /** Squared distances of larger values, or of finer differences, do not fit a float. */
    private static final float LARGEST = 1e12f;

    private static final double FINEST = 1e-10;

    /** Fits a scaling; each run of {@code group} features, such as two bounds, shares one. */
    public static Linear fit(List<FeatureStack> stacks, Scaling scaling, int group, Job job) {
      int features = stacks.get(0).features();
      Linear linear = new Linear(new double[features], new double[features]);
      double widest = 0;
      for (int first = 0; first < features; first += group) {
        Moments moments =
            IntStream.range(first, first + group)
                .mapToObj(f -> Moments.of(stacks, f, job))
                .reduce(Moments::plus)
                .orElseThrow();
        double range = moments.max() - moments.min();
        widest = Math.max(widest, range);
        requireUsable(
            scaling != Scaling.NONE || Math.max(moments.max(), -moments.min()) <= LARGEST);
        Arrays.fill(
            linear.offsets,
            first,
            first + group,
            switch (scaling) {
              case ZSCORE -> moments.mean();
              case UNIT -> moments.min();
              case NONE -> 0;
            });
        double divisor = scaling == Scaling.ZSCORE ? moments.deviation() : range;
        Arrays.fill(
            linear.divisors,
            first,
            first + group,
            scaling == Scaling.NONE || range == 0 ? 1 : divisor);
      }
      requireUsable(scaling != Scaling.NONE || widest == 0 || widest >= FINEST);
      return linear;
    }

    @Override
    public int features() {
      return offsets.length;
    }

    @Override
    public void apply(FeatureStack stack, Job job) {
      rewrite(
          stack,
          job,
          (feature, values, start, end) -> {
            double offset = offsets[feature];
            double factor = 1 / divisors[feature];
            for (int i = start; i < end; i++) {
              float scaled = (float) ((values[i] - offset) * factor);
              values[i] = Math.abs(scaled) <= LARGEST ? scaled : Math.copySign(LARGEST, scaled);
            }
          });
    }

    private static void requireUsable(boolean usable) {
      if (!usable) {
        throw new FuzzySegException(
            "The values are too large or too close together to be used without scaling. Set scaling to zscore or unit.");
      }
    }
  }

  /** Each value becomes a category: the number of its feature's edges that lie below it. */
  record Binned(double[][] edges) implements Encoding {
    /** A feature with no more values than this is taken to hold labels. */
    private static final int MOST_LABELS = 32;

    /** Keeps labels as they are, and sorts other values into so many bins of near values. */
    public static Binned fit(List<FeatureStack> stacks, int bins, int seed, Job job) {
      double[][] edges = new double[stacks.get(0).features()][];
      for (int f = 0; f < edges.length; f++) {
        int feature = f;
        Samples values =
            Summary.of(
                stacks.stream()
                    .map(
                        stack ->
                            stack.withValues(
                                Arrays.stream(stack.values())
                                    .map(plane -> new float[][] {plane[feature]})
                                    .toArray(float[][][]::new)))
                    .toList(),
                1 << 12,
                seed,
                job);
        boolean labels = values.size() <= Math.max(bins, MOST_LABELS);
        if (!labels) {
          job.note(
              "Channels of more than "
                  + MOST_LABELS
                  + " values were taken as intensities, not labels, and sorted into "
                  + bins
                  + " bins.");
        }
        double[][] levels = labels ? values.points() : Seeding.deterministic(values, bins);
        edges[f] =
            IntStream.range(1, levels.length)
                .mapToDouble(i -> (levels[i - 1][0] + levels[i][0]) / 2)
                .toArray();
      }
      return new Binned(edges);
    }

    @Override
    public int features() {
      return edges.length;
    }

    @Override
    public void apply(FeatureStack stack, Job job) {
      rewrite(
          stack,
          job,
          (feature, values, start, end) -> {
            for (int i = start; i < end; i++) {
              int found = Arrays.binarySearch(edges[feature], values[i]);
              values[i] = found < 0 ? -found - 1 : found;
            }
          });
    }
  }

  /** Changes a range of one feature's plane. */
  @FunctionalInterface
  interface Rewriter {
    void rewrite(int feature, float[] values, int start, int end);
  }

  private static void rewrite(FeatureStack stack, Job job, Rewriter rewriter) {
    List<Span> spans = Span.covering(stack.extent());
    job.forEach(
        spans.size(),
        index -> {
          Span span = spans.get(index);
          float[][] plane = stack.values()[span.plane()];
          for (int f = 0; f < plane.length; f++) {
            rewriter.rewrite(f, plane[f], span.start(), span.end());
          }
          stack.clearInvalid(plane, span);
        });
  }
}
