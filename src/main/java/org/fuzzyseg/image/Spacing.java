package org.fuzzyseg.image;

import java.util.stream.DoubleStream;
import org.fuzzyseg.run.FuzzySegException;

/** The size of a voxel, and the time from one frame to the next (0 if unknown). */
public record Spacing(
    double x, double y, double z, String unit, double frameInterval, String timeUnit) {
  /** An image without calibration. */
  public static final Spacing PIXELS = of(1, 1, 1, "pixel");

  public Spacing {
    if (!DoubleStream.of(x, y, z).allMatch(size -> size > 0 && Double.isFinite(size))) {
      throw new FuzzySegException(
          "The voxel size must be positive, not "
              + x
              + " x "
              + y
              + " x "
              + z
              + ". Correct the image's calibration.");
    }
  }

  public static Spacing of(double x, double y, double z, String unit) {
    return new Spacing(x, y, z, unit, 0, "sec");
  }
}
