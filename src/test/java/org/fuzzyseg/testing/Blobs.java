package org.fuzzyseg.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fuzzyseg.cluster.Samples;

/** Seeded Gaussian classes in two features, added one by one. */
public final class Blobs {
  private final Random random;
  private final List<double[]> points = new ArrayList<>();
  private final List<Integer> truth = new ArrayList<>();
  private int classes;

  public Blobs(long seed) {
    random = new Random(seed);
  }

  public Blobs round(int count, double x, double y, double variance) {
    return add(count, x, y, variance, variance, 0);
  }

  public Blobs add(
      int count, double x, double y, double varianceX, double varianceY, double covariance) {
    double slope = covariance / varianceX;
    for (int i = 0; i < count; i++) {
      double dx = Math.sqrt(varianceX) * random.nextGaussian();
      double dy = slope * dx + Math.sqrt(varianceY - slope * covariance) * random.nextGaussian();
      points.add(new double[] {x + dx, y + dy});
      truth.add(classes);
    }
    classes++;
    return this;
  }

  /** A class along an arc of a circle, from one angle to another, with noise on both features. */
  public Blobs arc(
      int count, double x, double y, double radius, double from, double to, double noise) {
    for (int i = 0; i < count; i++) {
      double angle = from + (to - from) * i / count;
      points.add(
          new double[] {
            x + radius * Math.cos(angle) + noise * random.nextGaussian(),
            y + radius * Math.sin(angle) + noise * random.nextGaussian()
          });
      truth.add(classes);
    }
    classes++;
    return this;
  }

  public double[][] points() {
    return points.toArray(double[][]::new);
  }

  public Samples samples() {
    return Samples.of(points());
  }

  public int[] truth() {
    return truth.stream().mapToInt(k -> k).toArray();
  }
}
