package org.fuzzyseg.method.weighted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.testing.Equations.matrix;
import static org.fuzzyseg.testing.Equations.sum;
import static org.fuzzyseg.testing.Equations.vector;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fuzzyseg.run.Job;
import org.junit.jupiter.api.Test;

class BipartiteEmbeddingTest {
  /** Deng et al., appendix D: the axes are singular vectors of the normalised memberships. */
  @Test
  void samplesLieOnTheLeadingSingularVectors() {
    float[][] u = {
      {0.875f, 0.75f, 0.5f, 0.25f, 0.625f},
      {0.125f, 0.125f, 0.25f, 0.125f, 0.375f},
      {0, 0.125f, 0.25f, 0.625f, 0}
    };
    double[][] expected =
        new SingularValueDecomposition(
                MatrixUtils.createRealMatrix(
                    matrix(5, 3, (i, a) -> u[a][i] / Math.sqrt(sum(5, j -> u[a][j])))))
            .getUT()
            .getData();
    double[][] projection =
        BipartiteEmbedding.of(u, vector(5, i -> 1), 2, Job.serial()).projection();

    for (int axis = 0; axis < 2; axis++) {
      double[] row = projection[axis];
      double[] wanted = expected[axis];
      assertThat(vector(5, i -> Math.abs(sum(3, a -> row[a] * u[a][i]))))
          .containsExactly(vector(5, i -> Math.abs(wanted[i])), within(1e-6));
    }
  }
}
