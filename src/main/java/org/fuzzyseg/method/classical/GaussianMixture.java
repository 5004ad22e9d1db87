package org.fuzzyseg.method.classical;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * A mixture of Gaussians fitted by expectation maximisation from fuzzy c-means. The objective is
 * minus the log-likelihood, and the memberships are posterior probabilities.
 *
 * <p>S. Theodoridis and K. Koutroumbas, Pattern Recognition, 4th ed., 2009, section 14.2.
 *
 * <p>Unlike in the book, each covariance is taken about the new mean.
 */
final class GaussianMixture extends AlternatingMethod {
  private static final Option<Ellipsoids.Shape> COVARIANCE =
      new Option<>(
          "covariance",
          "Covariance",
          Domain.choice(Ellipsoids.Shape.class),
          "full",
          "Each class has any shape, has uncorrelated features, or shares one shape with all.");
  private static final String PRIORS = "priors";
  private static final double LEAST_PRIOR = 1e-12;

  GaussianMixture() {
    super(
        new MethodInfo(
            "gmm-em", "Gaussian classes of unequal spread, shape and size.", "Theodoridis 2009"),
        List.of(COVARIANCE, FitOptions.ITERATIONS.withDefault("200")));
  }

  @Override
  public int sampleLimit() {
    return 1 << 13;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    return start -> {
      Alternation fuzzy = Alternation.fuzzyCMeans(problem, start, 2);
      Ellipsoids ellipsoids = new Ellipsoids(columns, problem.get(COVARIANCE), fuzzy);
      Components components = new Components(columns, ellipsoids, fuzzy.partition());
      return new Alternation(problem, components, PartitionRule.entropy(1));
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    List<Ellipsoid> ellipsoids = Ellipsoids.in(parameters, classes, features);
    double[] priors = parameters.weights(PRIORS, 1, classes)[0];
    double[] offsets = new double[classes];
    Arrays.setAll(offsets, k -> costAtCentre(ellipsoids.get(k), priors[k]));
    double least = Arrays.stream(offsets).min().orElseThrow();
    Arrays.setAll(offsets, k -> offsets[k] - least);
    return Ellipsoids.model(
            parameters,
            ellipsoids,
            Vectors.filled(classes, 0.5),
            offsets,
            new MembershipRule.Softmax(1))
        .withFinding("prior", priors);
  }

  /** Minus the logarithm of prior * density. */
  private static double costAtCentre(Ellipsoid ellipsoid, double prior) {
    return (ellipsoid.logDeterminant() + ellipsoid.centre().length * Math.log(2 * Math.PI)) / 2
        - Math.log(Math.max(prior, LEAST_PRIOR));
  }

  private static final class Components implements Prototypes {
    private final Columns columns;
    private final Ellipsoids ellipsoids;
    private double[] priors;

    Components(Columns columns, Ellipsoids ellipsoids, Partition first) {
      this.columns = columns;
      this.ellipsoids = ellipsoids;
      priors = priorsOf(first);
    }

    @Override
    public void costs(double[][] costs) {
      for (int k = 0; k < costs.length; k++) {
        Ellipsoid ellipsoid = ellipsoids.get(k);
        ellipsoid.distances(columns, 0.5, costAtCentre(ellipsoid, priors[k]), costs[k]);
      }
    }

    @Override
    public void update(Partition partition) {
      ellipsoids.update(partition);
      priors = priorsOf(partition);
    }

    @Override
    public Parameters parameters(Partition partition) {
      return ellipsoids.parameters().with(PRIORS, priors);
    }

    private static double[] priorsOf(Partition partition) {
      return Vectors.shares(Stream.of(partition.pulls()).mapToDouble(Vectors::sum).toArray());
    }
  }
}
