package org.fuzzyseg.method.stroke;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;

/**
 * How like a pixel is to each of a few landmarks: 1 / (1 + d), for a weighted city-block distance
 * d. It is a mixture of Laplacian kernels, and so positive definite, but needs no exponential.
 *
 * @param landmarks indexed by landmark and feature
 * @param weights what a unit of each feature adds to the distance; 0 leaves it out
 */
record LandmarkKernel(double[][] landmarks, double[] weights) {
  /** The features that one pass over a row takes; with four, the JIT no longer vectorises it. */
  private static final int PER_PASS = 2;

  int size() {
    return landmarks.length;
  }

  static double distance(double[] a, double[] b, double[] weights) {
    double sum = 0;
    for (int f = 0; f < weights.length; f++) {
      sum += weights[f] * Math.abs(a[f] - b[f]);
    }
    return sum;
  }

  /** The likenesses of some points, indexed by point and then by landmark. */
  double[][] of(double[][] points) {
    Sweeper sweeper = new Sweeper();
    Model.Scorer scorer =
        (features, length, values) ->
            sweeper.sweep(features, length, (row, j) -> Rows.copy(values[j], row, length));
    float[][] planar = scorer.scoreAll(Samples.of(points).planar(), size());
    double[][] likenesses = new double[points.length][size()];
    for (int j = 0; j < size(); j++) {
      for (int i = 0; i < points.length; i++) {
        likenesses[i][j] = planar[j][i];
      }
    }
    return likenesses;
  }

  /** One thread's scratch rows. */
  final class Sweeper {
    private final int[] used =
        IntStream.range(0, weights.length).filter(f -> weights[f] > 0).toArray();
    private final int padded = used.length + Math.floorMod(-used.length, PER_PASS);
    private final RowPool pool = new RowPool(Model.ROW, padded + 1);
    private final float[][] scaled = pool.rows(padded);
    private final float[] likeness = pool.row();
    private final float[][] centres = new float[size()][padded];

    Sweeper() {
      for (int j = 0; j < centres.length; j++) {
        for (int f = 0; f < used.length; f++) {
          centres[j][f] = (float) landmarks[j][used[f]] * (float) weights[used[f]];
        }
      }
    }

    /** Hands over the row of likenesses to each landmark in turn, with that landmark's index. */
    void sweep(float[][] features, int length, ObjIntConsumer<float[]> receiver) {
      for (int f = 0; f < used.length; f++) {
        Rows.affine(scaled[f], features[used[f]], (float) weights[used[f]], 0, length);
      }
      for (int j = 0; j < centres.length; j++) {
        Arrays.fill(likeness, 0, length, 0);
        for (int f = 0; f < padded; f += PER_PASS) {
          addDistances(likeness, scaled, centres[j], f, length);
        }
        Rows.invert(likeness, 1, length);
        receiver.accept(likeness, j);
      }
    }
  }

  private static void addDistances(
      float[] sums, float[][] rows, float[] centre, int first, int length) {
    float[] a = rows[first];
    float[] b = rows[first + 1];

    float p = centre[first];
    float q = centre[first + 1];

    for (int i = 0; i < length; i++) {
      sums[i] += Math.abs(a[i] - p) + Math.abs(b[i] - q);
    }
  }
}
