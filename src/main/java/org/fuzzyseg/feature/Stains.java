package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.RowLog;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;

/**
 * Colour deconvolution (Ruifrok and Johnston 2001). Each stain comes out as the share of light that
 * it alone lets through, in the colour that it absorbs most: 1 is unstained.
 */
public final class Stains {
  /** Optical densities in red, green and blue. */
  private static final Vector3D HAEMATOXYLIN = new Vector3D(0.650, 0.704, 0.286).normalize();

  public static final Stains HE = new Stains(HAEMATOXYLIN, new Vector3D(0.072, 0.990, 0.105));
  public static final Stains HDAB = new Stains(HAEMATOXYLIN, new Vector3D(0.268, 0.570, 0.776));

  /** Keeps the optical density of black finite. */
  public static final float DARKEST = 1f / 255;

  /** Both stains, and the direction that neither explains. */
  private final Vector3D[] columns;

  /** Two stains by their optical densities; the first has length 1. */
  public Stains(Vector3D first, Vector3D second) {
    columns = new Vector3D[] {first, second.normalize(), first.crossProduct(second).normalize()};
  }

  /** The optical densities of a colour. */
  public static Vector3D densities(double[] rgb, double white) {
    return new Vector3D(
        Arrays.stream(rgb).map(value -> -Math.log(Math.max(DARKEST, value / white))).toArray());
  }

  public Vector3D first() {
    return columns[0];
  }

  public Vector3D second() {
    return columns[1];
  }

  /** The amounts of both stains in a colour, and last the density that neither explains. */
  public double[] amounts(double[] rgb, double white) {
    double[] densities = densities(rgb, white).toArray();
    return IntStream.range(0, 3)
        .mapToDouble(stain -> Vectors.dot(unmixing(stain), densities))
        .toArray();
  }

  /** Fills each row with one stain, beginning with the given one. */
  Model.Scorer scorer(int firstStain, double white) {
    RowLog log = new RowLog();
    float[][] logs = new float[3][Model.ROW];
    return (rgb, length, stains) -> {
      for (int c = 0; c < 3; c++) {
        Rows.affine(logs[c], rgb[c], (float) (1 / white), 0, length);
        Rows.atLeast(logs[c], DARKEST, length);
        log.apply(logs[c], length);
      }
      for (int s = 0; s < stains.length; s++) {
        double[] unmixing = unmixing(firstStain + s);
        Arrays.fill(stains[s], 0, length, 0);
        for (int c = 0; c < 3; c++) {
          Rows.addScaled(stains[s], logs[c], (float) -unmixing[c], length);
        }
        Rows.atLeast(stains[s], 0, length);
        RowExp.decay(stains[s], (float) columns[firstStain + s].getNormInf(), length);
      }
    };
  }

  /** A row of the inverse of the matrix of the columns. */
  public double[] unmixing(int stain) {
    Vector3D across = columns[(stain + 1) % 3].crossProduct(columns[(stain + 2) % 3]);
    return across.scalarMultiply(1 / across.dotProduct(columns[stain])).toArray();
  }
}
