package org.fuzzyseg.reports.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;

/**
 * The figures of the kernel papers on the tables that we have. Each fit is the best of ten starts.
 *
 * <p>Why some figures are missed:
 *
 * <ul>
 *   <li>Ferreira: probably the kernel widths. The methods ignore scaling, yet the paper's results
 *       under three scalings differ by up to 0.46. Eleven of our misses are within 0.02 of that
 *       range, and five of the other six lie above it. Two indices miss by 0.025 or less.
 *   <li>Huang: on E. coli our start is better. The mean of random ones is 0.42, against our 0.50
 *       and the printed 0.38. WDBC misses by 0.024.
 *   <li>Simoes: the paper's run of {@code kfcm-ew-global} froze the weights that it removed, and
 *       did worse.
 *   <li>Wang: the labels pick from a grid, and ours is coarser. Three of ours are higher. On Pima,
 *       lower fuzziness and random starts do not help {@code cks-ewfc-k}; the cause is unknown.
 * </ul>
 */
public final class KernelFigures {
  private static final String STARTS = "restarts=10 iterations=300 tolerance=1e-7";
  private static final List<String> VARIABLE_WISE =
      List.of("k", "k-ls", "k-lp", "k-gs", "k-gp", "f", "f-ls", "f-lp", "f-gs", "f-gp");

  private KernelFigures() {}

  public static List<Figure> all() {
    return Stream.of(
            variableWise(),
            thyroidIndices(),
            List.of(synthetic()),
            learnedWidths(),
            multipleKernels(),
            compositeKernels())
        .flatMap(List::stream)
        .toList();
  }

  /** A fit as in Ferreira and de Carvalho's section 6. */
  public static Fitted variableWise(String id, Uci table) {
    return Fitted.of(
        id,
        table.samples(),
        table.classes(),
        STARTS + (id.endsWith("s") ? " weight-exponent=2" : ""));
  }

  /** Their tables 20 and 21: the interpretation indices. */
  public static List<Figure> thyroidIndices() {
    Fitted fitted = variableWise("vkfcm-k-lp", Uci.load("new-thyroid").minMax());
    double[] published = {0.3652, 0.3151, 0.5653, 0.2847, 0.2537, 0.2747};
    return IntStream.range(0, published.length)
        .mapToObj(
            f ->
                new Figure(
                    "Ferreira 2014",
                    "vkfcm-k-lp",
                    "Thyroid, 0 to 1",
                    f == 0 ? "Q" : "Q of feature " + f,
                    published[f],
                    Vectors.sum(fitted.finding(f == 0 ? "explained" : "cor_" + f))))
        .toList();
  }

  /** Their table 2: the mean over ten draws of the first synthetic set. */
  public static Figure synthetic() {
    double[][] means = {{-0.5, -0.5, 0}, {0.5, -0.5, 0}, {0, 0.5, -0.5}, {0, 0.5, 0.5}};
    double[][] deviations = {{0.2, 0.2, 1}, {1, 0.2, 0.2}};
    int[] truth = IntStream.range(0, 400).map(i -> i / 100).toArray();
    Random random = new Random(1);
    double mean =
        Stream.generate(
                () ->
                    Equations.matrix(
                        400,
                        3,
                        (i, f) ->
                            means[truth[i]][f] + deviations[i / 200][f] * random.nextGaussian()))
            .limit(10)
            .mapToDouble(
                points ->
                    Fitted.of("vkfcm-k-lp", Samples.of(points), 4, "restarts=10")
                        .against(truth)
                        .adjustedRand())
            .average()
            .orElseThrow();
    return new Figure(
        "Ferreira 2014", "vkfcm-k-lp", "Synthetic 1", "mean adjusted Rand", 0.9729, mean);
  }

  /**
   * Simoes and de Carvalho's tables 16 and 18. Their temperatures follow from the printed widths.
   */
  public static List<Figure> learnedWidths() {
    Uci iris = Uci.iris();
    List<Figure> figures = new ArrayList<>();
    figures.add(irisAccuracy("kfcm-w-global", "", 0.96));
    figures.add(irisAccuracy("kfcm-w-local", "", 0.9533));
    figures.add(irisAccuracy("kfcm-ew-global", " weight-entropy=" + 20.0 / 150, 0.8667));
    figures.add(irisAccuracy("kfcm-ew-local", " weight-entropy=" + 35.0 / 150, 0.96));
    Map<String, List<Double>> widths =
        new TreeMap<>(
            Map.of(
                "kfcm-w-global", List.of(2.10632, 3.67971, 0.31853, 0.40504),
                "kfcm-w-local", List.of(2.56029, 10.63942, 0.13408, 0.27378)));
    widths.forEach(
        (id, published) -> {
          Fitted fitted = learnedWidths(id, "");
          double[] weights = fitted.findingsByFeature("weight")[fitted.labels()[0]];
          for (int f = 0; f < iris.columns().size(); f++) {
            figures.add(
                new Figure(
                    "Simoes 2023",
                    id,
                    "Iris",
                    "setosa's squared width " + (f + 1),
                    published.get(f),
                    1 / weights[f]));
          }
        });
    return figures;
  }

  /** A fit to Iris in the paper's units: standard deviations with the divisor n - 1. */
  public static Fitted learnedWidths(String id, String options) {
    return Fitted.of(
        id,
        Uci.iris().samples(),
        3,
        "restarts=10 iterations=300 tolerance=1e-10 width-factor="
            + Math.sqrt(150.0 / 149)
            + options);
  }

  /** A fit with the eight kernels of Huang et al., the polynomial scaled to a diagonal of 1. */
  public static Fitted multipleKernels(String id, Uci table) {
    return Fitted.of(
        id,
        table.zScored().samples(),
        table.classes(),
        STARTS
            + " views=all kernel-bank=mixed landmarks=200 kernel-floors=0.1,0.05,0.01,0.005,0.001,0.0005,0.0001");
  }

  /** A fit as in Wang et al., who give gamma and eta for the whole table. */
  public static Fitted compositeKernels(
      String id, Uci table, double gamma, double eta, String options) {
    int rows = table.truth().length;
    return Fitted.of(
        id,
        table.samples(),
        table.classes(),
        "outlier-share=0 kernel-entropy="
            + gamma / rows
            + " weight-entropy="
            + eta / rows
            + " "
            + options);
  }

  /**
   * Table 13, without scaling. Of E. coli the paper uses five features; we drop the two binary
   * ones.
   */
  private static List<Figure> variableWise() {
    Uci ecoli = Uci.load("ecoli");
    int[] kept = {0, 1, 4, 5, 6};
    Uci five =
        new Uci(
            Arrays.stream(kept).mapToObj(ecoli.columns()::get).toList(),
            Equations.matrix(
                ecoli.truth().length, kept.length, (i, f) -> ecoli.points()[i][kept[f]]),
            ecoli.truth());
    return Stream.of(
            rands(
                "E. coli",
                five,
                "0.3317 0.1379 0.3297 0.1868 0.3261 0.4369 0.1372 0.4290 0.2220 0.4284"),
            rands(
                "Iris",
                Uci.fisherIris(),
                "0.6521 0.9037 0.8341 0.8858 0.8683 0.6521 0.9037 0.8508 0.8858 0.8683"),
            rands(
                "Sonar",
                Uci.load("sonar"),
                "-0.0025 -0.0033 0.0220 0.0287 0.0287 0.0161 0.0361 0.0027 0.0027 0.0190"),
            rands(
                "Thyroid",
                Uci.load("new-thyroid"),
                "0.0534 0.1993 0.3780 0.2628 0.0543 0.6172 0.2226 0.5387 0.4894 0.6109"),
            rands(
                "WDBC",
                Uci.load("wdbc"),
                "0.7074 0.7119 0.7736 0.7800 0.7554 0.6722 0.7610 0.7738 0.7190 0.6895"),
            rands(
                "Wine",
                Uci.load("wine"),
                "0.8649 0.3968 0.8185 0.7571 0.8498 0.6682 0.3877 0.7039 0.6921 0.6800"))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Figure> rands(String name, Uci table, String row) {
    double[] published = Arrays.stream(row.split(" ")).mapToDouble(Double::parseDouble).toArray();
    return IntStream.range(0, published.length)
        .mapToObj(
            n -> {
              String id = "vkfcm-" + VARIABLE_WISE.get(n);
              return new Figure(
                  "Ferreira 2014",
                  id,
                  name,
                  "adjusted Rand",
                  published[n],
                  variableWise(id, table).against(table.truth()).adjustedRand());
            })
        .toList();
  }

  private static Figure irisAccuracy(String id, String options, double published) {
    return new Figure(
        "Simoes 2023",
        id,
        "Iris",
        "accuracy",
        published,
        learnedWidths(id, options).against(Uci.iris().truth()).accuracy());
  }

  /** Table III, which gives the mean of 50 starts. */
  private static List<Figure> multipleKernels() {
    List<Figure> figures = new ArrayList<>();
    for (Pair pair :
        List.of(
            new Pair("Wine", "wine", 0.941, 0.931),
            new Pair("Glass", "glass", 0.179, 0.176),
            new Pair("E. coli", "ecoli", 0.383, 0.379),
            new Pair("WDBC", "wdbc", 0.695, 0.701))) {
      figures.addAll(
          pair.figures(
              "Huang 2012",
              "mkfc",
              "mkkm",
              "adjusted Rand",
              (id, table) -> multipleKernels(id, table).against(table.truth()).adjustedRand()));
    }
    return figures;
  }

  /**
   * Table 10, which gives the best result over a grid of settings. Ours is coarser, with one start.
   */
  private static List<Figure> compositeKernels() {
    List<Figure> figures = new ArrayList<>();
    for (Pair pair :
        List.of(
            new Pair("Iris", "iris", 0.8513, 0.7419),
            new Pair("Pima", "pima", 0.1306, 0.0771),
            new Pair("WDBC", "wdbc", 0.6833, 0.6312),
            new Pair("Wine", "wine", 0.8464, 0.7465))) {
      figures.addAll(
          pair.figures(
              "Wang 2016",
              "cks-ewfc-k",
              "cks-ewfc-f",
              "NMI, best of a grid",
              KernelFigures::bestOfGrid));
    }
    return figures;
  }

  private static double bestOfGrid(String id, Uci table) {
    return DoubleStream.of(1, 50, 1000)
        .flatMap(
            gamma ->
                DoubleStream.of(1, 10, 100, 1000)
                    .map(
                        eta ->
                            compositeKernels(id, table, gamma, eta, "restarts=1")
                                .geometricNmi(table.truth())))
        .max()
        .orElseThrow();
  }

  /** What a paper prints for its two methods on one table. */
  private record Pair(String title, String file, double first, double second) {
    List<Figure> figures(
        String paper,
        String firstId,
        String secondId,
        String quantity,
        ToDoubleBiFunction<String, Uci> measure) {
      Uci table = Uci.load(file);
      return List.of(
          new Figure(paper, firstId, title, quantity, first, measure.applyAsDouble(firstId, table)),
          new Figure(
              paper, secondId, title, quantity, second, measure.applyAsDouble(secondId, table)));
    }
  }
}
