package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Vectors;

/** Centres that are means in each kernel's feature space, and need have no point in the data's. */
public final class ImplicitCentres implements KernelCentres {
  private final KernelBank bank;

  /** Indexed by kernel, class and dimension. */
  private final double[][][] centres;

  public ImplicitCentres(KernelBank bank, double[][] pulls) {
    this.bank = bank;
    centres = new double[bank.size()][pulls.length][];
    for (int t = 0; t < centres.length; t++) {
      Embedding embedding = bank.embedding(t);
      Arrays.setAll(centres[t], k -> embedding.mean(pulls[k]));
    }
  }

  @Override
  public void costs(double[][] factors, double[][] costs) {
    for (int k = 0; k < costs.length; k++) {
      Arrays.fill(costs[k], 0);
      for (int t = 0; t < centres.length; t++) {
        if (factors[k][t] > 0) {
          bank.embedding(t).addDistances(centres[t][k], factors[k][t] * bank.gain(t), costs[k]);
        }
      }
    }
  }

  @Override
  public double[][] move(double[][] pulls, double[][] factors) {
    double[][] dispersions = new double[pulls.length][centres.length];
    for (int k = 0; k < pulls.length; k++) {
      double mass = Vectors.sum(pulls[k]);
      for (int t = 0; t < centres.length && mass >= Double.MIN_NORMAL; t++) {
        double[] centre = bank.embedding(t).mean(pulls[k]);
        centres[t][k] = centre;
        // About a mean, the sum of squares is that of the lengths less that of the mean.
        double squares =
            Vectors.dot(pulls[k], bank.squaredLengths(t)) - mass * Vectors.dot(centre, centre);
        dispersions[k][t] = bank.gain(t) * Math.max(0, squares);
      }
    }
    return dispersions;
  }

  @Override
  public double[] distancesFromMean(int kernel, double[] pulls) {
    Embedding embedding = bank.embedding(kernel);
    double[] distances = new double[pulls.length];
    embedding.addDistances(embedding.mean(pulls), bank.gain(kernel), distances);
    return distances;
  }

  @Override
  public Parameters parameters(double[][] factors) {
    double[][] whole = new double[factors.length][centres.length];
    for (int k = 0; k < whole.length; k++) {
      double[] own = factors[k];
      Arrays.setAll(whole[k], t -> own[t] * bank.gain(t));
    }
    return KernelCosts.parameters(bank.maps(), centres, whole);
  }
}
