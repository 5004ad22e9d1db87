package org.fuzzyseg.method.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.FeatureGroups;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.LearnedWeights;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Entropy-weighted clustering in which each class weighs its features and its kernels: J. Wang et
 * al., "Distance metric learning for soft subspace clustering in composite kernel space", Pattern
 * Recognition 52 (2016) 113-134.
 *
 * <p>Each kernel sees one feature, brought to the range 0 to 1.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The printed widths are negative. Here each of the paper's numbers is its kernel's value
 *       across the feature's range, without the farthest 0.1% of the samples.
 *   <li>Eq. 40 has the factor 1 / width^2 that the print lacks. Both entropy weights are 0.3 for
 *       each row, with no grid search.
 * </ul>
 */
final class CompositeKernelFcm extends AlternatingMethod {
  /** The kernels of the form with implicit centres. */
  enum Bank {
    /** The polynomial of degree 2, the Gaussians and the linear kernel (table 5). */
    MIXED,
    GAUSSIAN,
    POLY,
    LINEAR
  }

  private static final String KERNEL_WEIGHTS = "kernel-weights";

  private static final Option<Bank> BANK =
      new Option<>(
          "kernel-bank",
          "Kernels",
          Domain.choice(Bank.class),
          "mixed",
          "The kernels of each feature; mixed is the poly one, the Gaussians and the linear one.");

  private static final Option<Double> FEATURE_ENTROPY =
      new Option<>(
          "weight-entropy",
          "Weight evenness",
          Domain.number(Range.POSITIVE),
          "0.3",
          "Keeps the weights of features even (eta for each pixel or row).");

  private static final Option<Double> KERNEL_ENTROPY =
      new Option<>(
          "kernel-entropy",
          "Kernel evenness",
          Domain.number(Range.POSITIVE),
          "0.3",
          "Keeps the weights of kernels even (gamma for each pixel or row).");

  private static final List<Option<?>> SHARED =
      List.of(
          FitOptions.FUZZINESS.withDefault("1.2"),
          FEATURE_ENTROPY,
          KERNEL_ENTROPY,
          KernelOptions.FLOORS,
          KernelOptions.OUTLIER_SHARE);

  static final CompositeKernelFcm IMPLICIT =
      new CompositeKernelFcm(
          Placement.IMPLICIT,
          "cks-ewfc-k",
          "Each class weighs features and kernels; centres in kernel space.",
          Stream.concat(SHARED.stream(), Stream.of(BANK, Landmarks.LIMIT)).toList());

  static final CompositeKernelFcm EXPLICIT =
      new CompositeKernelFcm(
          Placement.EXPLICIT,
          "cks-ewfc-f",
          "Each class weighs features and kernels; centres among the data.",
          SHARED);

  private final Placement placement;

  private CompositeKernelFcm(
      Placement placement, String id, String summary, List<Option<?>> options) {
    super(new MethodInfo(id, summary, "Wang 2016"), options);
    this.placement = placement;
  }

  @Override
  public int sampleLimit() {
    return KernelOptions.SAMPLE_LIMIT;
  }

  @Override
  public void check(Options options) {
    Bank bank = options.get(BANK);
    KernelOptions.requireFor(
        options,
        KernelOptions.FLOORS,
        bank == Bank.MIXED || bank == Bank.GAUSSIAN,
        "a kernel-bank with Gaussians");
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    List<Frame> ranges =
        FeatureGroups.each(columns.features()).stream().map(f -> range(problem, f)).toList();
    List<Double> floors = problem.get(KernelOptions.FLOORS);
    if (placement == Placement.EXPLICIT) {
      double[][] widths =
          ranges.stream()
              .map(r -> floors.stream().mapToDouble(v -> KernelOptions.widthFor(v, r.width())))
              .map(DoubleStream::toArray)
              .toArray(double[][]::new);
      return starts(problem, floors.size(), pulls -> new ExplicitCentres(columns, widths, pulls));
    }
    List<Function<Frame, KernelBank.Member>> kernels = kernels(problem, floors);
    int count = kernels.size();
    KernelBank bank =
        KernelBank.of(
            problem.job(),
            ranges.size() * count,
            t -> kernels.get(t % count).apply(ranges.get(t / count)));
    return starts(problem, count, pulls -> new ImplicitCentres(bank, pulls));
  }

  private static IntFunction<Alternation> starts(
      Problem problem, int kernels, Function<double[][], KernelCentres> centres) {
    return start ->
        new Alternation(
            problem,
            new KernelPrototypes(
                centres.apply(KernelCentres.firstPulls(problem, start)),
                new TwoLevels(problem, kernels)),
            PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS)));
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    return placement
        .model(parameters, options, classes, features)
        .withFindings("weight", parameters.matrix(KernelWeights.NAME, classes, features))
        .withFindings("kernel_weight", parameters.weights(KERNEL_WEIGHTS, classes, Parameters.ANY));
  }

  private static Frame range(Problem problem, int[] feature) {
    double share = problem.get(KernelOptions.OUTLIER_SHARE);
    double lowest =
        Stream.of(Distances.core(problem.samples(), feature, share))
            .mapToDouble(point -> point[0])
            .min()
            .orElseThrow();
    return new Frame(
        feature, new double[] {lowest}, Distances.diameter(problem.samples(), feature, share));
  }

  private static List<Function<Frame, KernelBank.Member>> kernels(
      Problem problem, List<Double> floors) {
    Bank bank = problem.get(BANK);
    List<Function<Frame, KernelBank.Member>> kernels = new ArrayList<>();
    if (bank == Bank.MIXED || bank == Bank.POLY) {
      kernels.add(range -> polynomial(problem, range, 2));
    }
    if (bank == Bank.MIXED || bank == Bank.GAUSSIAN) {
      for (double floor : floors) {
        kernels.add(range -> KernelBank.spanning(problem, range.features(), range.width(), floor));
      }
    }
    if (bank == Bank.MIXED || bank == Bank.LINEAR) {
      kernels.add(range -> polynomial(problem, range, 1));
    }
    return kernels;
  }

  /** Its values run from 1 to 2^degree, and are rescaled to the range 0 to 1. */
  private static KernelBank.Member polynomial(Problem problem, Frame range, int degree) {
    return new KernelBank.Member(
        Landmarks.choose(new Kernel.Polynomial(degree), range, problem),
        1 / (Math.pow(2, degree) - 1));
  }

  /** A kernel's factor on a feature is the product of their two weights. */
  private static final class TwoLevels implements KernelWeights {
    private final LearnedWeights ofFeatures;
    private final LearnedWeights ofKernels;
    private final int kernels;

    TwoLevels(Problem problem, int kernels) {
      double total = problem.samples().totalWeight();
      this.kernels = kernels;
      ofFeatures =
          LearnedWeights.ofFeatures(
              new WeightRule.Entropy(total * problem.get(FEATURE_ENTROPY)),
              LearnedWeights.Scope.PER_CLASS,
              problem);
      ofKernels =
          new LearnedWeights(
              new WeightRule.Entropy(total * problem.get(KERNEL_ENTROPY)),
              LearnedWeights.Scope.PER_CLASS,
              problem.classes(),
              kernels);
    }

    @Override
    public double[][] factors() {
      double[][] byFeature = ofFeatures.weights();
      double[][] byKernel = ofKernels.weights();
      double[][] factors = new double[byFeature.length][byFeature[0].length * kernels];
      for (int k = 0; k < factors.length; k++) {
        for (int t = 0; t < factors[k].length; t++) {
          factors[k][t] = byFeature[k][t / kernels] * byKernel[k][t % kernels];
        }
      }
      return factors;
    }

    @Override
    public void update(double[][] dispersions) {
      double[][] byFeature = ofFeatures.weights();
      ofKernels.update(
          sumOut(dispersions, byFeature, t -> t / kernels, t -> t % kernels)); // eq. 24
      double[][] byKernel = ofKernels.weights();
      ofFeatures.update(
          sumOut(dispersions, byKernel, t -> t % kernels, t -> t / kernels)); // eq. 28
    }

    @Override
    public double penalty() {
      return ofFeatures.penalty() + ofKernels.penalty();
    }

    @Override
    public Parameters parameters() {
      return Parameters.NONE
          .with(NAME, ofFeatures.weights())
          .with(KERNEL_WEIGHTS, ofKernels.weights());
    }

    /** Sums the dispersions over one level, under its weights, and keeps the other. */
    private static double[][] sumOut(
        double[][] dispersions,
        double[][] weights,
        IntUnaryOperator summed,
        IntUnaryOperator kept) {
      double[][] sums = new double[weights.length][dispersions[0].length / weights[0].length];
      for (int k = 0; k < sums.length; k++) {
        for (int t = 0; t < dispersions[k].length; t++) {
          sums[k][kept.applyAsInt(t)] += weights[k][summed.applyAsInt(t)] * dispersions[k][t];
        }
      }
      return sums;
    }
  }
}
