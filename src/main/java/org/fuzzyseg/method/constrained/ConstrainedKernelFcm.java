package org.fuzzyseg.method.constrained;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FeatureGroups;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.method.classical.Radii;
import org.fuzzyseg.method.kernel.DirectionKernel;
import org.fuzzyseg.method.kernel.Distances;
import org.fuzzyseg.method.kernel.FeatureMap;
import org.fuzzyseg.method.kernel.Frame;
import org.fuzzyseg.method.kernel.ImplicitCentres;
import org.fuzzyseg.method.kernel.Kernel;
import org.fuzzyseg.method.kernel.KernelBank;
import org.fuzzyseg.method.kernel.KernelCentres;
import org.fuzzyseg.method.kernel.KernelCosts;
import org.fuzzyseg.method.kernel.KernelOptions;
import org.fuzzyseg.method.kernel.KernelPrototypes;
import org.fuzzyseg.method.kernel.KernelWeights;
import org.fuzzyseg.method.kernel.Landmarks;
import org.fuzzyseg.method.kernel.Typicality;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Possibilistic fuzzy c-means under a learned sum of kernels, guided by pairs that must or cannot
 * share a class: A. A. Abin and H. Beigy, "Active constrained fuzzy clustering: A multiple kernels
 * learning approach", Pattern Recognition 48 (2015) 953-967. {@link PairSelector} chooses the pairs
 * to ask about.
 *
 * <p>As printed the classes merge, and a few pairs cannot move the centres of a million pixels. So
 * the classes share one radius, wider than eq. 5; every kernel is scaled to the same scatter; and
 * the model keeps {@link Surcharges} around the linked samples. The radius and the price of a
 * broken pair are set once, so that the objective only falls and starts can be compared.
 *
 * <p>Its other departures:
 *
 * <ul>
 *   <li>The radius is 16 times eq. 5's and the price 16 times eq. 15's. The fuzziness is 1.5, and
 *       the fit starts from fuzzy c-means.
 *   <li>There are three Gaussian kernels in place of twelve mixed ones. Linked samples are updated
 *       one at a time.
 *   <li>Questions come between fits, not between iterations. They prefer typical samples unlike
 *       those already asked about, and a ratio of squared memberships stands in for eq. 12, which
 *       as printed is always 1.
 * </ul>
 */
final class ConstrainedKernelFcm extends AlternatingMethod {
  /** The kernels that each view gets. */
  enum Bank {
    GAUSSIAN,
    /**
     * The Gaussians, and a kernel along each of the first principal components, as in the paper.
     */
    MIXED,
    /** Euclidean distance. */
    LINEAR
  }

  private static final Option<Bank> BANK =
      new Option<>(
          "kernel-bank",
          "Kernels",
          Domain.choice(Bank.class),
          "gaussian",
          "The kernels of each view; mixed adds the first principal components to the Gaussians.");
  private static final Option<List<Double>> WIDTHS =
      new Option<>(
          "kernel-widths",
          "Kernel widths",
          Domain.listOf(Domain.number(Range.between(1e-3, 1e3))),
          "1,2,4",
          "One Gaussian kernel for each number, its width in typical distances between samples.");
  private static final Option<Double> STRENGTH =
      new Option<>(
          "pair-strength",
          "Strength of pairs",
          Domain.number(Range.between(0, 1e6)),
          "16",
          "Multiplies the price of a broken pair (alpha).");
  private static final Option<Double> REACH =
      new Option<>(
          "pair-reach",
          "Reach of pairs",
          Domain.number(Range.between(0, 10)),
          "1",
          "How far a pair also speaks for similar values, in typical distances; 0 is not at all.");

  private static final int PRINCIPAL_COMPONENTS = 5;

  /**
   * How clearly a linked sample should be in its class, in mean squared distances within classes.
   */
  private static final double MARGIN = 2;

  /** The most that one linked sample may add to a cost, in units of the whole scatter. */
  private static final double CAP = 2;

  /** The least radius, in units of a kernel's whole scatter, for a class of a single value. */
  private static final double LEAST_RADIUS = 1e-4;

  ConstrainedKernelFcm() {
    super(
        new MethodInfo(
            "cmkipcm",
            "Learns from pairs that you mark as the same class or as different ones.",
            "Abin 2015"),
        List.of(
            STRENGTH,
            REACH,
            FitOptions.FUZZINESS.withDefault("1.5"),
            Typicality.EXPONENT,
            Radii.SCALE.withDefault("16"),
            FeatureGroups.SIZES.withDefault(FeatureGroups.ALL),
            BANK,
            WIDTHS,
            Landmarks.LIMIT,
            FitOptions.RESTARTS.withDefault("2"),
            FitOptions.ITERATIONS.withDefault("300"),
            FitOptions.TOLERANCE.withDefault("1e-4")));
  }

  @Override
  public int sampleLimit() {
    return 2048;
  }

  @Override
  public void check(Options options) {
    KernelOptions.requireFor(options, WIDTHS, options.get(BANK) != Bank.LINEAR, "Gaussian kernels");
  }

  @Override
  public Fit fit(Problem problem) {
    Fit fit = super.fit(problem);
    List<Guidance.Pair> pairs = problem.guidance().pairs();
    int[] labels = fit.model().labelsOf(problem.samples());
    long broken =
        pairs.stream()
            .filter(pair -> pair.sameClass() != (labels[pair.first()] == labels[pair.second()]))
            .count();
    if (broken > 0) {
      problem
          .job()
          .warn(
              "The classes break "
                  + broken
                  + " of the "
                  + pairs.size()
                  + " pairs. Check those, add features that tell them apart, or raise pair-strength.");
    }
    return fit;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Links links = Links.of(problem.guidance());

    KernelBank bank =
        kernels(problem, FeatureGroups.of(problem.options(), problem.samples().features()));
    double fuzziness = problem.get(FitOptions.FUZZINESS);
    Alternation plain = Alternation.fuzzyCMeans(problem, 0, fuzziness);
    double within = withinClasses(problem, bank, plain.partition());
    Typicality typicality =
        new Typicality(
            problem.get(Typicality.EXPONENT),
            Vectors.filled(problem.classes(), problem.get(Radii.SCALE) * within));
    double price =
        problem.get(STRENGTH)
            * within
            * problem.samples().totalWeight()
            / Math.max(1, links.pairs().size()); // eq. 15
    return start -> {
      double[][] pulls =
          switch (start) {
            case 0 -> plain.partition().pulls();
            case 1 ->
                KernelCentres.pullsOfNearest(
                    problem, seeds(problem.samples(), links, Centres.in(plain.parameters())));
            default -> KernelCentres.firstPulls(problem, start);
          };
      PairRule rule = new PairRule(fuzziness, typicality, links, price);
      return new Alternation(
          problem,
          new KernelPrototypes(
              new ImplicitCentres(bank, pulls),
              weights(problem, bank),
              partition -> surcharges(problem, rule, within, bank)),
          rule);
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    ComposedModel distances =
        KernelCosts.model(
                parameters,
                classes,
                features,
                new MembershipRule.Power(options.get(FitOptions.FUZZINESS)))
            .withFindings("kernel_weight", KernelWeights.in(parameters, classes));
    return Typicality.in(parameters, options, classes)
        .levelled(Surcharges.addTo(distances, features));
  }

  /**
   * The means of the groups that the pairs tell apart, and then the plain centres farthest from
   * them.
   */
  private static double[][] seeds(Samples samples, Links links, double[][] plain) {
    List<double[]> seeds = new ArrayList<>();
    links.distinctGroups().stream()
        .limit(plain.length)
        .forEach(
            group ->
                seeds.add(
                    Samples.of(
                            Arrays.stream(group).mapToObj(samples::point).toArray(double[][]::new))
                        .mean()));
    while (seeds.size() < plain.length) {
      double[] gaps =
          Stream.of(plain)
              .mapToDouble(
                  centre ->
                      seeds.stream()
                          .mapToDouble(seed -> Samples.squaredDistance(seed, centre))
                          .min()
                          .orElse(0))
              .toArray();
      seeds.add(plain[Vectors.highest(gaps)]);
    }
    return seeds.toArray(double[][]::new);
  }

  private static KernelWeights weights(Problem problem, KernelBank bank) {
    return KernelWeights.shared(new WeightRule.Sum(2), problem.classes(), bank); // eq. 8
  }

  /**
   * The mean squared distance within classes, once the kernels have weights: the scale of costs.
   */
  private static double withinClasses(Problem problem, KernelBank bank, Partition plain) {
    Alternation fuzzy =
        new Alternation(
            problem,
            new KernelPrototypes(new ImplicitCentres(bank, plain.pulls()), weights(problem, bank)),
            PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS)));
    fuzzy.step();
    double mass = Vectors.sum(Vectors.total(fuzzy.partition().pulls()));
    return Math.max(fuzzy.objective() / mass, LEAST_RADIUS / bank.size());
  }

  private static Parameters surcharges(
      Problem problem, PairRule rule, double within, KernelBank bank) {
    Samples samples = problem.samples();
    if (problem.get(REACH) == 0) {
      return Parameters.NONE;
    }
    Frame frame = Frame.of(samples, problem.get(REACH) * Math.sqrt(2 * samples.spread()));
    double scatter = 1.0 / bank.size(); // of all samples, under even weights
    return Surcharges.fit(rule.verdicts(), frame, MARGIN * within, CAP * scatter, problem);
  }

  /** Weights favour the kernel of least scatter, so each is scaled to a scatter of 1. */
  private static KernelBank kernels(Problem problem, List<int[]> views) {
    Samples samples = problem.samples();
    Bank bank = problem.get(BANK);
    List<Supplier<FeatureMap>> maps = new ArrayList<>();
    for (int[] view : views) {
      double typical = Distances.typical(samples, view);
      Frame frame = Frame.of(samples, view, typical);
      if (bank == Bank.LINEAR) {
        maps.add(() -> Landmarks.choose(new Kernel.Polynomial(1), frame, problem));
      } else {
        for (double width : problem.get(WIDTHS)) {
          maps.add(
              () ->
                  Landmarks.choose(
                      new Kernel.Gaussian(), Frame.of(samples, view, width * typical), problem));
        }
      }
      if (bank == Bank.MIXED) {
        DirectionKernel.principal(frame, samples, PRINCIPAL_COMPONENTS)
            .forEach(component -> maps.add(() -> component));
      }
    }
    return KernelBank.of(
        problem.job(),
        maps.size(),
        t -> {
          FeatureMap map = maps.get(t).get();
          return new KernelBank.Member(
              map, 1 / Frame.usable(map.embedding().spread(samples.weights())));
        });
  }
}
