package org.fuzzyseg.plan.look;

import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.prepare.Noise;

/** How much to blur the values or colours of regions. */
final class Grain {
  /** A blur of this many sigmas to a region's diameter leaves its shape. */
  private static final double SIGMAS_PER_SIZE = 10;

  private static final double FINEST = 0.3;

  private Grain() {}

  /** The sigma in pixels, or 0: from the size if that was given, and else from the noise. */
  static double sigma(Plan plan, Scene scene) {
    double sigma =
        plan.get(Find.SIZE).number().stream()
            .map(size -> size / SIGMAS_PER_SIZE)
            .findAny()
            .orElseGet(() -> Noise.sigma(scene.sample().survey().noise(), scene.sample().survey()));
    return sigma < FINEST ? 0 : Numbers.round(sigma, 2);
  }
}
