package org.fuzzyseg.prepare;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.fuzzyseg.cluster.Projections;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.feature.Projection;
import org.fuzzyseg.run.Job;

/**
 * Finds the directions that tell the classes apart, by turns of clustering and Fisher's linear
 * discriminant (Ding and Li 2007). Many features that vary together would else outvote the few that
 * matter.
 */
public final class Discriminant {
  private static final int SAMPLES = 1 << 11;
  private static final int ROUNDS = 6;
  private static final int STARTS = 4;

  /** With many features a fuzziness of 2 draws all centres together. */
  private static final double FUZZINESS = 1.2;

  /** Added to the variance within classes in every direction, as a share of its mean. */
  private static final double SHRINKAGE = 0.05;

  private Discriminant() {}

  /** At most {@code classes - 1} axes, along which each class has a deviation of about 1. */
  public static Projection of(Survey survey, int classes, Job job) {
    Samples samples = survey.samples().thinned(SAMPLES);
    Samples seen = samples;
    double[][] axes = null;
    for (int round = 0; round < ROUNDS; round++) {
      job.report("Weighing the features", (double) round / ROUNDS);
      axes =
          axes(
              samples,
              PlainFit.of(seen, Math.min(classes, seen.size()), FUZZINESS, round == 0 ? STARTS : 1)
                  .labelsOf(seen),
              classes);
      RealMatrix projection = MatrixUtils.createRealMatrix(axes);
      seen =
          Samples.of(
              Arrays.stream(samples.points()).map(projection::operate).toArray(double[][]::new));
    }
    return new Projection(axes);
  }

  private static double[][] axes(Samples samples, int[] labels, int classes) {
    int features = samples.features();
    RealMatrix within = MatrixUtils.createRealMatrix(features, features);
    for (int label : Arrays.stream(labels).distinct().toArray()) {
      Samples members = Projections.subset(samples, i -> labels[i] == label);
      within =
          within.add(
              covariance(members).scalarMultiply(members.totalWeight() / samples.totalWeight()));
    }
    RealMatrix between = covariance(samples).subtract(within);
    double floor = (SHRINKAGE * within.getTrace() + 1e-6 * between.getTrace()) / features + 1e-12;
    RealMatrix shrunk =
        within.add(MatrixUtils.createRealIdentityMatrix(features).scalarMultiply(floor));
    RealMatrix whitening = MatrixUtils.inverse(new CholeskyDecomposition(shrunk, 1, 0).getL());
    RealMatrix directions =
        new SingularValueDecomposition(whitening.multiply(between).multiply(whitening.transpose()))
            .getVT();
    return Arrays.copyOf(directions.multiply(whitening).getData(), Math.min(features, classes - 1));
  }

  private static RealMatrix covariance(Samples samples) {
    return MatrixUtils.createRealMatrix(Projections.covariance(samples));
  }
}
