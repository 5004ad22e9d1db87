package org.fuzzyseg.reports.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Neighbours;
import org.fuzzyseg.spatial.Penalty;
import org.fuzzyseg.spatial.Refinement;
import org.fuzzyseg.spatial.Smoothing;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;

/**
 * The UCI results of Liu and Xu (2012), Tables 1 and 2. As there, the true labels pick the best of
 * 20 random starts and each table's best fuzziness, and the loss scale and kernel width are the
 * diameter of the data. The paper also picks among up to 36 such scales; we run one.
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
  private static final int STARTS = 20;
  private static final int ITERATIONS = 20;

  /** Gamma in steps of Algorithm 2, which scores the fitted rows and so favours its first step. */
  private static final int FIRST_STEP = 1;

  private static final int LAST_STEP = 10;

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
        double[] accuracies = accuracies(MFCM, SCALINGS.get(s), LOSSES.get(l), FIRST_STEP);
        figures.add(mean(MFCM, SCALINGS.get(s), LOSSES.get(l), MFCM_MEANS[s][l], accuracies));
        Arrays.setAll(best, set -> Math.max(best[set], accuracies[set]));
      }
    }
    for (Variant variant : OTHERS) {
      figures.add(
          mean(
              variant,
              "zscore",
              "l2",
              variant.l2,
              accuracies(variant, "zscore", "l2", FIRST_STEP)));
      figures.add(
          mean(
              variant,
              "zscore",
              "cauchy",
              variant.cauchy,
              accuracies(variant, "zscore", "cauchy", FIRST_STEP)));
    }
    Variant plain = OTHERS.get(0);
    figures.add(
        mean(
            plain,
            "zscore",
            "l2 and the largest gamma",
            plain.l2,
            accuracies(plain, "zscore", "l2", LAST_STEP)));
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
      Variant variant, String scaling, String loss, double published, double[] accuracies) {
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
        Arrays.stream(accuracies).average().orElseThrow());
  }

  /** The best accuracy on each set, over the starts and a fuzziness from 1.2 to 3. */
  private static double[] accuracies(Variant variant, String scaling, String loss, int gammaSteps) {
    double[] accuracies = new double[SETS.size()];
    for (int set = 0; set < SETS.size(); set++) {
      Uci raw = Uci.load(SETS.get(set));
      Uci data =
          scaling.equals("zscore") ? raw.zScored() : scaling.equals("unit") ? raw.minMax() : raw;
      String options = options(variant, loss, diameter(data.points()));
      for (int step = 0; step < FUZZINESS_STEPS; step++) {
        accuracies[set] =
            Math.max(
                accuracies[set],
                bestOfStarts(
                    variant, data, options + " fuzziness=" + (6 + step) / 5.0, gammaSteps));
      }
    }
    return accuracies;
  }

  /** Algorithm 1, with the penalty on from the first iteration. */
  private static double bestOfStarts(Variant variant, Uci data, String options, int gammaSteps) {
    String id = variant.kernel.isEmpty() ? "mfcm" : "kmfcm";
    Penalty penalty = variant.penalty.equals("s2") ? Penalty.S2 : Penalty.S1;
    double gamma =
        variant.penalty.isEmpty()
            ? 0
            : gammaSteps
                * gammaStep(
                    Fitted.of(
                        id, data.samples(), data.classes(), options + " iterations=" + ITERATIONS),
                    penalty);
    int rows = data.truth().length;
    FeatureStack line =
        new FeatureStack(
            new Extent(rows, 1, 1, 1),
            Spacing.PIXELS,
            new float[][][] {data.samples().planar()},
            new byte[1][]);
    double best = 0;
    for (int seed = 0; seed < STARTS; seed++) {
      DataTerm start =
          (DataTerm) Fitted.fromPartition(id, data, options + " iterations=1", seed).model();
      Refinement fit =
          new Refinement(
              List.of(line),
              start,
              new Smoothing(penalty, Neighbours.SEQUENCE, gamma),
              Job.serial());
      for (int iteration = 1; iteration < ITERATIONS; iteration++) {
        fit.iterate(Refinement.Centres.LEARNED);
      }
      int[] labels =
          IntStream.range(0, rows).map(i -> Rows.largest(fit.memberships(0)[0], i)).toArray();
      best = Math.max(best, 100 * Agreement.of(labels, data.truth()).accuracy());
    }
    return best;
  }

  /** A tenth of the data term over the penalty term, both means over the rows (eqs. 17 and 24). */
  private static double gammaStep(Fitted unpenalised, Penalty penalty) {
    double[][] u = unpenalised.memberships();
    double m = unpenalised.model().rule().exponent();
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      int row = i;
      int[] neighbours = IntStream.of(i - 1, i + 1).filter(j -> j >= 0 && j < u.length).toArray();
      double all = Equations.sum(u[i].length, k -> Math.pow(u[row][k], m));
      for (int j : neighbours) {
        sum +=
            Equations.sum(
                u[i].length,
                k ->
                    penalty == Penalty.S1
                        ? Math.pow(u[j][k], m) * (all - Math.pow(u[row][k], m))
                        : Math.pow(u[row][k] * (1 - u[j][k]), m) / neighbours.length);
      }
    }
    return 0.1 * unpenalised.objective() / (sum / u.length);
  }

  private static String options(Variant variant, String loss, double diameter) {
    // The paper gives two of the losses no scale.
    double scale = Set.of("l1-l2", "geman-mcclure").contains(loss) ? 1 : diameter;
    return "loss="
        + loss
        + (loss.equals("l2") ? "" : " loss-scale=" + scale)
        + (variant.kernel.isEmpty()
            ? ""
            : " kernel=" + variant.kernel + " kernel-width=" + diameter)
        + (variant.kernel.equals("tanh") ? " kernel-offset=0.1" : "");
  }

  private static double diameter(double[][] points) {
    return Math.sqrt(
        Stream.of(points)
            .flatMapToDouble(a -> Stream.of(points).mapToDouble(b -> Samples.squaredDistance(a, b)))
            .max()
            .orElseThrow());
  }
}
