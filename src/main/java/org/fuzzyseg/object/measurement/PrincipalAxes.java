package org.fuzzyseg.object.measurement;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/** The full axes of the ellipse or ellipsoid with the object's second moments. */
record PrincipalAxes(Ruler ruler) implements Measurement {
  @Override
  public void measure(Particle object, ObjDoubleConsumer<String> row) {
    int dimensions = ruler.dimensions();
    double[][] inPixels = object.body().inertia().covariance();
    // In pixel widths, since the decomposition takes tiny numbers for zero.
    double unit = ruler.step(0);
    double[][] spread = new double[dimensions][dimensions];
    for (int i = 0; i < dimensions; i++) {
      for (int j = 0; j < dimensions; j++) {
        spread[i][j] = inPixels[i][j] * (ruler.step(i) * ruler.step(j) / (unit * unit));
      }
    }
    double[] axes =
        Arrays.stream(
                new EigenDecomposition(MatrixUtils.createRealMatrix(spread)).getRealEigenvalues())
            .map(variance -> 2 * unit * Math.sqrt((dimensions + 2) * variance))
            .sorted()
            .toArray();
    row.accept("major_axis", axes[dimensions - 1]);
    if (ruler.isVolume()) {
      row.accept("middle_axis", axes[1]);
    }
    row.accept("minor_axis", axes[0]);
    if (!ruler.isVolume()) {
      // Anticlockwise on the screen, where Y points down.
      double twice = Math.atan2(-2 * spread[0][1], spread[0][0] - spread[1][1]);
      row.accept("angle", (Math.toDegrees(twice) / 2 + 180) % 180);
    }
  }
}
