package org.fuzzyseg.method.stroke;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;

/** Picks the landmarks, the weights of the features and the width of the kernel. */
final class KernelChoice {
  private static final int FEWEST_MARKED = 48;
  private static final int MOST_MARKED = 128;
  private static final int PER_STROKE = 2;
  private static final int PER_CLASS = 8;
  private static final int UNMARKED = 16;

  /** The kernel's width, in median distances between the marked landmarks. */
  private static final double WIDTH = 2;

  /** A rare class hardly shows in the image's deviation, so the strokes' own sets a floor. */
  private static final double LEAST_DEVIATION = 0.2;

  /** A feature whose class means are equal may still help beside others. */
  private static final double LEAST_RELEVANCE = 0.1;

  /** A deviation below this share of the largest is rounding error. */
  private static final double ROUNDING = 1e-5;

  private KernelChoice() {}

  /** Landmarks evenly along all strokes and over the image, for the features that pass a test. */
  static LandmarkKernel of(List<Stroke> strokes, Samples unmarked, IntPredicate used) {
    Samples marked = Stroke.balanced(strokes);
    int count =
        Math.max(
            PER_CLASS * Stroke.classes(strokes),
            Math.max(FEWEST_MARKED, Math.min(MOST_MARKED, PER_STROKE * strokes.size())));
    double[][] landmarks = marked.thinned(count).points();
    double[] weights = weights(strokes, marked, unmarked, used);
    double width = WIDTH * medianDistance(landmarks, weights);
    return new LandmarkKernel(
        Stream.of(landmarks, unmarked.thinned(UNMARKED).points())
            .flatMap(Arrays::stream)
            .toArray(double[][]::new),
        Arrays.stream(weights).map(weight -> weight / width).toArray());
  }

  /** In deviations of the image, and more for a feature whose variance lies between the classes. */
  private static double[] weights(
      List<Stroke> strokes, Samples marked, Samples unmarked, IntPredicate used) {
    double[] inImage = variances(unmarked);
    double[] inStrokes = variances(marked);
    double[] between =
        variances(
            Samples.of(
                IntStream.range(0, Stroke.classes(strokes))
                    .mapToObj(k -> Stroke.balanced(Stroke.ofClass(strokes, k)).mean())
                    .toArray(double[][]::new)));
    double[] deviations = new double[inImage.length];
    Arrays.setAll(
        deviations,
        f -> Math.max(Math.sqrt(inImage[f]), LEAST_DEVIATION * Math.sqrt(inStrokes[f])));
    double least = ROUNDING * Arrays.stream(deviations).max().orElseThrow();
    double[] weights = new double[inImage.length];
    for (int f = 0; f < weights.length; f++) {
      double relevance = inStrokes[f] > 0 ? between[f] / inStrokes[f] : 0;
      weights[f] =
          used.test(f) && deviations[f] > least
              ? Math.sqrt(relevance + LEAST_RELEVANCE) / deviations[f]
              : 0;
    }
    return weights;
  }

  private static double[] variances(Samples samples) {
    double[] mean = samples.mean();
    double total = samples.totalWeight();
    double[] variances = new double[mean.length];
    for (int i = 0; i < samples.size(); i++) {
      double[] point = samples.point(i);
      double share = samples.weight(i) / total;
      for (int f = 0; f < mean.length; f++) {
        variances[f] += share * (point[f] - mean[f]) * (point[f] - mean[f]);
      }
    }
    return variances;
  }

  /** At least one deviation, since the pixels of a single stroke may all be alike. */
  private static double medianDistance(double[][] points, double[] weights) {
    double[] distances =
        IntStream.range(0, points.length)
            .boxed()
            .flatMapToDouble(
                i ->
                    IntStream.range(0, i)
                        .mapToDouble(j -> LandmarkKernel.distance(points[i], points[j], weights)))
            .sorted()
            .toArray();
    return distances.length == 0 ? 1 : Math.max(1, distances[distances.length / 2]);
  }
}
