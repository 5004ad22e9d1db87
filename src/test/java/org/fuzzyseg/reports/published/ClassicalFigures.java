package org.fuzzyseg.reports.published;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;

/**
 * The examples of Theodoridis and Koutroumbas, chapter 14. The book prints one draw of each.
 *
 * <p>Its 61 misplaced points lie within the range of ours. Its 90.3% for {@code fcm} comes with
 * centres up to 0.9 from where {@code fcm} settles on such data, ten times their scatter between
 * draws.
 */
public final class ClassicalFigures {
  private static final String PAPER = "Theodoridis 2009";
  private static final int DRAWS = 20;

  private ClassicalFigures() {}

  public static List<Figure> all() {
    return List.of(
        threeGaussians("gmm-em", 97.3),
        threeGaussians("k-means", 95.0),
        threeGaussians("fcm", 90.3),
        new Figure(
            PAPER,
            "pcm",
            "Example 14.11(b), 4 classes on 3 modes",
            "modes found, mean of 20 draws",
            3,
            mean(ClassicalFigures::modesFound)),
        new Figure(
            PAPER,
            "k-means",
            "Example 14.12(b), 300 and 10 points",
            "points in the wrong class, mean of 20 draws",
            61,
            mean(ClassicalFigures::strays)));
  }

  static Figure threeGaussians(String id, double published) {
    double accuracy =
        mean(
            seed -> {
              Blobs blobs =
                  new Blobs(seed)
                      .add(100, 1, 1, 1, 1, -0.3)
                      .add(100, 3.5, 3.5, 1, 1, 0.3)
                      .add(100, 6, 1, 1, 1, 0.7);
              return 100 * Fitted.of(id, blobs.samples(), 3, "").against(blobs.truth()).accuracy();
            });
    return new Figure(
        PAPER, id, "Example 14.1(a)", "accuracy (%), mean of 20 draws", published, accuracy);
  }

  private static double modesFound(int seed) {
    double[][] modes = {{1, 1}, {6, 1}, {6, 6}};
    Blobs blobs = new Blobs(seed);
    Stream.of(modes).forEach(mode -> blobs.round(100, mode[0], mode[1], 1));
    double[][] centres = Fitted.of("pcm", blobs.samples(), 4, "stray-classes=merge").centres();
    return Stream.of(modes)
        .filter(
            mode ->
                Stream.of(centres)
                    .anyMatch(centre -> Samples.squaredDistance(mode, centre) < 0.5 * 0.5))
        .count();
  }

  private static double strays(int seed) {
    Blobs blobs = new Blobs(seed).round(300, 1, 1, 1.5).round(10, 8, 1, 1);
    return 310
        * (1
            - Fitted.of("k-means", blobs.samples(), 2, "restarts=1")
                .against(blobs.truth())
                .accuracy());
  }

  private static double mean(IntToDoubleFunction ofSeed) {
    return Equations.sum(DRAWS, ofSeed) / DRAWS;
  }
}
