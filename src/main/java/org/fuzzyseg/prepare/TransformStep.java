package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Compression;
import org.fuzzyseg.feature.Transform;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Range;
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

  public static final Option<Amount> KNEE =
      new Option<>(
          "knee",
          "Knee of asinh",
          Domain.autoOr(Range.between(0.1, 1000)),
          "1",
          "Where asinh begins to compress, as a multiple of the usual; higher leaves out halos.");

  private static final String COMPRESSION = "compression";

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION, KNEE);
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
            Background.of(sample.survey()).stream()
                .map(
                    each ->
                        new double[] {each.level(), each.knee() * setup.get(KNEE).orElse(() -> 1)})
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
