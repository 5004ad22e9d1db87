package org.fuzzyseg.method.kernel;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;

/**
 * The rank-one kernel (x.direction) (y.direction), which sees the data along one direction.
 *
 * @param direction in the coordinates of the frame
 */
public record DirectionKernel(Frame frame, double[] direction, Embedding embedding)
    implements FeatureMap {
  static final String DIRECTION = "direction";

  /** Components with less than this share of the first one's variance are rounding. */
  private static final double LEAST_VARIANCE = 1e-9;

  /** The first principal components of the samples; none if the samples are all alike. */
  public static List<DirectionKernel> principal(Frame frame, Samples samples, int most) {
    Samples local = new Samples(frame.locate(samples), samples.weights());
    Columns columns = new Columns(local);
    double[] mean = local.mean();
    double[] shares = Vectors.shares(samples.weights());
    int size = frame.dimensions();
    double[][] covariance = new double[size][size];
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        covariance[a][b] = columns.scatter(mean, shares, a, b);
        covariance[b][a] = covariance[a][b];
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(covariance));
    return IntStream.range(0, Math.min(most, size))
        .filter(j -> eigen.getRealEigenvalue(j) > LEAST_VARIANCE * eigen.getRealEigenvalue(0))
        .mapToObj(j -> along(eigen.getEigenvector(j).toArray(), frame, local))
        .toList();
  }

  /** The costs that {@link #parameters} describe. */
  static Term term(Parameters parameters, String suffix, double[] factors, int dimensions) {
    int classes = factors.length;
    double[] direction = parameters.vector(DIRECTION + suffix, dimensions);
    double[][] centres = parameters.matrix(Centres.NAME + suffix, classes, 1);

    return (costs, local, length, scratch) -> {
      project(local, direction, length, scratch[0]);
      for (int k = 0; k < classes; k++) {
        Rows.addSquaredDifference(
            costs[k], scratch[0], (float) centres[k][0], (float) factors[k], length);
      }
    };
  }

  /** Sets the target to each point's inner product with a direction. */
  static void project(float[][] local, double[] direction, int length, float[] target) {
    Rows.affine(target, local[0], (float) direction[0], 0, length);
    for (int j = 1; j < direction.length; j++) {
      Rows.addScaled(target, local[j], (float) direction[j], length);
    }
  }

  @Override
  public Parameters parameters(String suffix, double[][] centres) {
    return Parameters.NONE.with(DIRECTION + suffix, direction).with(Centres.NAME + suffix, centres);
  }

  private static DirectionKernel along(double[] direction, Frame frame, Samples local) {
    double[] coordinates =
        Stream.of(local.points()).mapToDouble(point -> Vectors.dot(point, direction)).toArray();
    return new DirectionKernel(
        frame, direction, new Embedding(new double[][] {coordinates}, new double[local.size()]));
  }
}
