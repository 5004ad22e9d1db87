package org.fuzzyseg.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyseg.numeric.Order;
import org.fuzzyseg.numeric.Vectors;

/** Samples laid out by feature, with the sums over them that prototypes need. Immutable. */
public final class Columns {
  private static final double LEAST_VARIANCE_SHARE = 1e-4;

  private final double[][] columns;
  private final double[] weights;

  public Columns(Samples samples) {
    weights = samples.weights();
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

  /** The weighted variance of each feature. */
  public double[] variances() {
    double[] shares = Vectors.shares(weights);
    double[] mean = new double[features()];
    moveToMean(mean, shares);
    return scatter(mean, shares);
  }

  /** The features that are not constant; all of them if none varies. */
  public int[] varying() {
    int[] varying =
        IntStream.range(0, features())
            .filter(f -> Arrays.stream(columns[f]).anyMatch(value -> value != columns[f][0]))
            .toArray();
    return varying.length > 0 ? varying : IntStream.range(0, features()).toArray();
  }

  /**
   * For each feature, the least variance that a class should be credited with: that of rounding to
   * the feature's steps, and a small share of its whole variance. Without it a saturated or flat
   * region gives a class of no width.
   */
  public double[] varianceFloors() {
    double[] variances = variances();
    double[] floors = new double[features()];
    for (int f = 0; f < floors.length; f++) {
      double step = smallestStep(columns[f]);
      floors[f] = step > 0 ? Math.max(step * step / 12, LEAST_VARIANCE_SHARE * variances[f]) : 0;
    }
    double ofConstants = Arrays.stream(floors).filter(floor -> floor > 0).min().orElse(1);
    return Arrays.stream(floors).map(floor -> floor > 0 ? floor : ofConstants).toArray();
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

  private static double smallestStep(double[] column) {
    double[] gaps = Order.gaps(column);
    return gaps.length == 0 ? 0 : gaps[0];
  }

  /** Adds {@code factor * (column - centre)^2} to the target. */
  public static void addSquares(double[] column, double centre, double factor, double[] target) {
    for (int i = 0; i < target.length; i++) {
      double difference = column[i] - centre;
      target[i] += factor * difference * difference;
    }
  }
}
