package org.fuzzyseg.object.measurement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The diameter of the disc or ball of the same size, and the Feret diameters: the greatest and, in
 * a plane, the least opening of a caliper round the corners of the pixels, as in ImageJ.
 */
record Diameters(Ruler ruler) implements Measurement {
  @Override
  public void measure(Particle object, ObjDoubleConsumer<String> row) {
    Body body = object.body();
    List<Vector3D> corners = corners(body);
    row.accept("equivalent_diameter", ruler.diameterOf(body.pixels()));
    row.accept("feret_diameter", greatestDistance(corners));
    if (!ruler.isVolume()) {
      row.accept("min_feret_diameter", leastWidth(corners));
    }
  }

  /** The convex hull of each slice, in order round it, from the middle of the bounding box. */
  private List<Vector3D> corners(Body body) {
    List<Vector3D> corners = new ArrayList<>();
    for (SliceHull hull : SliceHull.of(body)) {
      for (int[] corner : hull.corners()) {
        double x = fromMiddle(body, 0, corner[0]);
        double y = fromMiddle(body, 1, corner[1]);
        if (ruler.isVolume()) {
          corners.add(new Vector3D(x, y, fromMiddle(body, 2, hull.slice())));
          corners.add(new Vector3D(x, y, fromMiddle(body, 2, hull.slice() + 1)));
        } else {
          corners.add(new Vector3D(x, y, 0));
        }
      }
    }
    return corners;
  }

  private double fromMiddle(Body body, int axis, int position) {
    return (position - body.least(axis) - body.span(axis) / 2.0) * ruler.step(axis);
  }

  /** Two points are no further apart than the sum of their norms, which rules out most pairs. */
  private static double greatestDistance(List<Vector3D> corners) {
    List<Vector3D> points = new ArrayList<>(corners);
    points.sort(Comparator.comparingDouble(Vector3D::getNormSq).reversed());
    double[] norms = points.stream().mapToDouble(Vector3D::getNorm).toArray();
    double greatest = 0;
    for (int i = 0; i < norms.length; i++) {
      for (int j = i + 1; j < norms.length && norms[i] + norms[j] > greatest; j++) {
        greatest = Math.max(greatest, points.get(i).distance(points.get(j)));
      }
    }
    return greatest;
  }

  /** The narrowest caliper has one jaw along a side of the hull. */
  private static double leastWidth(List<Vector3D> hull) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < hull.size(); i++) {
      Vector3D from = hull.get(i);
      Vector3D side = hull.get((i + 1) % hull.size()).subtract(from).normalize();
      double width = 0;
      for (Vector3D point : hull) {
        double across =
            side.getX() * (point.getY() - from.getY()) - side.getY() * (point.getX() - from.getX());
        width = Math.max(width, Math.abs(across));
      }
      least = Math.min(least, width);
    }
    return least;
  }
}
