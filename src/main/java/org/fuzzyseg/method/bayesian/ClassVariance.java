package org.fuzzyseg.method.bayesian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.FuzzySegException;

/**
 * The variance of each feature within a class. The paper takes it to be 1, which neither raw nor
 * z-scored features satisfy, so it is estimated from quick k-means fits.
 */
final class ClassVariance {
  private static final double LEAST = 1e-30;

  static final Option<List<Amount>> OPTION =
      new Option<>(
          "class-variance",
          "Variance within a class",
          Domain.listOf(Domain.autoOr(Range.between(LEAST, 1e30))),
          Amount.AUTO,
          "The variance within a class, for all scaled features or for each; auto estimates it.");

  private static final int PILOT_SAMPLES = 2048;
  private static final int PILOT_ITERATIONS = 20;
  private static final double PILOT_TOLERANCE = 1e-4;
  private static final int MOST_PILOT_CLASSES = 16;

  /** What doubling the class count must gain, in nats per sample; skewed classes gain a little. */
  private static final double PRICE_OF_DOUBLING = 0.1;

  private ClassVariance() {}

  /** The option as numbers: pooled over the features if the class count is given. */
  static Options resolve(Problem problem) {
    if (!problem.get(OPTION).equals(Options.NONE.get(OPTION))) {
      return Options.NONE;
    }
    double[] estimate =
        problem.classes() == Problem.UNKNOWN ? byFeature(problem) : new double[] {pooled(problem)};
    return Options.NONE.with(
        OPTION,
        DoubleStream.of(estimate)
            .mapToObj(variance -> Numbers.exact(Numbers.round(Math.max(LEAST, variance), 4)))
            .collect(Collectors.joining(",")));
  }

  /** One for each feature, from a problem whose option is resolved. */
  static double[] of(Problem problem) {
    List<Amount> given = problem.get(OPTION);
    int features = problem.samples().features();
    if (given.stream().anyMatch(Amount::isAuto)
        || (given.size() != 1 && given.size() != features)) {
      throw new FuzzySegException(
          "Option class-variance must be auto, one number, or a number for each of the "
              + features
              + " features.");
    }
    return IntStream.range(0, features)
        .mapToDouble(f -> given.get(f % given.size()).number().orElseThrow())
        .toArray();
  }

  private static double pooled(Problem problem) {
    double[] ones = Vectors.filled(problem.samples().features(), 1);
    return Vectors.sum(Pilot.of(problem, ones).variances) / ones.length;
  }

  /** Takes the class count that describes the samples most briefly. */
  private static double[] byFeature(Problem all) {
    Problem problem = all.withSamples(all.samples().thinned(PILOT_SAMPLES));
    double[] ones = Vectors.filled(problem.samples().features(), 1);
    List<Pilot> pilots =
        new ArrayList<>(
            problem
                .job()
                .map(MOST_PILOT_CLASSES, index -> Pilot.of(problem.withClasses(index + 1), ones)));
    // In the units of the best fit so far, a feature that is only noise attracts no classes.
    double[] units = briefest(pilots).variances;
    pilots.addAll(
        problem
            .job()
            .map(MOST_PILOT_CLASSES, index -> Pilot.of(problem.withClasses(index + 1), units)));
    return briefest(pilots).variances;
  }

  private static Pilot briefest(List<Pilot> pilots) {
    return Collections.min(pilots, Comparator.comparingDouble(Pilot::codeLength));
  }

  /**
   * One k-means fit.
   *
   * @param codeLength nats per sample for the centres, its class and its offset from its centre,
   *     less a constant
   */
  private record Pilot(double[] variances, double codeLength) {
    /** Fits with each feature's squared differences divided by its unit. */
    static Pilot of(Problem problem, double[] units) {
      Samples samples = problem.samples();
      double[][] points = Vectors.copy(samples.points());
      Stream.of(points).forEach(point -> Arrays.setAll(point, f -> point[f] / Math.sqrt(units[f])));
      Problem scaled = problem.withSamples(new Samples(points, samples.weights()));
      Alternation means =
          new Alternation(
              scaled,
              new Centres(new Columns(scaled.samples()), Seeding.centres(scaled, 0)),
              PartitionRule.crisp());
      means.run(PILOT_ITERATIONS, PILOT_TOLERANCE);
      RealMatrix covariance = pooledCovariance(samples, means.partition());
      double[] variances =
          IntStream.range(0, units.length).mapToDouble(f -> covariance.getEntry(f, f)).toArray();
      // The whole covariance counts, or correlated features would reward slicing a class.
      RealMatrix root = new CholeskyDecomposition(covariance, 1e-9, 0).getL();
      double offsets =
          IntStream.range(0, units.length).mapToDouble(f -> Math.log(root.getEntry(f, f))).sum();
      double entropy =
          DoubleStream.of(Vectors.shares(means.partition().wins()))
              .map(share -> share > 0 ? -share * Math.log(share) : 0)
              .sum();
      double size = Math.min(samples.totalWeight(), PILOT_SAMPLES);
      double centres = problem.classes() * units.length * Math.log(size) / (2 * size);
      return new Pilot(
          variances,
          offsets
              + entropy
              + centres
              + PRICE_OF_DOUBLING * Math.log(problem.classes()) / Math.log(2));
    }

    private static RealMatrix pooledCovariance(Samples samples, Partition partition) {
      Columns columns = new Columns(samples);
      double[][] centres = new double[partition.classes()][samples.features()];
      for (int k = 0; k < centres.length; k++) {
        columns.moveToMean(centres[k], partition.pulls()[k]);
      }
      double[][] covariance =
          MatrixUtils.createRealDiagonalMatrix(columns.varianceFloors()).getData();
      double[] shares = Vectors.shares(samples.weights());
      for (int i = 0; i < shares.length; i++) {
        double[] offset = samples.point(i).clone();
        Vectors.addScaled(offset, centres[partition.winner(i)], -1);
        for (int f = 0; f < offset.length; f++) {
          Vectors.addScaled(covariance[f], offset, shares[i] * offset[f]);
        }
      }
      RealMatrix matrix = MatrixUtils.createRealMatrix(covariance);
      return matrix.add(matrix.transpose()).scalarMultiply(0.5);
    }
  }
}
