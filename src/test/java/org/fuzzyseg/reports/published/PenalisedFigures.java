package org.fuzzyseg.reports.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Uci;
import org.fuzzyseg.testing.UciRuns;

/**
 * The UCI results of Liu and Xu (2012), Tables 1 and 2. As there, the best fuzziness is picked with
 * hindsight, and the loss scale and kernel width are the diameter of the data. The paper also keeps
 * the most accurate of 20 random starts and of several scales; we run one start and one scale.
 */
public final class PenalisedFigures {
  private static final String PAPER = "Liu 2012";
  private static final List<String> SETS =
      List.of(
          "iris",
          "wine",
          "ionosphere",
          "breast-cancer-wisconsin",
          "wdbc",
          "sonar",
          "glass",
          "haberman",
          "ecoli",
          "pima");
  private static final List<String> LOSSES =
      List.of("l2", "l1-l2", "huber", "geman-mcclure", "welsch", "cauchy", "fair");
  private static final List<String> SCALINGS = List.of("zscore", "none", "unit");
  private static final int FUZZINESS_STEPS = 10;

  /** Table 1 for mfcm, by scaling and loss. */
  private static final double[][] MFCM_MEANS = {
    {74.77, 75.41, 74.82, 58.84, 75.45, 74.79, 74.84},
    {69.56, 69.79, 69.60, 57.54, 69.69, 69.69, 69.56},
    {73.80, 74.48, 74.27, 73.20, 74.33, 74.33, 74.31}
  };

  /** Table 2, row M1. */
  private static final double[] MFCM_BEST = {
    92.67, 97.19, 71.79, 96.57, 93.85, 65.87, 60.75, 59.15, 73.81, 72.27
  };

  /** A row of Table 1 on z-scores, with its figures for the losses l2 and cauchy. */
  private record Variant(String id, String penalty, String kernel, double l2, double cauchy) {}

  private static final Variant MFCM = new Variant("mfcm", "", "", 74.77, 74.79);
  private static final List<Variant> OTHERS =
      List.of(
          new Variant("pmfcm", "s1", "", 77.59, 80.23),
          new Variant("pmfcm", "s2", "", 77.80, 79.44),
          new Variant("kmfcm", "", "poly", 76.75, 77.31),
          new Variant("kmfcm", "", "rbf", 76.03, 76.78),
          new Variant("kmfcm", "", "tanh", 76.66, 77.26),
          new Variant("pkmfcm", "s1", "poly", 77.85, 78.73),
          new Variant("pkmfcm", "s1", "rbf", 77.83, 77.99),
          new Variant("pkmfcm", "s1", "tanh", 76.61, 77.97),
          new Variant("pkmfcm", "s2", "poly", 77.78, 78.42),
          new Variant("pkmfcm", "s2", "rbf", 77.12, 77.18),
          new Variant("pkmfcm", "s2", "tanh", 76.23, 77.20));

  private PenalisedFigures() {}

  public static List<Figure> all() {
    List<Figure> figures = new ArrayList<>();
    double[] best = new double[SETS.size()];
    for (int s = 0; s < SCALINGS.size(); s++) {
      for (int l = 0; l < LOSSES.size(); l++) {
        double[][] accuracies = accuracies(MFCM, SCALINGS.get(s), LOSSES.get(l));
        figures.add(mean(MFCM, SCALINGS.get(s), LOSSES.get(l), MFCM_MEANS[s][l], accuracies));
        Stream.of(accuracies)
            .forEach(bySet -> Arrays.setAll(best, set -> Math.max(best[set], bySet[set])));
      }
    }
    for (Variant variant : OTHERS) {
      figures.add(mean(variant, "zscore", "l2", variant.l2, accuracies(variant, "zscore", "l2")));
      figures.add(
          mean(
              variant,
              "zscore",
              "cauchy",
              variant.cauchy,
              accuracies(variant, "zscore", "cauchy")));
    }
    for (int set = 0; set < SETS.size(); set++) {
      figures.add(
          new Figure(
              PAPER,
              "mfcm",
              SETS.get(set),
              "accuracy (%), best of all losses and scalings",
              MFCM_BEST[set],
              best[set]));
    }
    return figures;
  }

  private static Figure mean(
      Variant variant, String scaling, String loss, double published, double[][] accuracies) {
    String parts =
        Stream.of(loss, variant.kernel, variant.penalty)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return new Figure(
        PAPER,
        variant.id,
        "ten UCI sets, scaling " + scaling + (variant.penalty.isEmpty() ? "" : ", in file order"),
        "mean accuracy (%) with " + parts,
        published,
        Stream.of(accuracies)
            .mapToDouble(bySet -> Arrays.stream(bySet).average().orElseThrow())
            .max()
            .orElseThrow());
  }

  /** By fuzziness, from 1.2 to 3, and then by set. */
  private static double[][] accuracies(Variant variant, String scaling, String loss) {
    double[][] accuracies = new double[FUZZINESS_STEPS][SETS.size()];
    for (int set = 0; set < SETS.size(); set++) {
      Uci raw = Uci.load(SETS.get(set));
      Uci data =
          scaling.equals("zscore") ? raw.zScored() : scaling.equals("unit") ? raw.minMax() : raw;
      Settings settings = settings(variant, loss, diameter(data.points()));
      for (int step = 0; step < FUZZINESS_STEPS; step++) {
        accuracies[step][set] =
            100 * UciRuns.agreement(data, settings.with("fuzziness", (6 + step) / 5.0)).accuracy();
      }
    }
    return accuracies;
  }

  private static Settings settings(Variant variant, String loss, double diameter) {
    Settings settings =
        Settings.defaults()
            .withMethod(variant.id)
            .with("scaling", "none")
            .with("loss", loss)
            .with("iterations", 20)
            .with("threads", 1);
    if (!loss.equals("l2")) {
      // The paper gives these two losses no scale.
      settings =
          settings.with(
              "loss-scale", Set.of("l1-l2", "geman-mcclure").contains(loss) ? 1 : diameter);
    }
    if (!variant.kernel.isEmpty()) {
      settings = settings.with("kernel", variant.kernel).with("kernel-width", diameter);
    }
    if (variant.kernel.equals("tanh")) {
      settings = settings.with("kernel-offset", 0.1);
    }
    return variant.penalty.isEmpty()
        ? settings
        : settings.with("penalty", variant.penalty).with("gamma", "cv");
  }

  private static double diameter(double[][] points) {
    return Math.sqrt(
        Stream.of(points)
            .flatMapToDouble(a -> Stream.of(points).mapToDouble(b -> Samples.squaredDistance(a, b)))
            .max()
            .orElseThrow());
  }
}
