package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fuzzyseg.feature.Stains;

/**
 * The optical densities of a slide's two stains, estimated as by Macenko et al. (2009): mixtures of
 * two stains lie in a plane, and the pure ones are the outermost directions in it.
 *
 * @param first the stain that absorbs more red, which is haematoxylin if there is any
 */
public record StainVectors(Vector3D first, Vector3D second) {
  /** Pixels with less optical density than this are glass, whose hue means nothing. */
  private static final double LEAST_DENSITY = 0.25;

  /** How far scanners and batches turn a stain, and how near two can be and still be told apart. */
  private static final double TOLERANCE = Math.toRadians(15);

  private static final Vector3D GREY = new Vector3D(1, 1, 1);

  /** None if too little is stained, or all of it has one hue. */
  public static Optional<StainVectors> of(Survey survey, double white) {
    double[][] stained =
        Arrays.stream(survey.samples().points())
            .map(colour -> Stains.densities(colour, white))
            .filter(density -> density.getNorm() >= LEAST_DENSITY)
            .map(Vector3D::toArray)
            .toArray(double[][]::new);
    if (stained.length * Sorted.RARE < 1) {
      return Optional.empty();
    }
    RealMatrix all = MatrixUtils.createRealMatrix(stained);
    RealMatrix axes = new SingularValueDecomposition(all.transpose().multiply(all)).getV();
    Vector3D main = new Vector3D(axes.getColumn(0));
    Vector3D along = main.getY() < 0 ? main.negate() : main;
    Vector3D across = new Vector3D(axes.getColumn(1));
    Sorted angles =
        Sorted.of(
            Arrays.stream(stained)
                .map(Vector3D::new)
                .mapToDouble(each -> Math.atan2(each.dotProduct(across), each.dotProduct(along)))
                .toArray());
    List<Vector3D> ends =
        Stream.of(angles.quantile(Sorted.RARE), angles.quantile(1 - Sorted.RARE))
            .map(angle -> new Vector3D(Math.cos(angle), along, Math.sin(angle), across))
            .sorted((one, other) -> Double.compare(other.getX(), one.getX()))
            .toList();
    return Optional.of(new StainVectors(ends.get(0), ends.get(1)))
        .filter(found -> Vector3D.angle(found.first, found.second) >= TOLERANCE / 2);
  }

  /**
   * Whether these are the given stains. The second is seldom seen without some haematoxylin, so it
   * need only be more like the known one than that, or grey, is.
   */
  public boolean are(Stains known) {
    return Vector3D.angle(first, known.first()) < TOLERANCE
        && isPink(second) == isPink(known.second())
        && Vector3D.angle(second, known.second())
            < Math.min(
                Vector3D.angle(GREY, known.second()),
                Vector3D.angle(known.first(), known.second()));
  }

  /** Eosin absorbs more green than blue, and DAB more blue than green. */
  private static boolean isPink(Vector3D stain) {
    return stain.getY() > stain.getZ();
  }
}
