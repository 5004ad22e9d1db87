package org.fuzzyseg.method.weighted;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;

/**
 * The spectral embedding of a graph that joins samples to the centres of several clusterings by
 * their memberships. Only a matrix of centres by centres is ever built.
 *
 * @param projection turns a sample's memberships into its coordinates; by axis, then centre
 * @param centres the coordinates of each centre, at unit length
 */
record BipartiteEmbedding(double[][] projection, double[][] centres) {
  /** Axes with a smaller share of the first eigenvalue hold only rounding errors. */
  private static final double LEAST_EIGENVALUE = 1e-9;

  /** Embeds memberships, indexed by centre and then sample, whose sums by sample are all equal. */
  static BipartiteEmbedding of(float[][] memberships, double[] weights, int axes, Job job) {
    int count = memberships.length;
    double[][] graph = new double[count][count];
    for (int a = 0; a < count; a++) {
      job.checkCancelled();
      for (int b = 0; b <= a; b++) {
        graph[a][b] = overlap(memberships[a], memberships[b], weights);
        graph[b][a] = graph[a][b];
      }
    }
    double[] scales =
        Arrays.stream(Vectors.total(graph))
            .map(sum -> sum > 1e-12 ? 1 / Math.sqrt(sum) : 0)
            .toArray();
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        graph[a][b] *= scales[a] * scales[b];
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(graph));
    double[][] projection = new double[axes][count];
    double[][] centres = new double[count][axes];
    for (int axis = 0; axis < axes && eigen.getRealEigenvalue(axis) > LEAST_EIGENVALUE; axis++) {
      double[] vector = eigen.getEigenvector(axis).toArray();
      for (int a = 0; a < count; a++) {
        centres[a][axis] = vector[a];
        projection[axis][a] = vector[a] * scales[a] / Math.sqrt(eigen.getRealEigenvalue(axis));
      }
    }
    for (double[] centre : centres) {
      double length = Math.sqrt(Vectors.dot(centre, centre));
      Arrays.setAll(centre, axis -> length > 0 ? centre[axis] / length : 0);
    }
    return new BipartiteEmbedding(projection, centres);
  }

  /** Gives the coordinates of pixels, at unit length, from the models of the clusterings. */
  static Model.Scorer scorer(List<Model> members, double[][] projection) {
    List<Model.Scorer> scorers = members.stream().map(Model::costs).toList();
    MembershipRule.Converter converter = members.get(0).rule().converter();
    float[][] memberships = new float[members.get(0).classes()][Model.ROW];
    float[] inverseLength = new float[Model.ROW];
    return (features, length, coordinates) -> {
      for (float[] axis : coordinates) {
        Arrays.fill(axis, 0, length, 0);
      }
      int centre = 0;
      for (Model.Scorer scorer : scorers) {
        scorer.score(features, length, memberships);
        converter.toMemberships(memberships, length);
        for (float[] row : memberships) {
          for (int axis = 0; axis < projection.length; axis++) {
            Rows.addScaled(coordinates[axis], row, (float) projection[axis][centre], length);
          }
          centre++;
        }
      }
      Rows.squaredDistance(inverseLength, coordinates, new double[projection.length], length);
      Rows.sqrt(inverseLength, length);
      Rows.invert(inverseLength, 1e-20f, length);
      for (float[] axis : coordinates) {
        Rows.multiply(axis, inverseLength, length);
      }
    };
  }

  private static double overlap(float[] first, float[] second, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * first[i] * second[i];
    }
    return sum;
  }
}
