package org.fuzzyseg.reports.published;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;

/**
 * The UCI experiments of Chen et al. and of Wang and Lai. As in both, the true labels choose the
 * best setting of a grid. The other experiments of Wang and Lai use data that we lack.
 *
 * <p>Why some figures are missed:
 *
 * <ul>
 *   <li>Chen: ours are higher. The paper has the mean of ten random starts and we one fixed start;
 *       its breast cancer table has 699 rows to our 683 complete ones.
 *   <li>Wang and Lai: unknown; neither z-scores nor the range 0 to 1 helps. On glass and breast
 *       cancer the printed NMI (0.68, 0.97) is far above that of a support vector classifier
 *       trained on the labels (0.37, 0.77), so it may be another measure.
 * </ul>
 */
public final class GraphFigures {
  private static final int[] NEIGHBOURS = {3, 4, 5, 6, 8, 10, 12};

  private GraphFigures() {}

  public static List<Figure> all() {
    return Stream.of(
            spectralOnIris(),
            chen("afcm-graph", "iris", 96.13, 87.49, 89.07),
            chen("afcm-spectral", "breast-cancer-wisconsin", 95.85, 73.45, 83.94),
            chen("afcm-graph", "breast-cancer-wisconsin", 96.57, 78.00, 86.64),
            psvc("wine", 0.3, 0.423),
            psvc("glass", 0.15, 0.679),
            psvc("breast-cancer-wisconsin", 1.25, 0.967))
        .flatMap(List::stream)
        .toList();
  }

  static List<Figure> spectralOnIris() {
    return chen("afcm-spectral", "iris", 94.67, 85.88, 85.15);
  }

  /** Table III. */
  private static List<Figure> chen(
      String id, String name, double accuracy, double nmi, double adjustedRand) {
    Uci table = Uci.load(name).minMax();
    List<String> weights =
        id.equals("afcm-graph")
            ? List.of(" graph-weight=10", " graph-weight=1e3", " graph-weight=1e5")
            : List.of("");
    Fitted best =
        IntStream.of(NEIGHBOURS)
            .boxed()
            .flatMap(k -> weights.stream().map(weight -> "graph-neighbours=" + k + weight))
            .map(options -> Fitted.of(id, table.samples(), table.classes(), options))
            .max(Comparator.comparingDouble(fitted -> fitted.against(table.truth()).accuracy()))
            .orElseThrow();
    Agreement found = best.against(table.truth());
    String paper = "Chen (preprint)";
    String data = name + ", range 0 to 1";
    return List.of(
        new Figure(
            paper, id, data, "accuracy (%), best of the grid", accuracy, 100 * found.accuracy()),
        new Figure(paper, id, data, "NMI (%)", nmi, 100 * best.geometricNmi(table.truth())),
        new Figure(
            paper, id, data, "adjusted Rand index (%)", adjustedRand, 100 * found.adjustedRand()));
  }

  /** Table 4, which does not say how the features were scaled. */
  private static List<Figure> psvc(String name, double q, double nmi) {
    Uci table = Uci.load(name);
    Fitted fitted =
        Fitted.of("psvc", table.samples(), Problem.UNKNOWN, "kernel-width=" + 1 / Math.sqrt(q));
    return List.of(
        new Figure(
            "Wang and Lai (book chapter)",
            "psvc",
            name + ", unscaled, q = " + q,
            "NMI",
            nmi,
            fitted.geometricNmi(table.truth())));
  }
}
