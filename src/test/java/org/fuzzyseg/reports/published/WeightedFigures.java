package org.fuzzyseg.reports.published;

import static org.fuzzyseg.testing.Equations.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;

/**
 * The experiments of Hashemzadeh et al. (2019), Deng et al. (2010) and Pimentel (2016).
 *
 * <p>Deng's are met once each setting is scored by the mean of ten random starts, as in the paper.
 *
 * <p>Why some figures are missed:
 *
 * <ul>
 *   <li>Hashemzadeh: the paper omits its constant I; 0.01 in place of 1 meets ionosphere. On glass,
 *       a transcription without our guards against collapsing classes gives the printed figures.
 *       Pima, E. coli and breast cancer are unexplained; the paper lists one more column for the
 *       last two.
 *   <li>Pimentel: the index or the protocol, not these methods. Plain FCM misses the paper's own
 *       FCM column as widely (0.47 against 0.15 on wine, where equal memberships give 0.12). The
 *       two weighted methods also diverge as printed.
 * </ul>
 */
public final class WeightedFigures {
  private static final double[] GAMMAS = {1, 2, 5, 10, 50, 100, 1000};
  private static final double[] ETAS = {0, 0.01, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9};
  private static final List<String> MULTIVARIATE =
      List.of("multivariate-fcm", "multivariate-fcm-wm", "multivariate-fcm-wd");

  private WeightedFigures() {}

  public static List<Figure> all() {
    return Stream.of(
            hashemzadehOnIrisAndWine(),
            hashemzadeh("wdbc", 2, 0.9308, 0.6294),
            hashemzadeh("ionosphere", 2, 0.7094, 0.1299),
            hashemzadeh("pima", 2, 0.5768, 0.0303),
            hashemzadeh("glass", 2, 0.3666, 0.1391),
            hashemzadeh("ecoli", 2, 0.6666, 0.4658),
            hashemzadeh("breast-cancer-wisconsin", 2, 0.9601, 0.6531),
            dengOnWine(),
            deng("iris", 0.8786, 0.7419),
            deng("glass", 0.6990, 0.3505),
            pimentel("set 1", setOne(), 0.537, 0.642, 0.568),
            pimentel("set 2", setTwo(), 0.487, 0.527, 0.636),
            pimentel("set 3", setThree(), 0.552, 0.739, 0.599),
            pimentel("set 4", setFour(), 0.366, 0.430, 0.695),
            pimentel("ecoli", 0.630, 0.633, 0.637),
            pimentel("glass", 0.567, 0.565, 0.576),
            pimentel("haberman", 0.140, 0.141, 0.167),
            pimentel("pima", 0.072, 0.080, 0.093),
            pimentel("wine", 0.207, 0.202, 0.225))
        .flatMap(List::stream)
        .toList();
  }

  static List<Figure> hashemzadehOnIrisAndWine() {
    return Stream.of(
            hashemzadeh("iris", 2, 0.9666, 0.8801),
            hashemzadeh("wine", 2, 0.9157, 0.7391),
            hashemzadeh("wine", 4, 0.9326, 0.7844),
            hashemzadeh("wine", 6, 0.9382, 0.7955))
        .flatMap(List::stream)
        .toList();
  }

  /** Tables 8 to 10. */
  static List<Figure> dengOnWine() {
    Uci wine = Uci.load("wine").minMax();
    String grids =
        " evenness-grid="
            + list(Arrays.stream(GAMMAS).map(gamma -> evenness(gamma, wine)))
            + " separation-grid="
            + list(Arrays.stream(ETAS));
    Fitted ensemble = Fitted.of("essc-wbpa", wine.samples(), 3, dengProtocol(wine) + grids);
    List<Figure> figures = new ArrayList<>(deng("wine", 0.9475, 0.8629));
    figures.add(
        new Figure(
            "Deng 2010",
            "essc-wbpa",
            "wine, range 0 to 1",
            "Rand index",
            0.9302,
            ensemble.against(wine.truth()).rand()));
    figures.add(
        new Figure(
            "Deng 2010",
            "essc-wbpa",
            "wine, range 0 to 1",
            "NMI",
            0.8287,
            ensemble.geometricNmi(wine.truth())));
    return figures;
  }

  static Blobs setTwo() {
    return new Blobs(2).round(200, 0, 0, 100).round(100, 30, 0, 49).round(50, 12, 25, 16);
  }

  public static Blobs setThree() {
    return new Blobs(3)
        .add(100, 0, 0, 100, 4, 0)
        .add(100, 15, 5, 100, 4, 0)
        .add(100, 15, -5, 100, 4, 0);
  }

  static Blobs setFour() {
    return new Blobs(4).round(150, 0, 0, 16).round(100, 15, 0, 16).round(50, -15, 0, 16);
  }

  private static Blobs setOne() {
    return new Blobs(1)
        .add(200, 5, 0, 81, 9, 0)
        .add(100, 15, 5, 9, 100, 0)
        .add(50, 18, 14, 25, 36, 0);
  }

  /** Table 2. The paper has the mean of 100 random starts, and we our one fixed start. */
  private static List<Figure> hashemzadeh(String name, int q, double accuracy, double nmi) {
    Uci table = Uci.load(name);
    Fitted found =
        Fitted.of(
            "fwcw-fcm",
            table.samples(),
            table.classes(),
            "tolerance=1e-7 saturation=1 weight-exponent=" + q);
    String data = name + ", q = " + q;
    return List.of(
        new Figure(
            "Hashemzadeh 2019",
            "fwcw-fcm",
            data,
            "accuracy",
            accuracy,
            found.against(table.truth()).accuracy()),
        new Figure(
            "Hashemzadeh 2019", "fwcw-fcm", data, "NMI", nmi, found.geometricNmi(table.truth())));
  }

  /** As in the paper, the true labels choose the setting with the best mean of ten starts. */
  private static List<Figure> deng(String name, double rand, double nmi) {
    Uci table = Uci.load(name).minMax();
    List<List<Fitted>> grid = new ArrayList<>();
    for (double gamma : GAMMAS) {
      for (double eta : ETAS) {
        String options =
            dengProtocol(table)
                + " weight-evenness="
                + evenness(gamma, table)
                + " separation="
                + eta;
        grid.add(
            IntStream.range(0, 10)
                .mapToObj(seed -> Fitted.fromRows("essc", table, options, seed))
                .toList());
      }
    }
    String data = name + ", range 0 to 1";
    return List.of(
        new Figure(
            "Deng 2010",
            "essc",
            data,
            "Rand index, best of the grid",
            rand,
            bestMean(grid, fitted -> fitted.against(table.truth()).rand())),
        new Figure(
            "Deng 2010",
            "essc",
            data,
            "NMI, best of the grid",
            nmi,
            bestMean(grid, fitted -> fitted.geometricNmi(table.truth()))));
  }

  private static double bestMean(List<List<Fitted>> grid, ToDoubleFunction<Fitted> score) {
    return grid.stream()
        .mapToDouble(starts -> starts.stream().mapToDouble(score).average().orElseThrow())
        .max()
        .orElseThrow();
  }

  private static String dengProtocol(Uci table) {
    double k = table.columns().size() - 1;
    return "iterations=20 tolerance=0 negative-costs=reset fuzziness=" + k / (k - 2);
  }

  private static double evenness(double gamma, Uci table) {
    return gamma * table.columns().size() / (table.points().length * table.samples().spread());
  }

  private static String list(DoubleStream values) {
    return values.mapToObj(Double::toString).collect(Collectors.joining(","));
  }

  /** Table 12. */
  private static List<Figure> pimentel(String name, double... published) {
    Uci table = Uci.load(name);
    return pimentel(name, table.samples(), table.truth(), published);
  }

  /** Table 3, on one draw. */
  private static List<Figure> pimentel(String name, Blobs blobs, double... published) {
    return pimentel(name, blobs.samples(), blobs.truth(), published);
  }

  private static List<Figure> pimentel(
      String data, Samples samples, int[] truth, double[] published) {
    int classes = Arrays.stream(truth).max().orElseThrow() + 1;
    return IntStream.range(0, 3)
        .mapToObj(
            j ->
                new Figure(
                    "Pimentel 2016",
                    MULTIVARIATE.get(j),
                    data,
                    "fuzzy Rand index as printed",
                    published[j],
                    fuzzyRand(
                        Fitted.of(MULTIVARIATE.get(j), samples, classes, "").memberships(), truth)))
        .toList();
  }

  /** Eq. 41, which sums over ordered pairs but divides by the number of unordered ones. */
  private static double fuzzyRand(double[][] memberships, int[] truth) {
    int n = truth.length;
    double discord =
        sum(
            n,
            a ->
                sum(
                    n,
                    b ->
                        Math.abs(
                            Samples.squaredDistance(memberships[a], memberships[b])
                                - (truth[a] == truth[b] ? 0 : 2))));
    return 1 - discord / memberships[0].length / (n * (n - 1) / 2.0);
  }
}
