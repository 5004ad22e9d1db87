package org.fuzzyseg.cluster;

import java.util.Arrays;

/** Samples laid out by feature, with the sums over them that prototypes need. Immutable. */
public final class Columns {
  private final double[][] columns;

  public Columns(Samples samples) {
    columns = new double[samples.features()][samples.size()];
    for (int i = 0; i < samples.size(); i++) {
      for (int f = 0; f < columns.length; f++) {
        columns[f][i] = samples.point(i)[f];
      }
    }
  }

  public int features() {
    return columns.length;
  }

  public int size() {
    return columns[0].length;
  }

  /** One feature of every sample. The array is shared and must not be changed. */
  public double[] column(int feature) {
    return columns[feature];
  }

  /** Sets the target to each sample's squared distance from a centre. */
  public void squaredDistances(double[] centre, double[] target) {
    squaredDistances(centre, Vectors.filled(centre.length, 1), target);
  }

  /** The same, with a factor on each feature's squared difference. */
  public void squaredDistances(double[] centre, double[] factors, double[] target) {
    Arrays.fill(target, 0);
    for (int f = 0; f < columns.length; f++) {
      addSquares(columns[f], centre[f], factors[f], target);
    }
  }

  /** Moves a centre to the mean of the samples under their pulls; it stays if nothing pulls. */
  public void moveToMean(double[] centre, double[] pulls) {
    double total = Vectors.sum(pulls);
    if (total >= Double.MIN_NORMAL) {
      Arrays.setAll(centre, f -> Vectors.dot(pulls, columns[f]) / total);
    }
  }

  /** For each feature, the sum of pull * (sample - centre)^2. */
  public double[] scatter(double[] centre, double[] pulls) {
    double[] scatter = new double[columns.length];
    Arrays.setAll(scatter, f -> scatter(centre, pulls, f, f));
    return scatter;
  }

  /** The sum of pull * (sample - centre) in one feature * (sample - centre) in another. */
  public double scatter(double[] centre, double[] pulls, int first, int second) {
    double[] a = columns[first];
    double[] b = columns[second];
    double sum = 0;
    for (int i = 0; i < pulls.length; i++) {
      sum += pulls[i] * (a[i] - centre[first]) * (b[i] - centre[second]);
    }
    return sum;
  }

  private static void addSquares(double[] column, double centre, double factor, double[] target) {
    for (int i = 0; i < target.length; i++) {
      double difference = column[i] - centre;
      target[i] += factor * difference * difference;
    }
  }
}
