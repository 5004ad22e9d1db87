package org.fuzzyseg.method.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FeatureGroups;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.method.classical.KMeans;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Kernel power k-means on random Fourier features: Y. Chen et al., "Enhancing kernel power k-means:
 * scalable and robust clustering with random Fourier features and possibilistic method", AAAI 2026.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The kernel width follows the spread, in place of 1000. The views share about 64 frequencies
 *       or more. The power starts at -5, with no grid search, and stops at -100.
 *   <li>In {@code ip-rff-mkpkm} all classes share the mean of the paper's radii, or the class of
 *       least radius wins every far sample. A sample takes the class of lowest cost.
 * </ul>
 */
final class PowerKMeans extends AlternatingMethod {
  /** Each variant adds one thing to the one before. */
  enum Variant {
    ONE_VIEW("rff-kpkm", "Nearly hard nonlinear classes, annealed past poor optima."),
    VIEWS("rff-mkpkm", "The same as rff-kpkm, with a learned weight for each feature group."),
    POSSIBILISTIC("ip-rff-mkpkm", "The same as rff-mkpkm; damps outliers and maps typicality.");

    private final String id;
    private final String summary;

    Variant(String id, String summary) {
      this.id = id;
      this.summary = summary;
    }
  }

  private static final Option<Double> POWER =
      new Option<>(
          "power",
          "Starting power",
          Domain.number(Range.between(PowerMean.LOWEST, -0.1)),
          "-5",
          "The power mean's first exponent (s0); -1 is as soft as fuzzy c-means.");

  private static final Option<Double> ANNEALING =
      new Option<>(
          "annealing",
          "Annealing",
          Domain.number(Range.between(1, 10)),
          "1.04",
          "Multiplies the power every few iterations; 1 keeps it fixed.");

  private static final Option<Amount> FREQUENCIES =
      new Option<>(
          "frequencies",
          "Random frequencies",
          Domain.orWords(Domain.integer(1, 4096), Amount.AUTO),
          Amount.AUTO,
          "How many waves stand for each view's kernel (D); more are slower and closer.");

  private static final Option<Double> VIEW_ENTROPY =
      new Option<>(
          "weight-entropy",
          "Weight evenness",
          Domain.number(Range.POSITIVE),
          "0.05",
          "Keeps the weights of views even (lambda for each pixel or row).");

  /** The paper's count is too noisy for few classes; the views together get at least so many. */
  private static final int LEAST_WAVES = 64;

  private static final int RANDOM_STREAM = -2;

  /** Enough for the power to reach its lowest. */
  private static final Option<Integer> ITERATIONS = FitOptions.ITERATIONS.withDefault("300");

  private final Variant variant;

  PowerKMeans(Variant variant) {
    super(new MethodInfo(variant.id, variant.summary, "Chen 2026"), declare(variant));
    this.variant = variant;
  }

  @Override
  public int sampleLimit() {
    return KernelOptions.SAMPLE_LIMIT;
  }

  @Override
  protected Options resolve(Problem problem) {
    if (!problem.get(FREQUENCIES).isAuto()) {
      return Options.NONE;
    }
    double paper = Math.ceil(4 * Math.pow(Math.log(2.0 * problem.classes()), 3));
    int least = LEAST_WAVES / views(problem).size();
    return Options.NONE.with(FREQUENCIES, Math.max(paper, least));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    List<int[]> views = views(problem);
    KernelBank bank = KernelBank.of(problem.job(), views.size(), v -> waves(problem, views, v));

    return start -> {
      KernelCentres centres = new ImplicitCentres(bank, KernelCentres.firstPulls(problem, start));
      KernelWeights equal = KernelWeights.fixed(problem.classes(), bank.size());
      new Alternation(problem, new KernelPrototypes(centres, equal), KMeans::assign).warmUp();
      PowerMean mean =
          new PowerMean(
              problem.get(POWER), problem.get(ANNEALING), variant == Variant.ONE_VIEW ? 3 : 2);
      if (variant == Variant.ONE_VIEW) {
        return new Alternation(problem, new KernelPrototypes(centres, equal), mean);
      }
      double temperature = problem.get(VIEW_ENTROPY) * problem.samples().totalWeight();
      KernelWeights weights =
          KernelWeights.shared(new WeightRule.Entropy(temperature), problem.classes(), bank);
      if (variant == Variant.VIEWS) {
        return new Alternation(problem, new KernelPrototypes(centres, weights), mean);
      }
      PossibilisticPowerMean both =
          new PossibilisticPowerMean(
              mean, problem.get(Typicality.EXPONENT), weights, centres, problem.samples());
      return new Alternation(problem, new KernelPrototypes(centres, both), both.rule());
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    ComposedModel model =
        KernelCosts.model(parameters, classes, features, PowerMean.ruleIn(parameters));
    if (variant != Variant.ONE_VIEW) {
      model = model.withFindings("view_weight", KernelWeights.in(parameters, classes));
    }
    return variant == Variant.POSSIBILISTIC
        ? Typicality.in(parameters, options, classes).levelled(model)
        : model;
  }

  private List<int[]> views(Problem problem) {
    int features = problem.samples().features();
    return variant == Variant.ONE_VIEW
        ? FeatureGroups.whole(features)
        : FeatureGroups.of(problem.options(), features);
  }

  private static KernelBank.Member waves(Problem problem, List<int[]> views, int view) {
    Samples samples = problem.samples();
    int[] features = views.get(view);
    double width =
        problem
            .get(KernelOptions.WIDTH)
            .orElse(() -> Math.sqrt(2) * Distances.typical(samples, features));
    int count = (int) problem.get(FREQUENCIES).number().orElseThrow();
    // Every view draws the same numbers, so that none is favoured by chance.
    return new KernelBank.Member(
        FourierFeatures.draw(
            Frame.of(samples, features, width), samples, count, problem.random(RANDOM_STREAM)),
        1);
  }

  private static List<Option<?>> declare(Variant variant) {
    List<Option<?>> options =
        new ArrayList<>(List.of(KernelOptions.WIDTH, FREQUENCIES, POWER, ANNEALING, ITERATIONS));
    if (variant != Variant.ONE_VIEW) {
      options.addAll(List.of(FeatureGroups.SIZES, VIEW_ENTROPY));
    }
    if (variant == Variant.POSSIBILISTIC) {
      options.add(Typicality.EXPONENT);
    }
    return options;
  }
}
