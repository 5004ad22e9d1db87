package org.fuzzyseg.reports.published;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.numeric.RowPool;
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

/** Liu and Xu's Algorithm 1: 20 iterations from a random start, with the rows as a sequence. */
final class SequenceRun {
  private static final int ITERATIONS = 20;
  private static final int GAMMAS = 10;

  private final Uci table;
  private final float[][] features;
  private final DataTerm start;
  private final Penalty penalty;
  private final double gamma;
  private final Refinement fit;

  private SequenceRun(Uci table, DataTerm start, Penalty penalty, double gamma) {
    this.table = table;
    this.start = start;
    this.penalty = penalty;
    this.gamma = gamma;
    features = table.samples().planar();
    FeatureStack line =
        new FeatureStack(
            new Extent(rows(), 1, 1, 1), Spacing.PIXELS, new float[][][] {features}, new byte[1][]);
    fit =
        new Refinement(
            List.of(line), start, new Smoothing(penalty, Neighbours.SEQUENCE, gamma), Job.serial());
    for (int iteration = 1; iteration < ITERATIONS; iteration++) {
      fit.iterate(Refinement.Centres.LEARNED);
    }
  }

  static SequenceRun unpenalised(String id, Uci table, String options, Penalty penalty, int seed) {
    Model start = Fitted.fromPartition(id, table, options + " iterations=1", seed).model();
    return new SequenceRun(table, (DataTerm) start, penalty, 0);
  }

  /** Algorithm 2 as printed: each step comes from the last run, and the fitted rows judge. */
  SequenceRun withPublishedGamma() {
    return Stream.iterate(next(), SequenceRun::next)
        .limit(GAMMAS)
        .min(Comparator.comparingDouble(run -> run.terms().data))
        .orElseThrow();
  }

  double accuracy() {
    float[][] u = fit.memberships(0)[0];
    return Agreement.of(
            IntStream.range(0, rows()).map(i -> Rows.largest(u, i)).toArray(), table.truth())
        .accuracy();
  }

  private int rows() {
    return table.truth().length;
  }

  private SequenceRun next() {
    Terms terms = terms();
    double step = terms.penalty > 0 ? 0.1 * terms.data / terms.penalty : 0;
    return new SequenceRun(table, start, penalty, gamma + step);
  }

  /** The two parts of the objective, the second at a gamma of 1 (eqs. 17 and 24). */
  private record Terms(double data, double penalty) {}

  private Terms terms() {
    float[][] u = fit.memberships(0)[0];
    float[][] distances = new float[u.length][Model.ROW];
    float[][] discounts = new float[u.length][Model.ROW];
    Stream.of(discounts).forEach(row -> Arrays.fill(row, 1));
    DataTerm.Step step = fit.term().step(new RowPool(Model.ROW));
    step.distances(features, rows(), distances);
    if (fit.term().isRobust()) {
      step.discount(distances, u, rows(), discounts);
    }
    double m = fit.term().rule().exponent();
    double[][] powers = Equations.matrix(rows(), u.length, (i, k) -> Math.pow(u[k][i], m));
    double[][] against =
        Equations.matrix(
            rows(),
            u.length,
            (j, k) ->
                penalty == Penalty.S1
                    ? Equations.sum(u.length, l -> l == k ? 0 : powers[j][l])
                    : Math.pow(Math.max(0, 1 - u[k][j]), m) / 2);
    double data = 0;
    double disagreement = 0;
    for (int i = 0; i < rows(); i++) {
      for (int k = 0; k < u.length; k++) {
        double pull = powers[i][k] / discounts[k][i];
        data += pull * distances[k][i];
        disagreement +=
            pull * ((i > 0 ? against[i - 1][k] : 0) + (i + 1 < rows() ? against[i + 1][k] : 0));
      }
    }
    return new Terms(data, disagreement);
  }
}
