package org.fuzzyseg.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fuzzyseg.option.Domain;

/** The shell methods, which differ in how they measure the distance from a point to a curve. */
public enum ShellMethod {
  FCES("Circles and ellipses, by the distance along the ray from the centre."),
  AFCS("Circles and ellipses, by that distance as a share of the radius."),
  FCQS("Any conic, by the algebraic distance."),
  MFCQS("Any conic: the fit of fcqs, with memberships from the perpendicular distance.");

  private final String summary;

  ShellMethod(String summary) {
    this.summary = summary;
  }

  public String id() {
    return Domain.word(this);
  }

  public String summary() {
    return summary;
  }

  boolean fitsOpenCurves() {
    return this == FCQS || this == MFCQS;
  }

  /** The dissimilarity D of any point from a curve. */
  ToDoubleFunction<Point> dissimilarityFrom(Conic curve) {
    return switch (this) {
      case FCES, AFCS -> radial().squaredTo(curve.ellipse().orElseThrow());
      case FCQS -> point -> curve.valueAt(point) * curve.valueAt(point);
      case MFCQS -> curve::squaredDistanceTo;
    };
  }

  /** A curve that suits the weighted points better, if there is one of the shape. */
  Optional<Conic> refit(Conic curve, List<Point> points, double[] weights, Shape shape) {
    return fitsOpenCurves()
        ? AlgebraicFit.of(points, weights, shape)
        : radial().improve(curve.ellipse().orElseThrow(), points, weights, shape);
  }

  private RadialDistance radial() {
    return this == AFCS ? RadialDistance.NORMALISED : RadialDistance.ABSOLUTE;
  }
}
