package org.fuzzyseg.reports.published;

import static org.fuzzyseg.testing.Equations.fuzzy;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.square;
import static org.fuzzyseg.testing.Equations.squaredDistances;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;

/**
 * The UCI experiments of Askari (2021) and Bonilla et al. (2021). Xu et al. use no such table.
 *
 * <p>Why some figures are missed:
 *
 * <ul>
 *   <li>Askari: on iris and wine, most missed Davies-Bouldin indices are the largest of the
 *       classes' ratios, where eq. 78 takes their mean. On glass, random starts end in several
 *       optima. The two indices of {@code noise-fcm} on iris are unexplained.
 *   <li>Bonilla: the paper's settings come from an evolutionary search for each start, and are not
 *       printed. On iris, starts and fuzziness give from 52% to 92%. On WDBC and Haberman none that
 *       we tried comes near; the cause is unknown.
 * </ul>
 */
public final class RobustFigures {
  private RobustFigures() {}

  public static List<Figure> all() {
    return Stream.of(
            askariOnIris(),
            askari("rfcm", "wine", 0.8121, 0.2838, 0.1950),
            askari("si-rfcm", "wine", 0.6805, 0.4091, 0.2796),
            askari("pfcm", "wine", 0.1992, 2.8276, 1.9127),
            askari("noise-fcm", "wine", 0.7081, 0.3868, 0.2607),
            askari("rfcm", "glass", 1.0025, 0.8402, 0.1832),
            askari("si-rfcm", "glass", 0.8831, 3.3887, 0.8116),
            askari("noise-fcm", "glass", 0.6219, 7.6729, 1.9828),
            bonilla("wdbc", 74.71, 92.14),
            bonilla("iris", 75.87, 84.87),
            bonilla("sonar", 54.09, 53.94),
            bonilla("haberman", 62.48, 50.59))
        .flatMap(List::stream)
        .toList();
  }

  static List<Figure> askariOnIris() {
    return Stream.of(
            askari("rfcm", "iris", 1.4147, 0.1307, 0.0775),
            askari("si-rfcm", "iris", 1.4136, 0.1723, 0.0925),
            askari("pfcm", "iris", 1.3578, 0.2821, 0.1972),
            askari("noise-fcm", "iris", 1.3886, 1.0278, 0.8022))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Table 3. The paper's settings come from an evolutionary search; ours from a grid, by eq. 52.
   */
  static List<Figure> bonilla(String name, double plain, double kernel) {
    Uci table = Uci.load(name).minMax();
    String data = name + ", range 0 to 1";
    return List.of(
        new Figure(
            "Bonilla 2021", "renyi-fcm", data, "accuracy (%)", plain, tunedAccuracy(table, 0)),
        new Figure(
            "Bonilla 2021",
            "kernel-renyi-fcm",
            data,
            "accuracy (%)",
            kernel,
            tunedAccuracy(table, 0.001, 1, 10)));
  }

  /** A kernel coefficient (gamma) of 0 stands for plain distances. */
  private static double tunedAccuracy(Uci table, double... gammas) {
    double lowest = Double.POSITIVE_INFINITY;
    double accuracy = 0;
    for (double m : new double[] {1.075, 2, 4, 6}) {
      for (double zeta : new double[] {1e-6, 1, 10}) {
        for (double gamma : gammas) {
          String options =
              "restarts=1 tolerance=1e-4 fuzziness="
                  + m
                  + " divergence-weight="
                  + zeta / table.points().length;
          Fitted fitted =
              gamma > 0
                  ? Fitted.of(
                      "kernel-renyi-fcm",
                      table.samples(),
                      table.classes(),
                      options + " kernel-width=" + 1 / Math.sqrt(gamma))
                  : Fitted.of("renyi-fcm", table.samples(), table.classes(), options);
          double[][] u = fitted.memberships();
          double[][] d = squaredDistances(table.points(), fitted.centres());
          double scatter =
              sum(
                  u.length,
                  i ->
                      sum(
                          table.classes(),
                          k ->
                              Math.pow(u[i][k], m)
                                  * (gamma > 0 ? -2 * Math.expm1(-gamma * d[i][k]) : d[i][k])));
          double index = scatter / closest(fitted.centres());
          if (index < lowest) {
            lowest = index;
            accuracy = 100 * fitted.against(table.truth()).accuracy();
          }
        }
      }
    }
    return accuracy;
  }

  private static double closest(double[][] centres) {
    return Stream.of(apart(centres)).flatMapToDouble(Arrays::stream).min().orElseThrow();
  }

  private static double[][] apart(double[][] v) {
    return matrix(
        v.length,
        v.length,
        (a, b) -> a == b ? Double.POSITIVE_INFINITY : Samples.squaredDistance(v[a], v[b]));
  }

  /** Tables 1 to 3, by eqs. 74 to 78 on the memberships of fuzzy c-means at the final centres. */
  private static List<Figure> askari(String id, String name, double... published) {
    Uci table = Uci.load(name).minMax();
    int c = table.classes();
    int n = table.points().length;
    double[][] v =
        Fitted.of(id, table.samples(), c, "restarts=1 iterations=1000 tolerance=1e-7").centres();
    double[][] d = squaredDistances(table.points(), v);
    double[][] u = fuzzy(d, 2);
    double[] scatter = vector(c, k -> sum(n, i -> square(u[i][k]) * d[i][k]) / n);
    double[][] apart = apart(v);
    double[] obtained = {
      sum(n, i -> sum(c, a -> sum(c, b -> square(u[i][a] - u[i][b]))))
          / sum(n, i -> sum(c, k -> square(1 - u[i][k]))),
      sum(c, k -> scatter[k]) / closest(v),
      sum(
              c,
              a ->
                  Arrays.stream(vector(c, b -> (scatter[a] + scatter[b]) / apart[a][b]))
                      .max()
                      .orElseThrow())
          / c
    };
    List<String> indices = List.of("quality Q", "Xie-Beni index", "Davies-Bouldin index");
    return IntStream.range(0, 3)
        .mapToObj(
            j ->
                new Figure(
                    "Askari 2021",
                    id,
                    name + ", range 0 to 1",
                    indices.get(j),
                    published[j],
                    obtained[j]))
        .toList();
  }
}
