package org.fuzzyseg.reports.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.spatial.Penalty;
import org.fuzzyseg.testing.Uci;

/**
 * The UCI results of Liu and Xu (2012), Tables 1 and 2, with the constants of their Table A1. As
 * there, the true labels pick the best of 20 random starts.
 *
 * <p>How they compare:
 *
 * <ul>
 *   <li>The penalised methods need the paper's Algorithm 2 to the letter, with each step of gamma
 *       recomputed from the last run. With the {@code l2} loss their means are then within about a
 *       point. The penalty takes consecutive rows for neighbours in files that are mostly sorted by
 *       class, so their gain measures the order of the files.
 *   <li>With {@code cauchy}, {@code pmfcm} stays 3 to 4 points under. The paper's own means differ
 *       by up to 2 between {@code l2} and a {@code huber} loss that is the same function at its
 *       scale, which shows how much is chance.
 *   <li>{@code kmfcm} stays 4 to 5 points under, and a separate implementation agrees with ours;
 *       reading the kernels' coefficients as printed gives 54 to 62. The paper's kernels reach
 *       73.5% or more on Haberman, which is what one class for all rows scores, and would be worth
 *       2 points of the mean. The rest is unexplained.
 *   <li>{@code geman-mcclure} collapses further in the paper than here. Four of the ten bests of
 *       single tables, each an extreme of 4,200 runs, differ by 4 to 17 points.
 * </ul>
 */
public final class PenalisedFigures {
  private static final String PAPER = "Liu 2012";
  private static final String NONE = "-";
  private static final int STARTS = 20;

  /** Table 2, row M1: each table's best accuracy with any loss, scaling and fuzziness. */
  private static final List<Map.Entry<String, Double>> BEST =
      List.of(
          Map.entry("iris", 92.67),
          Map.entry("wine", 97.19),
          Map.entry("ionosphere", 71.79),
          Map.entry("breast-cancer-wisconsin", 96.57),
          Map.entry("wdbc", 93.85),
          Map.entry("sonar", 65.87),
          Map.entry("glass", 60.75),
          Map.entry("haberman", 59.15),
          Map.entry("ecoli", 73.81),
          Map.entry("pima", 72.27));

  /** Cells of Table 1, in the order of {@link Cell}'s fields. */
  private static final String CELLS =
      """
      74.77 zscore 2.0 l2 1 - -
      75.41 zscore 2.0 l1-l2 1 - -
      74.82 zscore 2.0 huber 1 - -
      58.84 zscore 3.0 geman-mcclure 1 - -
      75.45 zscore 1.2 welsch 1 - -
      74.79 zscore 2.0 cauchy 3 - -
      74.84 zscore 2.0 fair 2 - -
      69.56 none 1.2 l2 1 - -
      69.79 none 2.0 l1-l2 1 - -
      69.60 none 1.4 huber 1 - -
      57.54 none 3.0 geman-mcclure 1 - -
      69.69 none 1.2 welsch 3 - -
      69.69 none 1.2 cauchy 3 - -
      69.56 none 1.2 fair 3 - -
      73.80 unit 1.4 l2 1 - -
      74.48 unit 1.4 l1-l2 1 - -
      74.27 unit 1.4 huber 1 - -
      73.20 unit 1.6 geman-mcclure 1 - -
      74.33 unit 1.4 welsch 3 - -
      74.33 unit 1.4 cauchy 3 - -
      74.31 unit 1.2 fair 1 - -
      77.59 zscore 1.2 l2 1 s1 -
      80.23 zscore 1.4 cauchy 1 s1 -
      77.80 zscore 1.2 l2 1 s2 -
      79.44 zscore 1.4 cauchy 1 s2 -
      76.75 zscore 1.4 l2 1 - poly,3,0.1,4
      77.31 zscore 1.8 cauchy 1 - poly,2,0.1,2
      76.03 zscore 2.8 l2 1 - rbf,3
      76.78 zscore 2.0 cauchy 1 - rbf,3
      76.66 zscore 2.0 l2 1 - tanh,3,1
      77.26 zscore 1.8 cauchy 1 - tanh,3,1
      77.85 zscore 1.4 l2 1 s1 poly,1,1,4
      78.73 zscore 1.2 cauchy 1 s1 poly,1,1,4
      77.83 zscore 1.2 l2 1 s1 rbf,1
      77.99 zscore 1.4 cauchy 1 s1 rbf,1
      76.61 zscore 1.4 l2 1 s1 tanh,1,0.1
      77.97 zscore 1.2 cauchy 1 s1 tanh,2,0.1
      77.78 zscore 1.2 l2 1 s2 poly,1,1,2
      78.42 zscore 1.2 cauchy 1 s2 poly,1,1,4
      77.12 zscore 1.2 l2 1 s2 rbf,1
      77.18 zscore 1.2 cauchy 1 s2 rbf,2
      76.23 zscore 1.2 l2 1 s2 tanh,1,0.1
      77.20 zscore 1.2 cauchy 1 s2 tanh,2,0.1
      """;

  /**
   * A printed mean accuracy and its constants.
   *
   * @param lossScale in diameters of the data
   * @param kernel its name, its squared width in squared diameters, and any offset and degree
   */
  private record Cell(
      double published,
      String scaling,
      double fuzziness,
      String loss,
      double lossScale,
      String penalty,
      List<String> kernel) {
    static Cell parse(String line) {
      String[] words = line.split(" ");
      return new Cell(
          Double.parseDouble(words[0]),
          words[1],
          Double.parseDouble(words[2]),
          words[3],
          Double.parseDouble(words[4]),
          words[5],
          List.of(words[6].split(",")));
    }

    boolean isPenalised() {
      return !penalty.equals(NONE);
    }

    String unpenalisedId() {
      return kernel.contains(NONE) ? "mfcm" : "kmfcm";
    }

    String id() {
      return (isPenalised() ? "p" : "") + unpenalisedId();
    }

    String options(double diameter, double m) {
      // The paper gives two of the losses no scale.
      double scale = Set.of("l1-l2", "geman-mcclure").contains(loss) ? 1 : lossScale * diameter;
      return ("fuzziness=" + m + " loss=" + loss)
          + (loss.equals("l2") ? "" : " loss-scale=" + scale)
          + (kernel.size() > 1
              ? " kernel="
                  + kernel.get(0)
                  + " kernel-width="
                  + diameter * Math.sqrt(Double.parseDouble(kernel.get(1)))
              : "")
          + (kernel.size() > 2 ? " kernel-offset=" + kernel.get(2) : "")
          + (kernel.size() > 3 ? " kernel-degree=" + kernel.get(3) : "");
    }
  }

  private PenalisedFigures() {}

  public static List<Figure> all() {
    List<Figure> figures = new ArrayList<>(cells().map(PenalisedFigures::mean).toList());
    double[] everyFuzziness = IntStream.rangeClosed(6, 15).mapToDouble(m -> m / 5.0).toArray();
    for (Map.Entry<String, Double> table : BEST) {
      figures.add(
          new Figure(
              PAPER,
              "mfcm",
              table.getKey(),
              "accuracy (%), best of all losses and scalings",
              table.getValue(),
              cells()
                  .filter(cell -> cell.id().equals("mfcm"))
                  .mapToDouble(cell -> bestAccuracy(cell, table.getKey(), everyFuzziness))
                  .max()
                  .orElseThrow()));
    }
    return figures;
  }

  private static Stream<Cell> cells() {
    return CELLS.lines().map(Cell::parse);
  }

  private static Figure mean(Cell cell) {
    return new Figure(
        PAPER,
        cell.id(),
        "ten UCI sets, scaling " + cell.scaling + (cell.isPenalised() ? ", in file order" : ""),
        Stream.of(cell.loss, cell.kernel.get(0), cell.penalty)
            .filter(part -> !part.equals(NONE))
            .collect(Collectors.joining(", ", "mean accuracy (%) with ", "")),
        cell.published,
        BEST.stream()
            .mapToDouble(table -> bestAccuracy(cell, table.getKey(), cell.fuzziness))
            .average()
            .orElseThrow());
  }

  private static double bestAccuracy(Cell cell, String name, double... fuzzinesses) {
    Uci raw = Uci.load(name);
    Uci table =
        switch (cell.scaling) {
          case "zscore" -> raw.zScored();
          case "unit" -> raw.minMax();
          default -> raw;
        };
    double diameter = diameter(table.points());
    Penalty penalty = cell.penalty.equals("s2") ? Penalty.S2 : Penalty.S1;
    return Arrays.stream(fuzzinesses)
        .mapToObj(m -> cell.options(diameter, m))
        .flatMap(
            options ->
                IntStream.range(0, STARTS)
                    .mapToObj(
                        seed ->
                            SequenceRun.unpenalised(
                                cell.unpenalisedId(), table, options, penalty, seed)))
        .map(run -> cell.isPenalised() ? run.withPublishedGamma() : run)
        .mapToDouble(run -> 100 * run.accuracy())
        .max()
        .orElseThrow();
  }

  private static double diameter(double[][] points) {
    return Math.sqrt(
        Stream.of(points)
            .flatMapToDouble(a -> Stream.of(points).mapToDouble(b -> Samples.squaredDistance(a, b)))
            .max()
            .orElseThrow());
  }
}
