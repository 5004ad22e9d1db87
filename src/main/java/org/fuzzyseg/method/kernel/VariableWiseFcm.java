package org.fuzzyseg.method.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.LearnedWeights;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.WeightRule;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;

/**
 * Kernel fuzzy c-means with a kernel, and a weight, for each feature: M. R. P. Ferreira and F. A.
 * T. de Carvalho, "Kernel fuzzy c-means with automatic variable weighting", Fuzzy Sets and Systems
 * 237 (2014) 1-46.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The {@code -ls} forms have a {@code weight-exponent} of 6. At the paper's 2 a class comes
 *       to heed one feature alone.
 *   <li>A kernel is at least a standard deviation wide, since on a large background the paper's
 *       quantiles measure only noise.
 * </ul>
 */
final class VariableWiseFcm extends AlternatingMethod {
  /** Whether weights are local to a class or global, and whether their sum or product is 1. */
  enum Weighting {
    NONE("", "all count alike"),
    LOCAL_SUM("-ls", "each class's weights add up to 1"),
    GLOBAL_SUM("-gs", "shared weights add up to 1"),
    LOCAL_PRODUCT("-lp", "each class's weights multiply to 1"),
    GLOBAL_PRODUCT("-gp", "shared weights multiply to 1");

    private final String suffix;
    private final String words;

    Weighting(String suffix, String words) {
      this.suffix = suffix;
      this.words = words;
    }

    private boolean isSum() {
      return this == LOCAL_SUM || this == GLOBAL_SUM;
    }

    private boolean isLocal() {
      return this == LOCAL_SUM || this == LOCAL_PRODUCT;
    }
  }

  private static final Option<Double> EXPONENT =
      new Option<>(
          "weight-exponent",
          "Weight exponent",
          Domain.number(Range.above(1).upTo(10)),
          "2",
          "The power through which weights act (beta); higher keeps them more even.");

  private final Placement placement;
  private final Weighting weighting;

  VariableWiseFcm(Placement placement, Weighting weighting) {
    super(describe(placement, weighting), declare(placement, weighting));
    this.placement = placement;
    this.weighting = weighting;
  }

  @Override
  public int sampleLimit() {
    return KernelOptions.SAMPLE_LIMIT;
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Function<double[][], KernelCentres> centresFrom = centres(problem);
    return start -> {
      KernelCentres centres = centresFrom.apply(KernelCentres.firstPulls(problem, start));
      KernelWeights weights = weights(problem);
      Prototypes prototypes =
          new KernelPrototypes(
              centres,
              weights,
              partition -> Homogeneity.measure(centres, weights.factors(), partition.pulls()));
      return new Alternation(
          problem, prototypes, PartitionRule.fuzzy(problem.get(FitOptions.FUZZINESS)));
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    ComposedModel model = placement.model(parameters, options, classes, features);
    if (weighting != Weighting.NONE) {
      model =
          model.withFindings("weight", parameters.matrix(KernelWeights.NAME, classes, features));
    }
    return model.withFindings(Homogeneity.findings(parameters, classes, features));
  }

  /**
   * The paper's width: its square is the mean of the 0.1 and 0.9 quantiles of the squared gaps. On
   * a large background those measure only noise, so it is kept to at least the standard deviation.
   */
  static double width(Samples samples, int feature) {
    double low = Distances.quantile(samples, feature, 0.1);
    double high = Distances.quantile(samples, feature, 0.9);
    double typical = Distances.typical(samples, new int[] {feature});
    return Frame.usable(Math.max(Math.hypot(low, high), typical) / Math.sqrt(2));
  }

  private Function<double[][], KernelCentres> centres(Problem problem) {
    Samples samples = problem.samples();
    double factor = problem.get(KernelOptions.WIDTH_FACTOR);
    double[][] widths = new double[samples.features()][];
    Arrays.setAll(widths, f -> new double[] {factor * width(samples, f)});
    if (placement == Placement.EXPLICIT) {
      Columns columns = new Columns(samples);
      return pulls -> new ExplicitCentres(columns, widths, pulls);
    }
    KernelBank bank =
        KernelBank.of(
            problem.job(),
            widths.length,
            f -> KernelBank.gaussian(problem, new int[] {f}, widths[f][0], 1));
    return pulls -> new ImplicitCentres(bank, pulls);
  }

  private KernelWeights weights(Problem problem) {
    if (weighting == Weighting.NONE) {
      return KernelWeights.fixed(problem.classes(), problem.samples().features());
    }
    WeightRule rule =
        weighting.isSum() ? new WeightRule.Sum(problem.get(EXPONENT)) : new WeightRule.Product();
    LearnedWeights.Scope scope =
        weighting.isLocal() ? LearnedWeights.Scope.PER_CLASS : LearnedWeights.Scope.SHARED;
    return new KernelWeights.Learned(LearnedWeights.ofFeatures(rule, scope, problem));
  }

  private static MethodInfo describe(Placement placement, Weighting weighting) {
    boolean explicit = placement == Placement.EXPLICIT;
    return new MethodInfo(
        (explicit ? "vkfcm-k" : "vkfcm-f") + weighting.suffix,
        "A kernel for each feature, centres "
            + (explicit ? "among the data; " : "in kernel space; ")
            + weighting.words
            + ".",
        "Ferreira 2014");
  }

  private static List<Option<?>> declare(Placement placement, Weighting weighting) {
    List<Option<?>> options =
        new ArrayList<>(List.of(FitOptions.FUZZINESS, KernelOptions.WIDTH_FACTOR));
    if (weighting.isSum()) {
      options.add(weighting.isLocal() ? EXPONENT.withDefault(WeightRule.Sum.PER_CLASS) : EXPONENT);
    }
    if (placement == Placement.IMPLICIT) {
      options.add(Landmarks.LIMIT);
    }
    return options;
  }
}
