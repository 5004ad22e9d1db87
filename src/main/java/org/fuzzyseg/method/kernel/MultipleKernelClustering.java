package org.fuzzyseg.method.kernel;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.FeatureGroups;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.method.classical.KMeans;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * Clustering under a learned sum of kernels: H.-C. Huang, Y.-Y. Chuang and C.-S. Chen, "Multiple
 * kernel fuzzy clustering", IEEE Transactions on Fuzzy Systems 20 (2012) 120-134.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The default is the paper's bank of one Gaussian for each feature, not its bank of eight
 *       kernels.
 *   <li>A width comes from the largest distance, not the least as printed, and ignores the farthest
 *       0.1% of the samples.
 *   <li>The polynomial kernel is scaled to a diagonal of 1. Scaled to the range 0 to 1 it is so
 *       flat that it takes the weight.
 * </ul>
 */
final class MultipleKernelClustering extends AlternatingMethod {
  /** The kernels that each view gets. */
  enum Bank {
    GAUSSIAN,
    /** The Gaussians, and before them the polynomial of degree 2, as in the paper's table II. */
    MIXED
  }

  private static final Option<Bank> BANK =
      new Option<>(
          "kernel-bank",
          "Kernels",
          Domain.choice(Bank.class),
          "gaussian",
          "The kernels of each view; mixed adds a polynomial one to the Gaussians.");

  private static final List<Option<?>> SHARED =
      List.of(
          FeatureGroups.SIZES,
          KernelOptions.FLOORS.withDefault("0.005"),
          BANK,
          KernelOptions.OUTLIER_SHARE,
          Landmarks.LIMIT);

  static final MultipleKernelClustering FUZZY =
      new MultipleKernelClustering(
          "mkfc",
          "Fuses unlike cues, with a kernel and a learned weight for each.",
          Stream.concat(Stream.of(FitOptions.FUZZINESS.withDefault("1.08")), SHARED.stream())
              .toList());

  static final MultipleKernelClustering HARD =
      new MultipleKernelClustering("mkkm", "The same as mkfc, with hard classes.", SHARED);

  private final boolean fuzzy;

  private MultipleKernelClustering(String id, String summary, List<Option<?>> options) {
    super(new MethodInfo(id, summary, "Huang 2012"), options);
    fuzzy = !options.equals(SHARED);
  }

  @Override
  public int sampleLimit() {
    return KernelOptions.SAMPLE_LIMIT;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Samples samples = problem.samples();
    List<int[]> views = FeatureGroups.of(problem.options(), samples.features());
    double[] diameters =
        views.stream()
            .mapToDouble(
                v -> Distances.diameter(samples, v, problem.get(KernelOptions.OUTLIER_SHARE)))
            .toArray();
    List<Double> floors = problem.get(KernelOptions.FLOORS);
    int polynomials = problem.get(BANK) == Bank.MIXED ? 1 : 0;
    int perView = polynomials + floors.size();
    KernelBank bank =
        KernelBank.of(
            problem.job(),
            views.size() * perView,
            t ->
                t % perView < polynomials
                    ? polynomial(problem, views.get(t / perView))
                    : KernelBank.spanning(
                        problem,
                        views.get(t / perView),
                        diameters[t / perView],
                        floors.get(t % perView - polynomials)));

    PartitionRule rule =
        fuzzy ? PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS)) : KMeans::assign;
    return start ->
        new Alternation(
            problem,
            new KernelPrototypes(
                new ImplicitCentres(bank, KernelCentres.firstPulls(problem, start)),
                KernelWeights.shared(new WeightRule.Sum(2), problem.classes(), bank)),
            rule);
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    MembershipRule rule =
        fuzzy
            ? new MembershipRule.Power(options.get(FitOptions.FUZZINESS))
            : new MembershipRule.Crisp();
    return KernelCosts.model(parameters, classes, features, rule)
        .withFindings("kernel_weight", KernelWeights.in(parameters, classes));
  }

  /** Rescaled to the range 0 to 1 as in the paper, this kernel is so flat that it wins. */
  private static KernelBank.Member polynomial(Problem problem, int[] view) {
    double deviation = Distances.typical(problem.samples(), view) / Math.sqrt(2 * view.length);
    Frame frame = Frame.of(problem.samples(), view, deviation);
    return new KernelBank.Member(
        Landmarks.choose(new Kernel.NormalisedPolynomial(2), frame, problem), 1);
  }
}
