package org.fuzzyseg.plan.look;

import java.util.List;
import org.fuzzyseg.feature.EnergyDetector;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Areas that are busier than the rest, as cells are in phase contrast, whatever their brightness.
 *
 * <p>The size is the one that parts busy from calm best, and the cut is Otsu's, on a log scale.
 */
final class TextureLook extends SeekingLook {
  private static final double[] SIZES = {8, 16, 32, 64};

  /** A wider window blurs the borders, so it has to part the areas this much more clearly. */
  private static final double GAIN = 0.01;

  /** How many times as far as in even noise the cut must lie above the calm areas. */
  private static final double MARGIN = 1.3;

  TextureLook() {
    super(Feature.Kind.ENERGY);
  }

  @Override
  double size(List<FeatureStack> greys, Job job) {
    double best = SIZES[0];
    double clearest = 0;
    for (double size : SIZES) {
      double clarity =
          split(Heights.of(greys, grey -> EnergyDetector.INSTANCE.response(grey, size, job)))
              .clarity();
      if (clarity > clearest + GAIN) {
        best = size;
        clearest = clarity;
      }
    }
    return best;
  }

  @Override
  double cut(List<FeatureStack> responses, Heights heights, Job job) {
    return split(heights).cut();
  }

  /**
   * Noise is a texture too, so what counts is not its strength but how much it varies by chance.
   */
  @Override
  double aboveNoise(double cut, Heights heights, NoiseFloor noise, double size) {
    Heights even = noise.responseTo(EnergyDetector.INSTANCE, size);
    double chance = Math.pow(even.highest() / even.median(), MARGIN);
    return Math.max(noise.rounding(), Math.max(cut, chance * heights.below(cut).median()));
  }

  /** On a log scale, except near 0, so that a flat area is not infinitely far from the rest. */
  private static Heights.Split split(Heights energies) {
    double least = Math.max(Double.MIN_NORMAL, energies.quantile(0.999) * 0.02);
    return energies.split(energy -> Math.log(energy + least));
  }
}
