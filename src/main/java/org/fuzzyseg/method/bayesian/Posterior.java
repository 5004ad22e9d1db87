package org.fuzzyseg.method.bayesian;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Range;

/**
 * The model that the three methods share: fuzzy c-means as a likelihood, with a prior on the
 * centres. Squared differences are divided by the {@link ClassVariance} of their feature.
 */
record Posterior(Columns columns, CentrePrior prior, double[] classVariances) {
  static final Option<Double> PRIOR_WIDTH =
      new Option<>(
          "prior-width",
          "Width of the prior",
          Domain.number(Range.between(1e-12, 1e12)),
          "3",
          "The prior covariance of a centre, in multiples of that of the data (gamma).");
  private static final String VARIANCES = "class-variances";

  /** The posterior of a problem whose class variance is resolved. */
  static Posterior of(Problem problem) {
    double[] variances = ClassVariance.of(problem);
    return new Posterior(
        new Columns(problem.samples()),
        new CentrePrior(problem.samples(), problem.get(PRIOR_WIDTH), variances),
        variances);
  }

  /** The model whose costs are the {@link #distances} times the {@link #unit}. */
  static ComposedModel model(
      Parameters parameters, int classes, int features, MembershipRule rule) {
    double unit = unit(parameters, features);
    double[][] factors = new double[classes][];
    Arrays.fill(
        factors,
        DoubleStream.of(parameters.vector(VARIANCES, features))
            .map(variance -> unit / variance)
            .toArray());
    return ComposedModel.ofWeightedCentres(parameters, factors, rule);
  }

  /** The least of the stored variances. Costs relative to it cannot overflow a float. */
  static double unit(Parameters parameters, int features) {
    return DoubleStream.of(parameters.positiveVector(VARIANCES, features)).min().orElseThrow();
  }

  Parameters parameters(double[][] centres) {
    return Parameters.NONE.with(Centres.NAME, centres).with(VARIANCES, classVariances);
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
        return Posterior.this.parameters(centres);
      }
    };
  }

  /** Fills in the squared distances over the class variance, by class and then sample. */
  void distances(double[][] centres, double[][] distances) {
    double[] factors = DoubleStream.of(classVariances).map(variance -> 1 / variance).toArray();
    for (int k = 0; k < centres.length; k++) {
      columns.squaredDistances(centres[k], factors, distances[k]);
    }
  }

  double penalty(double[][] centres) {
    return Stream.of(centres).mapToDouble(prior::penalty).sum();
  }

  /** The likeliest centre of a class that the samples pull so. */
  double[] mode(double[] pulls) {
    return prior.mode(mean(pulls), Vectors.sum(pulls));
  }

  /** A draw of that centre. */
  double[] draw(double[] pulls, SplittableRandom random) {
    return prior.draw(mean(pulls), Vectors.sum(pulls), random);
  }

  private double[] mean(double[] pulls) {
    double[] mean = new double[columns.features()];
    columns.moveToMean(mean, pulls);
    return mean;
  }
}
