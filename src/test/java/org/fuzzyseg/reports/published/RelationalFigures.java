package org.fuzzyseg.reports.published;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;

/**
 * The figures of de Carvalho et al. (2013) and of Borgelt and Kruse.
 *
 * <p>Six misses are local optima on thyroid: five of the printed values there are the results of
 * single starts with a higher objective than ours. The other six are of {@code mfcmdd-rwg-s}, whose
 * printed weights are nearly equal, unlike those of eq. 16.
 */
public final class RelationalFigures {
  private static final String CARVALHO = "de Carvalho 2013";
  private static final String BORGELT = "Borgelt 2008";
  private static final List<String> IDS =
      List.of("sfcmdd", "mfcmdd", "mfcmdd-rwl-p", "mfcmdd-rwl-s", "mfcmdd-rwg-p", "mfcmdd-rwg-s");

  private RelationalFigures() {}

  public static List<Figure> all() {
    Uci thyroid = Uci.load("new-thyroid");
    return Stream.of(
            iris(),
            adjustedRands(
                "Iris", Uci.fisherIris(), 1, 0.7302, 0.6412, 0.8507, 0.8856, 0.8680, 0.6412),
            adjustedRands("Thyroid", thyroid, 1, 0.2483, 0.7025, 0.8631, 0.2212, 0.6549, 0.5484),
            adjustedRands("Thyroid", thyroid, 3, 0.2849, 0.6702, 0.8930, 0.2470, 0.3205, 0.7486),
            adjustedRands(
                "Wine", Uci.load("wine"), 1, 0.3614, 0.7557, 0.7283, 0.3897, 0.7557, 0.7557),
            wine(),
            viewWeights(),
            prototypeLess())
        .flatMap(List::stream)
        .toList();
  }

  /** Table 6, with five medoids. */
  public static List<Figure> iris() {
    return adjustedRands(
        "Iris", Uci.fisherIris(), 5, 0.7429, 0.6451, 0.8176, 0.8856, 0.8856, 0.6451);
  }

  /** Table 10, with three medoids. */
  public static List<Figure> wine() {
    return adjustedRands(
        "Wine", Uci.load("wine"), 3, 0.3614, 0.8169, 0.7865, 0.3474, 0.8332, 0.8169);
  }

  /** Table 7. */
  public static List<Figure> viewWeights() {
    Uci iris = Uci.fisherIris();
    double[] published = {0.5311, 0.3028, 2.7631, 2.2499};
    double[] obtained = medoids("mfcmdd-rwg-p", iris, 5).findingsByFeature("weight")[0];
    return IntStream.range(0, published.length)
        .mapToObj(
            j ->
                new Figure(
                    CARVALHO,
                    "mfcmdd-rwg-p",
                    "Iris, 5 medoids",
                    "weight of " + iris.columns().get(j),
                    published[j],
                    obtained[j]))
        .toList();
  }

  /** Sections III and IV. */
  public static List<Figure> prototypeLess() {
    Uci iris = Uci.fisherIris().zScored();
    double accuracy =
        Fitted.of("prototype-less", iris.samples(), 3, "sharpening=0.05")
            .against(iris.truth())
            .accuracy();
    double[][] memberships =
        Fitted.of(
                "prototype-less",
                threeWineFeatures(),
                3,
                "sharpening=0 tolerance=1e-8 iterations=1000")
            .memberships();
    double largest = Stream.of(memberships).flatMapToDouble(DoubleStream::of).max().orElseThrow();
    return List.of(
        new Figure(
            BORGELT,
            "prototype-less",
            "Iris, z-scored, alpha -0.05",
            "errors",
            26,
            Math.round(iris.truth().length * (1 - accuracy))),
        new Figure(
            BORGELT,
            "prototype-less",
            "Wine, 3 features, z-scored, alpha 0",
            "largest membership",
            0.333,
            largest));
  }

  /** The paper's protocol: raw features, and the best of 100 starts. */
  public static Fitted medoids(String id, Uci data, int perClass) {
    return Fitted.of(
        id,
        data.samples(),
        data.classes(),
        "medoids=" + perClass + " restarts=100" + (id.endsWith("-s") ? " view-exponent=2" : ""));
  }

  /** Flavanoids, colour intensity and proline. */
  private static Samples threeWineFeatures() {
    return Samples.of(
        Stream.of(Uci.load("wine").zScored().points())
            .map(p -> new double[] {p[6], p[9], p[12]})
            .toArray(double[][]::new));
  }

  private static List<Figure> adjustedRands(
      String name, Uci data, int perClass, double... published) {
    return IntStream.range(0, IDS.size())
        .mapToObj(
            i ->
                new Figure(
                    CARVALHO,
                    IDS.get(i),
                    name + ", " + perClass + (perClass == 1 ? " medoid" : " medoids"),
                    "adjusted Rand index",
                    published[i],
                    medoids(IDS.get(i), data, perClass).against(data.truth()).adjustedRand()))
        .toList();
  }
}
