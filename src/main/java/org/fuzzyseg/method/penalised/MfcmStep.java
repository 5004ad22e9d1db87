package org.fuzzyseg.method.penalised;

import java.util.Arrays;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.RowPower;
import org.fuzzyseg.cluster.Rows;

/** One iteration of the MFCM family on rows: the tuned path. */
final class MfcmStep implements DataTerm.Step {
  private MfcmModel model;
  private final RowPower power;
  private final float[][] robustWeights;
  private final float[][] pulls;
  private final float[][] sums;
  private final float[] scratch;

  MfcmStep(MfcmModel model, int capacity) {
    this.model = model;
    int classes = model.classes();
    power = new RowPower(model.fuzziness(), capacity);
    robustWeights = new float[classes][capacity];
    pulls = new float[classes][model.geometry().hasKernel() ? capacity : 0];
    sums = new float[classes * (model.centres()[0].length + 1)][capacity];
    scratch = new float[capacity];
  }

  @Override
  public void use(DataTerm term) {
    model = (MfcmModel) term;
  }

  @Override
  public void distances(float[][] features, int length, float[][] distances) {
    for (int k = 0; k < distances.length; k++) {
      model
          .geometry()
          .measure(features, model.centres()[k], length, distances[k], pulls[k], scratch);
    }
  }

  /** The weight is taken at the residual u^(m/2) sqrt(D) (eq. 16, 33). */
  @Override
  public void reweigh(float[][] distances, float[][] previous, int length) {
    float perScale = (float) (1 / (model.lossScale() * model.lossScale()));
    for (int k = 0; model.loss() != Loss.L2 && k < distances.length; k++) {
      float[] weights = robustWeights[k];
      if (model.fuzziness() == 2) {
        scaledProduct(weights, previous[k], previous[k], distances[k], perScale, length);
      } else {
        power.apply(weights, previous[k], length);
        Rows.multiply(weights, distances[k], length);
        Rows.affine(weights, weights, perScale, 0, length);
      }
      model.loss().toWeights(weights, length);
    }
  }

  @Override
  public void combine(float[][] distances, int length, float[][] costs) {
    for (int k = 0; k < costs.length; k++) {
      if (model.loss() == Loss.L2) {
        Rows.add(costs[k], distances[k], length);
      } else {
        weigh(costs[k], distances[k], robustWeights[k], length);
      }
    }
  }

  @Override
  public void gather(float[][] features, float[][] memberships, float[] weights, int length) {
    for (int k = 0; k < memberships.length; k++) {
      float[] share = shares(k, memberships[k], weights, length);
      int first = k * (features.length + 1);
      float[] total = sums[first + features.length];
      boolean ownDivisor = model.geometry().resistance(model.centres()[k]).isPresent();
      if (ownDivisor) {
        Rows.add(total, share, length);
        Rows.multiply(share, pulls[k], length);
        Rows.addProduct(sums[first], share, features[0], length);
      } else {
        if (model.geometry().hasKernel()) {
          Rows.multiply(share, pulls[k], length);
        }
        addBoth(total, sums[first], share, features[0], length);
      }
      for (int f = 1; f < features.length; f++) {
        Rows.addProduct(sums[first + f], share, features[f], length);
      }
    }
  }

  @Override
  public double[] drain() {
    double[] totals = new double[sums.length];
    Arrays.setAll(totals, i -> Rows.drain(sums[i], scratch));
    return totals;
  }

  /** Each point's w u^m, times its own weight. */
  private float[] shares(int k, float[] memberships, float[] weights, int length) {
    if (model.loss() != Loss.L2 && model.fuzziness() == 2) {
      scaledProduct(scratch, memberships, memberships, robustWeights[k], 1, length);
    } else {
      power.apply(scratch, memberships, length);
      if (model.loss() != Loss.L2) {
        Rows.multiply(scratch, robustWeights[k], length);
      }
    }
    if (weights != null) {
      Rows.multiply(scratch, weights, length);
    }
    return scratch;
  }

  private static void scaledProduct(
      float[] target, float[] a, float[] b, float[] c, float factor, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = a[i] * b[i] * c[i] * factor;
    }
  }

  private static void weigh(float[] costs, float[] distances, float[] weights, int length) {
    for (int i = 0; i < length; i++) {
      costs[i] = weights[i] * (costs[i] + distances[i]);
    }
  }

  private static void addBoth(
      float[] total, float[] moment, float[] share, float[] feature, int length) {
    for (int i = 0; i < length; i++) {
      float weight = share[i];
      total[i] += weight;
      moment[i] += weight * feature[i];
    }
  }
}
