package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Scaling;
import org.fuzzyseg.feature.Encoding;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** Brings the features to a common scale or, for the methods that cluster categories, into bins. */
public enum ScalingStep implements StepKind {
  KIND;

  public static final String OFFSETS = "offsets";
  public static final String DIVISORS = "divisors";
  public static final String BIN_EDGES = "binEdges";

  private static final int BINS_WITHOUT_A_COUNT = 8;

  /** Its option is {@link FitOptions#SCALING}, whose default differs from method to method. */
  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    List<FeatureStack> stacks = sample.stacks();
    boolean categories = setup.input() == Method.Input.CATEGORICAL;
    if (categories && setup.layout() == Layout.IMAGE) {
      int bins = setup.classes() == Problem.UNKNOWN ? BINS_WITHOUT_A_COUNT : setup.classes();
      return Parameters.NONE.with(
          BIN_EDGES, Encoding.Binned.fit(stacks, bins, setup.get(FitOptions.SEED), job).edges());
    }
    int group = setup.input() == Method.Input.INTERVAL ? 2 : 1;
    if (stacks.get(0).features() % group != 0) {
      throw new FuzzySegException(
          "Intervals need their columns in pairs: a lower bound, then an upper one.");
    }
    Scaling scaling =
        categories || CutStep.isOn(setup.options()) ? Scaling.NONE : setup.get(FitOptions.SCALING);
    Encoding.Linear linear = Encoding.Linear.fit(stacks, scaling, group, job);
    return Parameters.NONE.with(OFFSETS, linear.offsets()).with(DIVISORS, linear.divisors());
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    Encoding encoding = encoding(setup.measured(), features);
    return Optional.of(
        (stack, origin, job) -> {
          encoding.apply(stack, job);
          return stack;
        });
  }

  @Override
  public int peakPlanes(Setup setup, int features) {
    return features;
  }

  /** The encoding that a model keeps for so many features, or for {@link Parameters#ANY}. */
  public static Encoding encoding(Parameters measured, int features) {
    if (measured.has(BIN_EDGES)) {
      return new Encoding.Binned(measured.rows(BIN_EDGES, features));
    }
    double[] divisors = measured.vector(DIVISORS, features);
    if (Arrays.stream(divisors).anyMatch(divisor -> divisor < Double.MIN_NORMAL)) {
      throw new FuzzySegException("its scaling is not valid");
    }
    return new Encoding.Linear(measured.vector(OFFSETS, features), divisors);
  }
}
