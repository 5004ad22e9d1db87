package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Denoiser;
import org.fuzzyseg.feature.Gaussian;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** A blur that spares whatever stands out from the measured noise. */
public enum DenoiseStep implements StepKind {
  KIND;

  public static final Option<Amount> OPTION =
      new Option<>(
          "denoise",
          "Denoise (sigma)",
          Domain.autoOr(Range.between(0, 20)),
          "0",
          "The sigma, in pixels, of a blur that spares clear edges; 0 is off.");

  private static final String NOISE = "noise";

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION);
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    return sigma(setup) == 0
        ? Parameters.NONE
        : Parameters.NONE.with(
            NOISE, sample.survey().noise().stream().mapToDouble(Noise::deviation).toArray());
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    if (sigma(setup) == 0) {
      return Optional.empty();
    }
    double[] noise = setup.measured().vector(NOISE, features);
    if (Arrays.stream(noise).anyMatch(deviation -> deviation < 0)) {
      throw new FuzzySegException("its noise must not be negative");
    }
    return Optional.of(new Fitted(sigma(setup), noise));
  }

  private static double sigma(Setup setup) {
    return setup.get(OPTION).orElse(() -> 0);
  }

  private record Fitted(double sigma, double[] noise) implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      for (int f = 0; f < noise.length; f++) {
        job.report("Denoising", (double) f / noise.length);
        Denoiser.apply(stack, f, Gaussian.of(sigma, stack.spacing()), noise[f], job);
      }
      return stack;
    }

    @Override
    public int[] reach(Spacing spacing) {
      return Gaussian.of(sigma, spacing).reach();
    }
  }
}
