package org.fuzzyseg.method.stroke;

import java.util.List;
import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/**
 * The last stage of a model that was learned from strokes. Its {@link StrokeModel} runs as a step,
 * tile by tile, since an image's many features would not fit in memory; so the features that arrive
 * here are the costs already, and only the spatial penalty remains.
 */
public enum StrokeMethod implements Method {
  INSTANCE;

  public static final String ID = "strokes";

  public static final Option<Boolean> MATCH_EXPOSURE =
      new Option<>(
          "match-exposure",
          "Match exposure",
          Domain.flag(),
          "true",
          "Bring each image to the brightness and contrast of the first that has examples.");

  /** Whether these options name this method. */
  public static boolean isChosen(Options options) {
    return ID.equalsIgnoreCase(options.given().getOrDefault("method", "").strip());
  }

  /** The error for a fit without examples. */
  public static UsageException needsExamples() {
    return new UsageException(
        "Method strokes learns from examples marked on an image. Give examples, or choose another method.");
  }

  /** The model for features that are the costs of so many classes. */
  public static Model costsAsGiven(int classes) {
    return new GivenCosts(classes);
  }

  @Override
  public MethodInfo info() {
    return new MethodInfo(
        ID,
        "Learns the classes from a few strokes on each.",
        "kernel ridge regression on multi-scale features of marked pixels");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(
        FitOptions.ITERATIONS.withDefault("10"),
        FitOptions.TOLERANCE,
        MATCH_EXPOSURE,
        FitOptions.SCALING.withDefault("none"));
  }

  @Override
  public Fit fit(Problem problem) {
    throw needsExamples();
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    if (features != classes) {
      throw new FuzzySegException("its sizes do not agree");
    }
    return costsAsGiven(classes);
  }

  @Override
  public boolean isPenalised() {
    return true;
  }

  private record GivenCosts(int classes) implements AdaptiveModel {
    @Override
    public Scorer costs() {
      return (features, length, costs) -> {
        for (int k = 0; k < classes; k++) {
          Rows.copy(costs[k], features[k], length);
        }
      };
    }

    @Override
    public DataTerm.Step step(RowPool pool) {
      return costs()::score;
    }

    @Override
    public MembershipRule rule() {
      return StrokeModel.RULE;
    }

    @Override
    public Parameters parameters() {
      return Parameters.NONE;
    }

    @Override
    public AdaptiveModel updated(double[] sums) {
      return this;
    }
  }
}
