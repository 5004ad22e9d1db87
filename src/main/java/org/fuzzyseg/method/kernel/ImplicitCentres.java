package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.numeric.Vectors;

/** Centres that are means in each kernel's feature space, and need have no point in the data's. */
public final class ImplicitCentres implements KernelCentres {
  private final KernelBank bank;

  /** Indexed by kernel, class and dimension. */
  private final double[][][] centres;

  public ImplicitCentres(KernelBank bank, double[][] pulls) {
    this.bank = bank;
    centres = new double[bank.size()][][];
    for (int t = 0; t < centres.length; t++) {
      centres[t] = bank.embedding(t).means(pulls);
    }
  }

  @Override
  public void costs(double[][] factors, double[][] costs) {
    Stream.of(costs).forEach(row -> Arrays.fill(row, 0));
    for (int t = 0; t < centres.length; t++) {
      bank.embedding(t).addDistances(centres[t], gained(factors, t), costs);
    }
  }

  @Override
  public double[][] move(double[][] pulls, double[][] factors) {
    double[][] dispersions = new double[pulls.length][centres.length];
    double[] masses = Stream.of(pulls).mapToDouble(Vectors::sum).toArray();
    for (int t = 0; t < centres.length; t++) {
      double[][] means = bank.embedding(t).means(pulls);
      for (int k = 0; k < pulls.length; k++) {
        if (masses[k] < Double.MIN_NORMAL) {
          continue;
        }
        double[] centre = means[k];
        centres[t][k] = centre;
        // About a mean, the sum of squares is that of the lengths less that of the mean.
        double squares =
            Vectors.dot(pulls[k], bank.squaredLengths(t)) - masses[k] * Vectors.dot(centre, centre);
        dispersions[k][t] = bank.gain(t) * Math.max(0, squares);
      }
    }
    return dispersions;
  }

  @Override
  public double[] distancesFromMean(int kernel, double[] pulls) {
    Embedding embedding = bank.embedding(kernel);
    return Arrays.stream(embedding.distances(embedding.mean(pulls)))
        .map(distance -> bank.gain(kernel) * distance)
        .toArray();
  }

  @Override
  public Parameters parameters(double[][] factors) {
    double[][] whole = Vectors.copy(factors);
    for (double[] row : whole) {
      Arrays.setAll(row, t -> row[t] * bank.gain(t));
    }
    return KernelCosts.parameters(bank.maps(), centres, whole);
  }

  /** For each class, what one kernel's squared distance is multiplied by in all. */
  private double[] gained(double[][] factors, int kernel) {
    return Stream.of(factors).mapToDouble(row -> row[kernel] * bank.gain(kernel)).toArray();
  }
}
