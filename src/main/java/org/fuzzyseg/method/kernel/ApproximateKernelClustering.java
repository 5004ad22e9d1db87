package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.PossibilisticRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Strays;
import org.fuzzyseg.method.classical.Radii;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * Fuzzy and possibilistic c-means in a kernel's feature space, through {@link Landmarks}: T. C.
 * Havens, R. Chitta, A. K. Jain and R. Jin, "Speedup of fuzzy and possibilistic kernel c-means for
 * large-scale clustering", IEEE International Conference on Fuzzy Systems (2011).
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The sign of eq. 19 and the exponents of eqs. 6 and 7 are corrected. The kernel width
 *       follows the spread.
 *   <li>Landmarks are drawn where the earlier ones explain least, not uniformly, so that rare
 *       classes get some.
 *   <li>{@code akpcm} has a fuzziness of 1.5, since its classes merge at 2, and holds a stray class
 *       as {@code pcm} does.
 * </ul>
 */
final class ApproximateKernelClustering extends AlternatingMethod {
  /** The paper's two kernels. */
  enum Shape {
    RBF,
    POLY
  }

  private static final Option<Shape> KERNEL =
      new Option<>(
          "kernel",
          "Kernel",
          Domain.choice(Shape.class),
          "rbf",
          "The kernel through which distance is measured.");

  private static final Option<Integer> DEGREE =
      new Option<>(
          "kernel-degree",
          "Kernel degree",
          Domain.integer(1, Kernel.HIGHEST_DEGREE),
          "2",
          "The degree of the poly kernel.");

  /** At the paper's 2, possibilistic classes merge as soon as they overlap. */
  private static final Option<Double> POSSIBILISTIC_FUZZINESS =
      FitOptions.FUZZINESS.withDefault("1.5");

  static final ApproximateKernelClustering FUZZY =
      new ApproximateKernelClustering(
          "akfcm",
          "Classes that need not be round, through a kernel on all features.",
          List.of(FitOptions.FUZZINESS, KERNEL, KernelOptions.WIDTH, DEGREE, Landmarks.LIMIT));

  static final ApproximateKernelClustering POSSIBILISTIC =
      new ApproximateKernelClustering(
          "akpcm",
          "The same as akfcm, with a typicality map that shows debris.",
          List.of(
              POSSIBILISTIC_FUZZINESS,
              KERNEL,
              KernelOptions.WIDTH,
              DEGREE,
              Landmarks.LIMIT,
              Radii.SCALE,
              Strays.OPTION));

  /** The share of the scatter that landmarks may miss without a warning. */
  private static final double POOR = 0.2;

  /** The least radius, as a share of the scatter, for a class of a single value. */
  private static final double LEAST_RADIUS = 1e-4;

  private static final String RESIDUALS = "residuals";

  private final boolean possibilistic;

  private ApproximateKernelClustering(String id, String summary, List<Option<?>> options) {
    super(new MethodInfo(id, summary, "Havens 2011"), options);
    possibilistic = options.contains(Radii.SCALE);
  }

  @Override
  public int sampleLimit() {
    return KernelOptions.SAMPLE_LIMIT;
  }

  @Override
  public void check(Options options) {
    KernelOptions.requireFor(options, DEGREE, options.get(KERNEL) == Shape.POLY, "the poly kernel");
  }

  @Override
  protected Options resolve(Problem problem) {
    if (!problem.get(KernelOptions.WIDTH).isAuto()) {
      return Options.NONE;
    }
    double typical = Frame.usable(Math.sqrt(2 * problem.samples().spread()));
    return Options.NONE.with(KernelOptions.WIDTH, Numbers.round(Math.max(typical, 1e-12), 3));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Samples samples = problem.samples();
    Kernel kernel =
        problem.get(KERNEL) == Shape.RBF
            ? new Kernel.Gaussian()
            : new Kernel.Polynomial(problem.get(DEGREE));
    Frame frame = Frame.of(samples, problem.get(KernelOptions.WIDTH).number().orElseThrow());
    Landmarks landmarks = Landmarks.choose(kernel, frame, problem);
    KernelBank bank = KernelBank.of(problem.job(), 1, t -> new KernelBank.Member(landmarks, 1));
    double spread = landmarks.embedding().spread(samples.weights());
    double missed = Vectors.dot(samples.weights(), landmarks.embedding().residuals());
    if (missed > POOR * spread * samples.totalWeight() && spread > 0) {
      problem.job().warn("The landmarks miss much of the data. Raise landmarks or kernel-width.");
    }
    double fuzziness = problem.get(FitOptions.FUZZINESS);
    return start -> {
      Alternation fuzzy =
          new Alternation(
              problem,
              prototypes(bank, KernelCentres.firstPulls(problem, start)),
              PartitionRule.fuzzy(fuzziness));
      if (!possibilistic) {
        return fuzzy;
      }
      double factor = problem.get(Radii.SCALE);
      double[] radii =
          Arrays.stream(fuzzy.warmUp().partition().meanByClass(fuzzy.costs())) // eq. 11
              .map(mean -> factor * Math.max(mean, LEAST_RADIUS * Frame.usable(spread)))
              .toArray();
      return Strays.alternation(
          problem,
          fuzzy.partition(),
          () -> prototypes(bank, fuzzy.partition().pulls()),
          new PossibilisticRule(fuzziness, radii));
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    ComposedModel distances =
        Placement.IMPLICIT
            .model(parameters, options, classes, features)
            .withFinding("landmark_residual", parameters.vector(RESIDUALS, classes));
    if (!possibilistic) {
      return distances;
    }
    double[] radii = parameters.positiveVector(PossibilisticRule.RADII, classes);
    // The lowest distance for its radius is the highest typicality.
    return distances
        .withCostFactors(Arrays.stream(radii).map(radius -> 1 / radius).toArray())
        .withMap(new PossibilisticRule(options.get(FitOptions.FUZZINESS), radii).map(distances))
        .withFindings(List.of(Radii.finding(radii)));
  }

  private static Prototypes prototypes(KernelBank bank, double[][] pulls) {
    return new KernelPrototypes(
        new ImplicitCentres(bank, pulls),
        KernelWeights.fixed(pulls.length, 1),
        partition -> residuals(bank, partition));
  }

  /** For each class, the mean share of K(x, x) that the landmarks miss. */
  private static Parameters residuals(KernelBank bank, Partition partition) {
    double[] missed = bank.embedding(0).residuals();
    double[] whole = bank.squaredLengths(0);
    double[][] shares = new double[partition.classes()][];
    Arrays.fill(
        shares, IntStream.range(0, missed.length).mapToDouble(i -> missed[i] / whole[i]).toArray());
    return Parameters.NONE.with(RESIDUALS, partition.meanByClass(shares));
  }
}
