package org.fuzzyseg.method.classical;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.numeric.Vectors;

/** The centres and covariances of the classes during one start. */
final class Ellipsoids {
  /** The freedom that covariances have. */
  enum Shape {
    FULL,
    DIAGONAL,
    SHARED
  }

  /** The covariances are stored one below the other. */
  private static final String COVARIANCES = "covariances";

  private final Columns columns;
  private final double[] floors;
  private final Shape shape;
  private final Ellipsoid[] ellipsoids;

  /** Fits the ellipsoids to a first partition. */
  Ellipsoids(Columns columns, Shape shape, Alternation first) {
    this.columns = columns;
    this.floors = columns.varianceFloors();
    this.shape = shape;
    double[][] centres = Centres.in(first.parameters());
    ellipsoids = new Ellipsoid[centres.length];
    fit(centres, first.partition().pulls());
  }

  static List<Ellipsoid> in(Parameters parameters, int classes, int features) {
    double[][] centres = parameters.matrix(Centres.NAME, classes, features);
    double[][] rows = parameters.matrix(COVARIANCES, classes * features, features);
    return IntStream.range(0, classes)
        .mapToObj(
            k ->
                new Ellipsoid(
                    centres[k], Arrays.copyOfRange(rows, k * features, (k + 1) * features)))
        .toList();
  }

  /** A model whose costs are factor * squared Mahalanobis distance + offset. */
  static ComposedModel model(
      Parameters parameters,
      List<Ellipsoid> ellipsoids,
      double[] factors,
      double[] offsets,
      MembershipRule rule) {
    return ComposedModel.of(
        parameters,
        ellipsoids.size(),
        rule,
        () -> {
          float[] axis = new float[Model.ROW];
          return (features, length, costs) -> {
            for (int k = 0; k < factors.length; k++) {
              ellipsoids
                  .get(k)
                  .distances(
                      features, length, (float) factors[k], (float) offsets[k], costs[k], axis);
            }
          };
        });
  }

  Ellipsoid get(int classIndex) {
    return ellipsoids[classIndex];
  }

  void update(Partition partition) {
    fit(Vectors.copy(centres()), partition.pulls());
  }

  Parameters parameters() {
    double[][] rows =
        Stream.of(ellipsoids).flatMap(e -> Stream.of(e.covariance())).toArray(double[][]::new);
    return Parameters.NONE.with(Centres.NAME, centres()).with(COVARIANCES, rows);
  }

  private double[][] centres() {
    return Stream.of(ellipsoids).map(Ellipsoid::centre).toArray(double[][]::new);
  }

  private void fit(double[][] centres, double[][] pulls) {
    for (int k = 0; k < centres.length; k++) {
      columns.moveToMean(centres[k], pulls[k]);
    }
    int[] all = IntStream.range(0, centres.length).toArray();
    double[][] pooled = shape == Shape.SHARED ? covariance(centres, pulls, all) : null;
    Arrays.setAll(
        ellipsoids,
        k -> new Ellipsoid(centres[k], pooled != null ? pooled : covariance(centres, pulls, k)));
  }

  /** The pooled covariance of some classes, worked out in units of the floors. */
  private double[][] covariance(double[][] centres, double[][] pulls, int... classes) {
    double mass =
        Math.max(IntStream.of(classes).mapToDouble(k -> Vectors.sum(pulls[k])).sum(), 1e-100);
    double[][] relative = new double[floors.length][floors.length];
    for (int a = 0; a < floors.length; a++) {
      for (int b = shape == Shape.DIAGONAL ? a : 0; b <= a; b++) {
        for (int k : classes) {
          relative[a][b] += columns.scatter(centres[k], pulls[k], a, b) / mass / unit(a, b);
        }
        relative[b][a] = relative[a][b];
      }
    }
    raiseEigenvaluesToOne(relative);
    for (int a = 0; a < floors.length; a++) {
      for (int b = 0; b < floors.length; b++) {
        relative[a][b] *= unit(a, b);
      }
    }
    return relative;
  }

  private double unit(int first, int second) {
    return Math.sqrt(floors[first] * floors[second]);
  }

  /** This gives the likeliest covariance above the floor, so the likelihood still only rises. */
  private static void raiseEigenvaluesToOne(double[][] matrix) {
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(matrix));
    for (int e = 0; e < matrix.length; e++) {
      double lack = Math.max(0, 1 - eigen.getRealEigenvalue(e));
      double[] axis = eigen.getEigenvector(e).toArray();
      for (int a = 0; a < matrix.length; a++) {
        for (int b = 0; b < matrix.length; b++) {
          matrix[a][b] += lack * (axis[a] * axis[b]);
        }
      }
    }
  }
}
