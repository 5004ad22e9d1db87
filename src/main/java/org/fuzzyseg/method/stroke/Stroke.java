package org.fuzzyseg.method.stroke;

import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.cluster.Samples;

/**
 * Some pixels of one connected mark. They resemble one another far more than they do the rest of
 * their class, so a model is only ever tested on whole strokes.
 *
 * @param id tells the caller which stroke is meant
 * @param label its class, counted from 0
 * @param points the features of the pixels
 * @param weight how much it counts beside the other strokes of its class
 */
public record Stroke(int id, int label, double[][] points, double weight) {
  /** The pixels of all strokes in order. Each class weighs the same, and all together weigh 1. */
  static Samples balanced(List<Stroke> strokes) {
    double[] shares = shares(strokes);
    double[][] points =
        strokes.stream().flatMap(stroke -> Arrays.stream(stroke.points)).toArray(double[][]::new);
    double[] weights = new double[points.length];
    int next = 0;
    for (int s = 0; s < shares.length; s++) {
      int size = strokes.get(s).points.length;
      Arrays.fill(weights, next, next + size, shares[s] / size);
      next += size;
    }
    return new Samples(points, weights);
  }

  /** The weight of each stroke when each class weighs the same, and all together weigh 1. */
  static double[] shares(List<Stroke> strokes) {
    double[] totals = new double[classes(strokes)];
    strokes.forEach(stroke -> totals[stroke.label] += stroke.weight);
    long marked = Arrays.stream(totals).filter(total -> total > 0).count();
    return strokes.stream()
        .mapToDouble(stroke -> stroke.weight / totals[stroke.label] / marked)
        .toArray();
  }

  static int classes(List<Stroke> strokes) {
    return strokes.stream().mapToInt(Stroke::label).max().orElseThrow() + 1;
  }

  static List<Stroke> ofClass(List<Stroke> strokes, int label) {
    return strokes.stream().filter(stroke -> stroke.label == label).toList();
  }

  public Stroke withLabel(int other) {
    return new Stroke(id, other, points, weight);
  }
}
