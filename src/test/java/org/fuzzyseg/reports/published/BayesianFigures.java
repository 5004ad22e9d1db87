package org.fuzzyseg.reports.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Fitted;

/**
 * The figures of Glenn, Zare and Gader (2015). Their random draws are not published.
 *
 * <p>On ours, the log-likelihoods are within 3%, and the shares within two trials of 30.
 */
public final class BayesianFigures {
  private static final String PAPER = "Glenn 2015";
  private static final String ID = "infinite-bayesian-fcm";
  private static final int TRIALS = 30;

  private BayesianFigures() {}

  public static List<Figure> all() {
    return Stream.of(
            fourClasses(),
            randomClasses(2, 4, 0.80, 0.951),
            randomClasses(3, 3, 0.97, 0.991),
            randomClasses(5, 5, 1, 1))
        .flatMap(List::stream)
        .toList();
  }

  /** Fig. 10: the class count, then the log-likelihoods of two to six classes. */
  public static List<Figure> fourClasses() {
    Samples samples = fourClassSamples();
    String data = "Four Gaussians";
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            PAPER,
            ID,
            data,
            "classes found",
            4,
            asPublished(samples, Problem.UNKNOWN).model().classes()));
    double[] published = {-2965, -1703, -1269, -1289, -1302};
    // The paper's values include the normalisers of the Gaussian and of the Poisson prior.
    double constant = samples.size() * Math.log(2 * Math.PI) + Math.log(samples.size());
    for (int classes = 2; classes <= 6; classes++) {
      figures.add(
          new Figure(
              PAPER,
              ID,
              data,
              "log-likelihood of " + classes + " classes",
              published[classes - 2],
              -asPublished(samples, classes).objective() - constant));
    }
    return figures;
  }

  /** The data of Fig. 10. */
  public static Samples fourClassSamples() {
    double[][] means = {{2, 2}, {2, 9}, {9, 2}, {9, 9}};
    double[] variances = {2, 0.25, 0.75, 2};
    Random random = new Random(0);
    return Samples.of(
        IntStream.range(0, 800)
            .mapToObj(i -> draw(means[i % 4], Math.sqrt(variances[i % 4]), random))
            .toArray(double[][]::new));
  }

  /** One cell of Table III and of Table I. */
  public static List<Figure> randomClasses(
      int features, int classes, double publishedShare, double publishedRand) {
    Random random = new Random(0);
    double right = 0;
    double rand = 0;
    for (int n = 0; n < TRIALS; n++) {
      double[][] means =
          Stream.generate(() -> random.doubles(features, -10, 10).toArray())
              .limit(classes)
              .toArray(double[][]::new);
      int[] truth =
          IntStream.range(0, classes)
              .flatMap(k -> IntStream.generate(() -> k).limit(random.nextInt(30, 101)))
              .toArray();
      Samples samples =
          Samples.of(
              IntStream.of(truth)
                  .mapToObj(k -> draw(means[k], 1, random))
                  .toArray(double[][]::new));
      Fitted fitted = asPublished(samples, Problem.UNKNOWN);
      right += fitted.model().classes() == classes ? 1 : 0;
      rand += fitted.against(truth).rand();
    }
    String data = classes + " Gaussians in " + features + " dimensions";
    return List.of(
        new Figure(
            PAPER, ID, data, "share of trials with the true count", publishedShare, right / TRIALS),
        new Figure(PAPER, ID, data, "mean Rand index", publishedRand, rand / TRIALS));
  }

  private static Fitted asPublished(Samples samples, int classes) {
    return Fitted.of(ID, samples, classes, "class-variance=1 class-price=" + samples.features());
  }

  private static double[] draw(double[] mean, double deviation, Random random) {
    return Arrays.stream(mean).map(value -> random.nextGaussian(value, deviation)).toArray();
  }
}
