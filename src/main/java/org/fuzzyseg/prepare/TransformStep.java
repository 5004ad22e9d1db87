package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Compression;
import org.fuzzyseg.feature.Transform;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/** Compresses brightness away from each channel's background. */
public enum TransformStep implements StepKind {
  KIND;

  public static final Option<Transform> OPTION =
      new Option<>(
          "transform",
          "Transform",
          Domain.choice(Transform.class),
          "none",
          "asinh compresses brightness away from the background, so that dim objects join bright ones.");

  private static final String COMPRESSION = "compression";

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
    return setup.get(OPTION) == Transform.NONE
        ? Parameters.NONE
        : Parameters.NONE.with(
            COMPRESSION,
            Background.of(sample.survey(), setup.classes() != 2).stream()
                .map(Background::compression)
                .map(compression -> new double[] {compression.background(), compression.knee()})
                .toArray(double[][]::new));
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    if (setup.get(OPTION) == Transform.NONE) {
      return Optional.empty();
    }
    List<Compression> compressions =
        Arrays.stream(setup.measured().matrix(COMPRESSION, features, 2))
            .map(row -> new Compression(row[0], row[1]))
            .toList();
    if (compressions.stream().anyMatch(compression -> compression.knee() < Float.MIN_NORMAL)) {
      throw new FuzzySegException("its compression must have a knee above 0");
    }
    return Optional.of(
        (stack, origin, job) -> {
          for (int f = 0; f < features; f++) {
            compressions.get(f).apply(stack, f, job);
          }
          return stack;
        });
  }
}
