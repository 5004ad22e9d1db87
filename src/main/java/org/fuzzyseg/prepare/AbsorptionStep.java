package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.numeric.RowLog;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Keeps one colour of an RGB image, on a log scale. A stain or pigment lets through a share of the
 * light, so on that scale it is equally dark on a bright and on a dim ground.
 */
public enum AbsorptionStep implements StepKind {
  KIND;

  /** The colour that is kept. */
  public enum Light {
    NONE(-1),
    RED(0),
    GREEN(1),
    BLUE(2);

    private final int channel;

    Light(int channel) {
      this.channel = channel;
    }
  }

  public static final Option<Light> OPTION =
      new Option<>(
          "absorbed",
          "Absorbed colour",
          Domain.choice(Light.class),
          "none",
          "Keeps one colour of an RGB image, on a log scale; find sets it to the one that dark things absorb.");

  private static final String WHITE = "absorbedWhite";

  /** This share of white is added, or the log would blow up the noise of black. */
  private static final float STRAY_LIGHT = 0.04f;

  /** The log of the light of one colour, as a new stack. */
  public static FeatureStack keep(FeatureStack rgb, Light light, double white, Job job) {
    FeatureStack kept = rgb.withValues(rgb.allocate(1, job));
    rgb.score(() -> scorer(light, (float) white), kept.values(), job);
    return kept;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION);
  }

  @Override
  public boolean isLeftToAuto() {
    return false;
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    return isOn(setup)
        ? Parameters.NONE.with(WHITE, Colours.white(sample.survey()))
        : Parameters.NONE;
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    if (!isOn(setup)) {
      return Optional.empty();
    }
    if (features != 3) {
      throw new FuzzySegException(
          "Option absorbed needs red, green and blue. Use an RGB image, or leave it out.");
    }
    double white = setup.measured().positiveVector(WHITE, 1)[0];
    return Optional.of((stack, origin, job) -> keep(stack, setup.get(OPTION), white, job));
  }

  @Override
  public int featuresAfter(Setup setup, int features) {
    return isOn(setup) ? 1 : features;
  }

  private static boolean isOn(Setup setup) {
    return setup.get(OPTION) != Light.NONE;
  }

  private static Model.Scorer scorer(Light light, float white) {
    RowLog log = new RowLog();

    return (rgb, length, kept) -> {
      Rows.affine(kept[0], rgb[light.channel], 1 / white, STRAY_LIGHT, length);
      Rows.atLeast(kept[0], STRAY_LIGHT, length);
      log.apply(kept[0], length);
    };
  }
}
