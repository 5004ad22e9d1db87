package org.fuzzyseg.object.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/**
 * The perimeter or surface, holes included, by Crofton's formula: from how often lines in 4 or 13
 * directions enter the object. Unlike a count of pixel sides, it is right for discs and balls.
 */
final class Perimeter implements Measurement {
  private static final int SAMPLED_DIRECTIONS = 7200;

  private final Ruler ruler;
  private final List<int[]> steps = new ArrayList<>();

  /** The boundary that one entry along each step stands for. */
  private final double[] weights;

  Perimeter(Ruler ruler) {
    this.ruler = ruler;
    for (int cell = 14; cell < (ruler.isVolume() ? 27 : 18); cell++) {
      steps.add(new int[] {cell % 3 - 1, cell / 3 % 3 - 1, cell / 9 - 1});
    }
    weights = new double[steps.size()];
    double boundaryPerShadow = ruler.isVolume() ? 4 : Math.PI;
    for (int sample = 0; sample < SAMPLED_DIRECTIONS; sample++) {
      int step = nearestStep(direction((sample + 0.5) / SAMPLED_DIRECTIONS, sample));
      weights[step] +=
          boundaryPerShadow * ruler.pixelSize() / length(steps.get(step)) / SAMPLED_DIRECTIONS;
    }
  }

  @Override
  public void measure(Particle object, ObjDoubleConsumer<String> row) {
    Body body = object.body();
    double boundary = 0;
    for (int step = 0; step < weights.length; step++) {
      boundary += weights[step] * (body.pixels() - overlap(body, steps.get(step)));
    }
    double least = Math.PI * Math.pow(ruler.diameterOf(body.pixels()), ruler.dimensions() - 1);
    double ratio = Math.min(1, least / boundary);
    row.accept(ruler.isVolume() ? "surface" : "perimeter", boundary);
    row.accept(
        ruler.isVolume() ? "sphericity" : "circularity", ruler.isVolume() ? ratio : ratio * ratio);
  }

  /** The pixels that a body shares with itself when moved by a step. */
  private static long overlap(Body body, int[] step) {
    long shared = 0;
    int moved = 0;
    int still = 0;
    while (moved < body.runs() && still < body.runs()) {
      int order = body.z(moved) + step[2] - body.z(still);
      order = order != 0 ? order : body.y(moved) + step[1] - body.y(still);
      if (order == 0) {
        int end = Math.min(body.end(moved) + step[0], body.end(still));
        shared += Math.max(0, end - Math.max(body.start(moved) + step[0], body.start(still)));
        order = body.end(moved) + step[0] - body.end(still);
      }
      if (order < 0) {
        moved++;
      } else {
        still++;
      }
    }
    return shared;
  }

  /** Unit vectors spread evenly over half a circle, or on a golden spiral over half a sphere. */
  private double[] direction(double fraction, int sample) {
    double height = ruler.isVolume() ? fraction : 0;
    double turn = Math.PI * (ruler.isVolume() ? sample * (3 - Math.sqrt(5)) : fraction);
    double across = Math.sqrt(1 - height * height);
    return new double[] {across * Math.cos(turn), across * Math.sin(turn), height};
  }

  private int nearestStep(double[] direction) {
    int nearest = 0;
    double greatest = 0;
    for (int index = 0; index < steps.size(); index++) {
      double cosine = 0;
      for (int axis = 0; axis < direction.length; axis++) {
        cosine += direction[axis] * steps.get(index)[axis] * ruler.step(axis);
      }
      cosine = Math.abs(cosine) / length(steps.get(index));
      if (cosine > greatest) {
        greatest = cosine;
        nearest = index;
      }
    }
    return nearest;
  }

  private double length(int[] step) {
    double squares = 0;
    for (int axis = 0; axis < step.length; axis++) {
      squares += Math.pow(step[axis] * ruler.step(axis), 2);
    }
    return Math.sqrt(squares);
  }
}
