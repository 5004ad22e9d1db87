package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Projection;
import org.fuzzyseg.feature.Reduction;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;

/** Combines many scaled features into the few that tell the classes apart. */
public enum ProjectionStep implements StepKind {
  KIND;

  public static final Option<Reduction> OPTION =
      new Option<>(
          "projection",
          "Projection",
          Domain.choice(Reduction.class),
          "none",
          "discriminant combines many features into the few that best tell the classes apart.");

  private static final String AXES = "projection";

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION);
  }

  @Override
  public boolean needsImage() {
    return false;
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    if (setup.get(OPTION) == Reduction.NONE) {
      return Parameters.NONE;
    }
    if (setup.classes() < 2 || setup.input() != Method.Input.NUMERIC) {
      throw new UsageException(
          "A projection needs a number of classes and a method for plain numbers. Set those, or set projection to none.");
    }
    return Parameters.NONE.with(
        AXES, Discriminant.of(sample.survey(), setup.classes(), job).axes());
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    if (setup.get(OPTION) == Reduction.NONE) {
      return Optional.empty();
    }
    Projection projection = new Projection(axes(setup, features));
    return Optional.of((stack, origin, job) -> projection.apply(stack, job));
  }

  @Override
  public int featuresAfter(Setup setup, int features) {
    return setup.get(OPTION) != Reduction.NONE && setup.measured().has(AXES)
        ? axes(setup, features).length
        : features;
  }

  private static double[][] axes(Setup setup, int features) {
    return setup.measured().matrix(AXES, Parameters.ANY, features);
  }
}
