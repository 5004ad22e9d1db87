package org.fuzzyseg.method.constrained;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.kernel.Frame;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.Rows;

/**
 * Carries the pairs into the model, which would otherwise know only the centres and could
 * contradict an answer at the very pixel that it was about.
 *
 * <p>Around a linked sample, Gaussian bumps raise the costs of the classes that its partners ruled
 * out. They are the smallest that keep it in its class by a margin, with a cap so that one wrong
 * answer does little harm: the dual of a support vector machine, solved one variable at a time.
 * Answers that the centres already respect need no bump.
 */
final class Surcharges {
  private static final String SUFFIX = "-pairs";
  private static final String PLACES = "linked-samples";
  private static final String AMOUNTS = "surcharges";
  private static final int SWEEPS = 50;

  private final List<PairRule.Verdict> verdicts;
  private final Frame frame;
  private final double[][] places;

  /** Distances and surcharges together, indexed by linked sample and then class. */
  private final double[][] costs;

  /** The height of each bump, indexed likewise; the sample's own class gets minus their sum. */
  private final double[][] amounts;

  private Surcharges(List<PairRule.Verdict> verdicts, Frame frame, Samples samples) {
    this.verdicts = verdicts;
    this.frame = frame;
    places =
        verdicts.stream()
            .map(verdict -> frame.locate(samples.point(verdict.sample())))
            .toArray(double[][]::new);
    costs = verdicts.stream().map(verdict -> verdict.distances().clone()).toArray(double[][]::new);
    amounts = Stream.of(costs).map(row -> new double[row.length]).toArray(double[][]::new);
  }

  /**
   * Finds the bumps, and gives what a model needs.
   *
   * @param frame its width is how far a bump reaches
   */
  static Parameters fit(
      List<PairRule.Verdict> verdicts, Frame frame, double margin, double cap, Problem problem) {
    Surcharges surcharges = new Surcharges(verdicts, frame, problem.samples());
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int j = 0; j < verdicts.size(); j++) {
        problem.job().checkCancelled();
        surcharges.adjust(j, margin, cap);
      }
    }
    return surcharges.parameters();
  }

  /** Adds the stored surcharges, if any, to a model's squared distances. */
  static ComposedModel addTo(ComposedModel distances, int features) {
    Parameters parameters = distances.parameters();
    if (!parameters.has(PLACES) && !parameters.has(AMOUNTS)) {
      return distances;
    }
    int classes = distances.classes();
    Frame frame = Frame.in(parameters, SUFFIX, features);
    double[][] places = parameters.matrix(PLACES, Parameters.ANY, frame.dimensions());
    double[][] amounts = parameters.matrix(AMOUNTS, places.length, classes);
    Supplier<Model.Scorer> scorers =
        () -> {
          Model.Scorer scorer = distances.costs();
          float[][] local = new float[frame.dimensions()][Model.ROW];
          float[][] sums = new float[classes][Model.ROW];
          float[] row = new float[Model.ROW];
          return (points, length, costs) -> {
            scorer.score(points, length, costs);
            frame.locate(points, length, local);
            Stream.of(sums).forEach(sum -> Arrays.fill(sum, 0, length, 0));
            for (int j = 0; j < places.length; j++) {
              Rows.squaredDistance(row, local, places[j], length);
              RowExp.decay(row, 1, length);
              for (int k = 0; k < classes; k++) {
                Rows.addScaled(sums[k], row, (float) amounts[j][k], length);
              }
            }
            // Only differences decide, and so no cost falls below zero.
            Rows.minimum(sums, row, length);
            for (int k = 0; k < classes; k++) {
              Rows.addScaled(sums[k], row, -1, length);
              Rows.add(costs[k], sums[k], length);
            }
          };
        };
    return ComposedModel.of(parameters, classes, distances.rule(), scorers)
        .withFindings(distances.findings());
  }

  private void adjust(int linked, double margin, double cap) {
    PairRule.Verdict verdict = verdicts.get(linked);
    int own = verdict.winner();
    for (int k = 0; k < costs[linked].length; k++) {
      double shortfall = margin + costs[linked][own] - costs[linked][k];
      double step =
          Math.max(-amounts[linked][k], Math.min(shortfall / 2, cap - amounts[linked][k]));
      if (step != 0 && verdict.charges()[k] > verdict.charges()[own]) {
        amounts[linked][k] += step;
        amounts[linked][own] -= step;
        for (int j = 0; j < places.length; j++) {
          double felt = step * Math.exp(-Samples.squaredDistance(places[j], places[linked]));
          costs[j][k] += felt;
          costs[j][own] -= felt;
        }
      }
    }
  }

  private Parameters parameters() {
    int[] needed =
        IntStream.range(0, amounts.length)
            .filter(j -> Arrays.stream(amounts[j]).anyMatch(amount -> amount > 0))
            .toArray();
    if (needed.length == 0) {
      return Parameters.NONE;
    }
    return frame
        .parameters(SUFFIX)
        .with(PLACES, Arrays.stream(needed).mapToObj(j -> places[j]).toArray(double[][]::new))
        .with(AMOUNTS, Arrays.stream(needed).mapToObj(j -> amounts[j]).toArray(double[][]::new));
  }
}
