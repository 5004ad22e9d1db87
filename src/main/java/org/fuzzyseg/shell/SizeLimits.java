package org.fuzzyseg.shell;

import org.fuzzyseg.option.Options;

/** The half-axes that an ellipse may have. Open curves have no size, and always pass. */
record SizeLimits(double least, double most) {
  static SizeLimits of(Options options, EdgePoints edges) {
    return new SizeLimits(
        options.get(ShellOptions.MIN_RADIUS),
        options.get(ShellOptions.MAX_RADIUS).orElse(() -> Math.max(edges.width(), edges.height())));
  }

  boolean allow(Conic curve) {
    return curve.ellipse().map(e -> e.minor() >= least && e.major() <= most).orElse(true);
  }
}
