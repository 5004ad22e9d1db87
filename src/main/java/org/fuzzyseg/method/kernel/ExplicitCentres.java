package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;

/**
 * Centres that are points of the data's space, with Gaussian kernels that each see one feature, so
 * that a squared distance is 2 (1 - K). Kernel t of feature f has index f * (kernels a feature) +
 * t.
 *
 * <p>A move is one mean-shift step (Ferreira and de Carvalho 2014, eq. 27; Wang et al. 2016, eq. 40
 * with the 1 / width^2 that it lacks). It lowers the objective without reaching its minimum.
 */
final class ExplicitCentres implements KernelCentres {
  private static final String RATES = "rates";

  private static final int SHIFTS_TO_MEAN = 30;

  /** Far from every centre K rounds to 0. This trace of the distance keeps the nearest first. */
  private static final float TIE_BREAK = 1e-6f;

  private final Columns columns;
  private final double[][] widths;
  private final int perFeature;
  private final double[][] centres;

  /** K at the present centres, indexed by class, kernel and sample. */
  private final double[][][] similarities;

  /** Starts at the means under some pulls, with widths indexed by feature and then kernel. */
  ExplicitCentres(Columns columns, double[][] widths, double[][] pulls) {
    this.columns = columns;
    this.widths = widths;
    perFeature = widths[0].length;
    centres = new double[pulls.length][columns.features()];
    similarities = new double[pulls.length][columns.features() * perFeature][columns.size()];
    for (int k = 0; k < pulls.length; k++) {
      columns.moveToMean(centres[k], pulls[k]);
      for (int t = 0; t < similarities[k].length; t++) {
        compare(t, centres[k][t / perFeature], similarities[k][t]);
      }
    }
  }

  static ComposedModel model(
      Parameters parameters, int classes, int features, MembershipRule rule) {
    double[][] centres = parameters.matrix(Centres.NAME, classes, features);
    double[][] rates = parameters.weights(RATES, features, Parameters.ANY);
    int perFeature = rates[0].length;
    double[][] factors = parameters.weights(KernelCosts.FACTORS, classes, features * perFeature);
    return ComposedModel.of(
        parameters,
        classes,
        rule,
        () -> {
          float[] row = new float[Model.ROW];
          return (rows, length, costs) -> {
            for (int k = 0; k < classes; k++) {
              Arrays.fill(costs[k], 0, length, 0);
              for (int t = 0; t < factors[k].length; t++) {
                int f = t / perFeature;
                Arrays.fill(row, 0, length, 0);
                Rows.addSquaredDifference(
                    row, rows[f], (float) centres[k][f], (float) rates[f][t % perFeature], length);
                addDistance(costs[k], row, (float) factors[k][t], length);
              }
            }
          };
        });
  }

  /** Adds factor * 2 (1 - exp(-exponent)), and overwrites the exponents. */
  static void addDistance(float[] costs, float[] exponents, float factor, int length) {
    Rows.addScaled(costs, exponents, factor * TIE_BREAK, length);
    Kernel.Gaussian.toExcess(exponents, length);
    Rows.addScaled(costs, exponents, -2 * factor, length);
  }

  @Override
  public void costs(double[][] factors, double[][] costs) {
    for (int k = 0; k < costs.length; k++) {
      Arrays.fill(costs[k], 0);
      for (int t = 0; t < factors[k].length; t++) {
        addDistances(similarities[k][t], factors[k][t], costs[k]);
      }
    }
  }

  @Override
  public double[][] move(double[][] pulls, double[][] factors) {
    double[][] dispersions = new double[pulls.length][factors[0].length];
    double[] draws = new double[columns.size()];
    for (int k = 0; k < pulls.length; k++) {
      double mass = Vectors.sum(pulls[k]);
      for (int f = 0; f < columns.features(); f++) {
        Arrays.fill(draws, 0);
        double[] shares =
            Vectors.shares(Arrays.copyOfRange(factors[k], f * perFeature, (f + 1) * perFeature));
        for (int t = 0; t < perFeature; t++) {
          double ratio = widths[f][0] / widths[f][t];
          Vectors.addScaled(draws, similarities[k][f * perFeature + t], shares[t] * ratio * ratio);
        }
        centres[k][f] = shift(f, centres[k][f], draws, pulls[k]);
        for (int t = f * perFeature; t < (f + 1) * perFeature; t++) {
          compare(t, centres[k][f], similarities[k][t]);
          dispersions[k][t] = 2 * Math.max(0, mass - Vectors.dot(pulls[k], similarities[k][t]));
        }
      }
    }
    return dispersions;
  }

  @Override
  public double[] distancesFromMean(int kernel, double[] pulls) {
    double[] similarity = Vectors.filled(pulls.length, 1);
    double centre = 0;
    for (int step = 0; step < SHIFTS_TO_MEAN; step++) {
      centre = shift(kernel / perFeature, centre, similarity, pulls);
      compare(kernel, centre, similarity);
    }
    double[] distances = new double[pulls.length];
    addDistances(similarity, 1, distances);
    return distances;
  }

  @Override
  public Parameters parameters(double[][] factors) {
    double[][] rates =
        Stream.of(widths)
            .map(row -> Arrays.stream(row).map(width -> 1 / (width * width)).toArray())
            .toArray(double[][]::new);
    return Parameters.NONE
        .with(Centres.NAME, centres)
        .with(RATES, rates)
        .with(KernelCosts.FACTORS, factors);
  }

  /** The mean under draws * pulls, or the old centre if they underflow. Overwrites the draws. */
  private double shift(int feature, double centre, double[] draws, double[] pulls) {
    Vectors.multiply(draws, pulls);
    double total = Vectors.sum(draws);
    return total >= Double.MIN_NORMAL
        ? Vectors.dot(draws, columns.column(feature)) / total
        : centre;
  }

  private void compare(int kernel, double centre, double[] similarity) {
    double[] column = columns.column(kernel / perFeature);
    double scale = 1 / widths[kernel / perFeature][kernel % perFeature];
    for (int i = 0; i < column.length; i++) {
      double gap = (column[i] - centre) * scale;
      similarity[i] = Math.exp(-gap * gap);
    }
  }

  private static void addDistances(double[] similarity, double factor, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] += 2 * factor * (1 - similarity[i]);
    }
  }
}
