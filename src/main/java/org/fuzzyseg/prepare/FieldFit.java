package org.fuzzyseg.prepare;

import java.util.Arrays;
import org.fuzzyseg.feature.ShadingField;
import org.fuzzyseg.numeric.Vectors;

/**
 * Fits a shading field together with the levels of the classes: values go to their nearest level,
 * and the field is the robust regression of what is left, each class weighted by its precision.
 */
final class FieldFit {
  private static final int ROUNDS = 4;

  /** The width of the Welsch weight, in deviations. */
  private static final double WELSCH = 3;

  /** No class counts as narrower than this share of the spread of all values. */
  private static final double NARROWEST = 0.02;

  private static final double LEAST_GAIN = 0.1;

  private final FieldBasis basis;
  private final double[] values;
  private final boolean gain;
  private final double narrowest;
  private double[] coefficients = new double[0];
  private double constant;
  private double[] field;
  private double entropy;

  FieldFit(FieldBasis basis, double[] values, ShadingField.Kind kind) {
    this.basis = basis;
    this.values = values;
    gain = kind == ShadingField.Kind.GAIN;
    narrowest = NARROWEST * Sorted.of(values).spread();
    constant = gain ? 1 : 0;
    field = Vectors.filled(values.length, constant);
  }

  /**
   * Fits the field, raising its degree step by step.
   *
   * @param strong whether to begin from local slopes, for shading that mixes up the classes
   */
  FieldFit run(boolean strong) {
    for (int round = 0; strong && narrowest > 0 && round < 2 * ROUNDS; round++) {
      followSlopes(basis.terms(ShadingField.DEGREE));
    }
    for (int degree = strong ? ShadingField.DEGREE - 1 : 0;
        narrowest > 0 && degree < ShadingField.DEGREE;
        degree++) {
      double[] levels = Levels.of(corrected());
      for (int round = 0; round < ROUNDS; round++) {
        followClasses(basis.terms(degree + 1), levels);
      }
    }
    // A gain that merely shrinks the values has sharpened nothing.
    entropy =
        Sorted.of(corrected()).entropy()
            + (gain ? Arrays.stream(field).map(Math::log).average().orElseThrow() : 0);
    return this;
  }

  /** That of the corrected values; the lower, the narrower the classes. */
  double entropy() {
    return entropy;
  }

  ShadingField field() {
    return new ShadingField(
        gain ? ShadingField.Kind.GAIN : ShadingField.Kind.OFFSET,
        field[Vectors.lowest(field)],
        field[Vectors.highest(field)],
        basis.expand(constant, coefficients));
  }

  double[] corrected() {
    double[] corrected = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      corrected[i] = gain ? values[i] / field[i] : values[i] - field[i];
    }
    return corrected;
  }

  /** Places that lie close mostly share a class, whichever it is; the other pairs are outliers. */
  private void followSlopes(double[][] terms) {
    double[] corrected = corrected();
    double[] steps = new double[values.length];
    double[] levers = new double[values.length];
    double[] sizes = new double[values.length];
    double[][] columns = new double[terms.length][values.length];
    for (int i = 0; i < values.length; i++) {
      int other = basis.partner(i);
      steps[i] = corrected[i] - corrected[other];
      sizes[i] = Math.abs(steps[i]);
      levers[i] = gain ? (corrected[i] + corrected[other]) / 2 : 1;
      for (int t = 0; t < terms.length; t++) {
        columns[t][i] =
            gain
                ? terms[t][i] / field[i] - terms[t][other] / field[other]
                : terms[t][i] - terms[t][other];
      }
    }
    move(columns, steps, levers, Vectors.filled(values.length, deviation(sizes)));
  }

  private void followClasses(double[][] terms, double[] levels) {
    double[] corrected = corrected();
    int[] classes = new int[values.length];
    Arrays.setAll(classes, i -> Levels.nearest(levels, corrected[i]));
    double[] residuals = new double[values.length];
    double[] levers = new double[values.length];
    double[] deviations = new double[values.length];
    double[][] columns = new double[terms.length][values.length];
    for (int k = 0; k < levels.length; k++) {
      int[] members = membersOf(classes, k);
      if (members.length == 0) {
        continue;
      }
      double[] own = new double[members.length];
      Arrays.setAll(own, m -> corrected[members[m]]);
      double level = Sorted.of(own).median();
      Arrays.setAll(own, m -> Math.abs(own[m] - level));
      double deviation = deviation(own);
      levels[k] = level;
      for (int i : members) {
        residuals[i] = corrected[i] - level;
        levers[i] = gain ? level : 1;
        deviations[i] = deviation;
      }
      for (int t = 0; t < terms.length; t++) {
        centre(terms[t], members, columns[t]);
      }
    }
    move(columns, residuals, levers, deviations);
  }

  private static int[] membersOf(int[] classes, int k) {
    int[] members = new int[classes.length];
    int count = 0;
    for (int i = 0; i < classes.length; i++) {
      if (classes[i] == k) {
        members[count++] = i;
      }
    }
    return Arrays.copyOf(members, count);
  }

  /** Only variation within a class says anything: its level takes up the rest. */
  private void centre(double[] term, int[] members, double[] column) {
    double sum = 0;
    for (int i : members) {
      column[i] = gain ? term[i] / field[i] : term[i];
      sum += column[i];
    }
    for (int i : members) {
      column[i] -= sum / members.length;
    }
  }

  private double deviation(double[] sizes) {
    return Math.max(narrowest, 1.4826 * Sorted.of(sizes).median());
  }

  /** One Gauss-Newton step: a change of the field moves each residual by its lever times that. */
  private void move(double[][] columns, double[] residuals, double[] levers, double[] deviations) {
    double[] weights = new double[values.length];
    double[] targets = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      double distance = residuals[i] / (WELSCH * deviations[i]);
      double precision = levers[i] / deviations[i];
      weights[i] = Math.exp(-distance * distance) * precision * precision;
      targets[i] = weights[i] > 0 ? residuals[i] / levers[i] : 0;
    }
    double[] moved = Arrays.copyOf(coefficients, columns.length);
    Vectors.addScaled(moved, FieldBasis.solve(columns, weights, targets), 1);
    double[] next = basis.evaluate(moved);
    double offset = (gain ? 1 : 0) - Vectors.sum(next) / next.length;
    for (int i = 0; i < next.length; i++) {
      next[i] = gain ? Math.max(LEAST_GAIN, next[i] + offset) : next[i] + offset;
    }
    coefficients = moved;
    constant = offset;
    field = next;
  }
}
