package org.fuzzyseg.method.penalised;

import java.util.Arrays;
import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;

/** One iteration of the MFCM family on rows: the tuned path. */
final class MfcmStep implements DataTerm.Step {
  /** Caps a squared residual, so that a discount and its square stay finite. */
  private static final float LARGEST_RESIDUAL = 1e12f;

  private MfcmModel model;
  private final RowPool pool;
  private final float[][] pulls;
  private final float[] scratch;

  /** Made when first needed, as applying a model gathers nothing. */
  private float[][] sums;

  MfcmStep(MfcmModel model, RowPool pool) {
    this.model = model;
    this.pool = pool;
    pulls =
        model.geometry().hasKernel() ? pool.rows(model.classes()) : new float[model.classes()][0];
    scratch = pool.row();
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
  public void discount(float[][] distances, float[][] roots, int length, float[][] discounts) {
    float perScale = (float) (1 / (model.lossScale() * model.lossScale()));
    for (int k = 0; model.isRobust() && k < distances.length; k++) {
      residuals(discounts[k], roots[k], distances[k], perScale, model.loss().offset(), length);
      model.loss().toDiscounts(discounts[k], length);
    }
  }

  @Override
  public void gather(
      float[][] features, float[][] roots, float[][] discounts, float[] weights, int length) {
    Geometry geometry = model.geometry();
    for (int k = 0; k < model.classes(); k++) {
      int first = k * (features.length + 1);
      float[] total = sums()[first + features.length];
      float[] moment = sums[first];
      if (weights == null && !geometry.hasKernel() && features.length == 1) {
        gatherGrey(total, moment, roots[k], discounts[k], features[0], length);
        continue;
      }
      float[] share = shares(roots[k], discounts[k], weights, length);
      if (geometry.resistance(model.centres()[k]).isPresent()) {
        Rows.add(total, share, length);
        Rows.multiply(share, pulls[k], length);
        Rows.addProduct(moment, share, features[0], length);
      } else {
        if (geometry.hasKernel()) {
          Rows.multiply(share, pulls[k], length);
        }
        addBoth(total, moment, share, features[0], length);
      }
      for (int f = 1; f < features.length; f++) {
        Rows.addProduct(sums[first + f], share, features[f], length);
      }
    }
  }

  @Override
  public double[] drain() {
    return Arrays.stream(sums()).mapToDouble(row -> Rows.drain(row, scratch)).toArray();
  }

  private float[][] sums() {
    if (sums == null) {
      sums = pool.rows(model.classes() * (model.centres()[0].length + 1));
    }
    return sums;
  }

  /** Each point's w u^m, times its own weight. */
  private float[] shares(float[] roots, float[] discounts, float[] weights, int length) {
    discountedSquares(scratch, roots, discounts, length);
    if (weights != null) {
      Rows.multiply(scratch, weights, length);
    }
    return scratch;
  }

  private static void residuals(
      float[] target, float[] roots, float[] distances, float factor, float offset, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = offset + Math.min(roots[i] * roots[i] * distances[i] * factor, LARGEST_RESIDUAL);
    }
  }

  private static void discountedSquares(
      float[] target, float[] roots, float[] discounts, int length) {
    for (int i = 0; i < length; i++) {
      target[i] = roots[i] * roots[i] / discounts[i];
    }
  }

  /** The commonest case in one loop. */
  private static void gatherGrey(
      float[] total,
      float[] moment,
      float[] roots,
      float[] discounts,
      float[] feature,
      int length) {
    for (int i = 0; i < length; i++) {
      float share = roots[i] * roots[i] / discounts[i];
      float pull = share * feature[i];
      total[i] += share;
      moment[i] += pull;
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
