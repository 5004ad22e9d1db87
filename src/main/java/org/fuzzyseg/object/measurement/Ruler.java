package org.fuzzyseg.object.measurement;

import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;

/** Turns pixels into the image's units, in its two or three dimensions. */
public record Ruler(Spacing spacing, int dimensions) {
  public static Ruler of(SourceImage image) {
    return new Ruler(image.spacing(), image.extent().depth() > 1 ? 3 : 2);
  }

  /** The area or volume of one pixel. */
  public double pixelSize() {
    return spacing.x() * spacing.y() * (isVolume() ? spacing.z() : 1);
  }

  /** The unit of sizes, such as {@code micron^2}. */
  public String sizeUnit() {
    return spacing.unit() + "^" + dimensions;
  }

  boolean isVolume() {
    return dimensions == 3;
  }

  double step(int axis) {
    return switch (axis) {
      case 0 -> spacing.x();
      case 1 -> spacing.y();
      default -> spacing.z();
    };
  }

  /** The diameter of the disc or ball with so many pixels. */
  double diameterOf(long pixels) {
    double size = pixels * pixelSize();
    return isVolume() ? Math.cbrt(6 * size / Math.PI) : Math.sqrt(4 * size / Math.PI);
  }

  static char letter(int axis) {
    return "xyz".charAt(axis);
  }
}
