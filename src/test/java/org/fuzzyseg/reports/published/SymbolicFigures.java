package org.fuzzyseg.reports.published;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;

/**
 * The figures of de Carvalho (2007) and of Bai et al. (2011).
 *
 * <p>Why some figures are missed:
 *
 * <ul>
 *   <li>Bai: the random starts. A mean of 100 has a standard error of about 0.02, and the best of
 *       100 varies more. Ours is the higher in five of the seven.
 *   <li>De Carvalho: the printed figures cannot come from the data as described. The classifier
 *       that knows the true distributions scores 0.73 on set 2, where the paper has 0.83, and no
 *       more than the paper's 0.98 on set 1. The ranking holds.
 * </ul>
 */
public final class SymbolicFigures {
  private static final int RUNS = 100;
  private static final List<String> MODE_IDS = List.of("k-modes", "nwkm", "mwkm");

  private static final double[][] APART = {{28, 22}, {60, 30}, {45, 38}};
  private static final double[][] OVERLAPPING = {{45, 22}, {60, 30}, {52, 38}};
  private static final double[][] DEVIATIONS = {{10, 3}, {3, 12}, {3, 3}};

  /** Classes of 150, 150 and 50 rectangles. */
  private static final int[] RECTANGLE_CLASSES =
      IntStream.range(0, 350).map(i -> i / 150).toArray();

  private SymbolicFigures() {}

  public static List<Figure> all() {
    return Stream.of(
            separateRectangles(RUNS),
            rectangles("set 1", APART, 16, RUNS, 0.844, 0.979),
            rectangles("set 1", APART, 40, RUNS, 0.739, 0.868),
            rectangles("set 2", OVERLAPPING, 8, RUNS, 0.430, 0.832),
            soybean(),
            modes(
                "Wisconsin",
                "breast-cancer-wisconsin",
                new double[][] {{0.5137, 0.7244}, {0.5524, 0.7236}, {0.5957, 0.7244}}),
            modes(
                "Mushroom",
                "mushroom",
                new double[][] {{0.2526, 0.6129}, {0.2988, 0.6198}, {0.3218, 0.6198}}))
        .flatMap(List::stream)
        .toList();
  }

  /** The first cells of Table 1, from so many draws: the plain method, then the adaptive one. */
  public static List<Figure> separateRectangles(int draws) {
    return rectangles("set 1", APART, 8, draws, 0.837, 0.964);
  }

  /** Table 7. */
  public static List<Figure> soybean() {
    return modes(
        "Soybean", "soybean-small", new double[][] {{0.6952, 1}, {0.7031, 1}, {0.7745, 1}});
  }

  private static List<Figure> rectangles(
      String name, double[][] means, int longestSide, int draws, double... published) {
    List<String> ids = List.of("interval-fcm", "interval-fcm-adc");
    List<Figure> figures = new ArrayList<>();
    for (String id : ids) {
      double obtained =
          IntStream.range(0, draws)
              .mapToObj(seed -> drawRectangles(means, longestSide, new Random(seed)))
              .mapToDouble(
                  samples ->
                      Fitted.of(id, samples, 3, "").against(RECTANGLE_CLASSES).adjustedRand())
              .average()
              .orElseThrow();
      figures.add(
          new Figure(
              "de Carvalho 2007",
              id,
              "Rectangles, " + name + ", sides up to " + longestSide,
              "mean adjusted Rand index",
              published[ids.indexOf(id)],
              obtained));
    }
    return figures;
  }

  private static Samples drawRectangles(double[][] means, int longestSide, Random random) {
    double[][] bounds = new double[RECTANGLE_CLASSES.length][4];
    for (int i = 0; i < bounds.length; i++) {
      int k = RECTANGLE_CLASSES[i];
      for (int j = 0; j < 2; j++) {
        double middle = random.nextGaussian(means[k][j], DEVIATIONS[k][j]);
        double side = random.nextDouble(1, longestSide);
        bounds[i][2 * j] = middle - side / 2;
        bounds[i][2 * j + 1] = middle + side / 2;
      }
    }
    return Samples.of(bounds);
  }

  /** Compares with the mean and the best adjusted Rand index of each method. */
  private static List<Figure> modes(String name, String file, double[][] published) {
    Uci data = Uci.categorical(file);
    List<Figure> figures = new ArrayList<>();
    for (String id : MODE_IDS) {
      DoubleSummaryStatistics runs =
          IntStream.range(0, RUNS)
              .mapToDouble(
                  seed ->
                      Fitted.fromRows(
                              id,
                              data,
                              id.equals("mwkm") ? "match-prior=1 mismatch-prior=1" : "",
                              seed)
                          .against(data.truth())
                          .adjustedRand())
              .summaryStatistics();
      double[] expected = published[MODE_IDS.indexOf(id)];
      figures.add(
          new Figure(
              "Bai 2011",
              id,
              name,
              "mean adjusted Rand index of 100 starts",
              expected[0],
              runs.getAverage()));
      figures.add(
          new Figure(
              "Bai 2011",
              id,
              name,
              "best adjusted Rand index of 100 starts",
              expected[1],
              runs.getMax()));
    }
    return figures;
  }
}
