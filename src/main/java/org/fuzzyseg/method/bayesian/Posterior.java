package org.fuzzyseg.method.bayesian;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Vectors;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Range;

/**
 * The model that the three methods share: fuzzy c-means as a likelihood, with a prior on the
 * centres. The paper takes the variance within a class to be 1; here distances are divided by it.
 */
record Posterior(Columns columns, CentrePrior prior, double classVariance) {
  static final Option<Double> PRIOR_WIDTH =
      new Option<>(
          "prior-width",
          "Width of the prior",
          Domain.number(Range.between(1e-12, 1e12)),
          "3",
          "The prior covariance of a centre, in multiples of that of the data (gamma).");
  static final Option<Amount> CLASS_VARIANCE =
      new Option<>(
          "class-variance",
          "Variance within a class",
          Domain.autoOr(Range.between(1e-30, 1e30)),
          Amount.AUTO,
          "The variance of one scaled feature within a class; auto estimates it.");

  /** The posterior of a problem whose class variance is a number. */
  static Posterior of(Problem problem) {
    return new Posterior(
        new Columns(problem.samples()),
        new CentrePrior(problem.samples(), problem.get(PRIOR_WIDTH)),
        problem.get(CLASS_VARIANCE).number().orElseThrow());
  }

  /** Prototypes that climb to the mode of the posterior from these centres. */
  Prototypes climbingFrom(double[][] start) {
    double[][] centres = start.clone();
    return new Prototypes() {
      @Override
      public void costs(double[][] costs) {
        distances(centres, costs);
      }

      @Override
      public void update(Partition partition) {
        Arrays.setAll(centres, k -> mode(partition.pulls()[k]));
      }

      @Override
      public double penalty() {
        return Posterior.this.penalty(centres);
      }

      @Override
      public Parameters parameters(Partition partition) {
        return Parameters.NONE.with(Centres.NAME, centres);
      }
    };
  }

  /** Fills in the squared distances over the class variance, by class and then sample. */
  void distances(double[][] centres, double[][] distances) {
    double[] factors = Vectors.filled(columns.features(), 1 / classVariance);
    for (int k = 0; k < centres.length; k++) {
      columns.squaredDistances(centres[k], factors, distances[k]);
    }
  }

  double penalty(double[][] centres) {
    return Stream.of(centres).mapToDouble(prior::penalty).sum();
  }

  /** The likeliest centre of a class that the samples pull so. */
  double[] mode(double[] pulls) {
    return prior.mode(mean(pulls), Vectors.sum(pulls) / classVariance);
  }

  /** A draw of that centre. */
  double[] draw(double[] pulls, SplittableRandom random) {
    return prior.draw(mean(pulls), Vectors.sum(pulls) / classVariance, random);
  }

  private double[] mean(double[] pulls) {
    double[] mean = new double[columns.features()];
    columns.moveToMean(mean, pulls);
    return mean;
  }
}
