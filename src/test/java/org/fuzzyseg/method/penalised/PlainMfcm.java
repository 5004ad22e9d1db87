package org.fuzzyseg.method.penalised;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's equations, one pixel at a time in double precision. It shares no code with the
 * product, which is tested against it.
 */
final class PlainMfcm {
  /** The choices of one model; {@code beta} is the loss scale and {@code b} the kernel's rate. */
  record Choices(
      double m, String loss, double beta, String kernel, double b, String penalty, double gamma) {}

  /** A neighbour's index and weight. */
  record Neighbour(int pixel, double weight) {}

  static final double OFFSET = 0.5;
  static final int DEGREE = 3;

  private final Choices choices;
  private final double[][] x;
  private final List<List<Neighbour>> neighbours;
  private double[][] v;
  private double[][] u;

  /** Starts from plain memberships; a pixel that takes no part has null features. */
  PlainMfcm(Choices choices, double[][] x, List<List<Neighbour>> neighbours, double[][] centres) {
    this.choices = choices;
    this.x = x;
    this.neighbours = neighbours;
    v = centres;
    u = new double[x.length][v.length];
    for (int n = 0; n < x.length; n++) {
      for (int k = 0; x[n] != null && k < v.length; k++) {
        u[n][k] = distance(x[n], v[k]);
      }
      u[n] = x[n] == null ? u[n] : memberships(u[n]);
    }
  }

  double membership(int pixel, int k) {
    return u[pixel][k];
  }

  double[][] centres() {
    return v;
  }

  void iterate(boolean weightsInCosts, boolean moveCentres) {
    double[][] w = new double[x.length][v.length];
    double[][] next = new double[x.length][v.length];
    for (int n = 0; n < x.length; n++) {
      if (x[n] == null) {
        continue;
      }
      double[] costs = new double[v.length];
      for (int k = 0; k < v.length; k++) {
        double d = distance(x[n], v[k]);
        w[n][k] = weight(Math.pow(u[n][k], choices.m / 2) * Math.sqrt(d)); // (16, 33)
        costs[k] = (weightsInCosts ? w[n][k] : 1) * (d + penalty(n, k));
      }
      next[n] = memberships(costs);
    }
    u = next;
    if (moveCentres) {
      v = IntStream.range(0, v.length).mapToObj(k -> centre(k, w)).toArray(double[][]::new);
    }
  }

  /** (20, 27, 37, 41) */
  private double[] memberships(double[] costs) {
    double[] powers =
        Arrays.stream(costs).map(c -> Math.pow(c + 1e-30, -1 / (choices.m - 1))).toArray();
    double sum = Arrays.stream(powers).sum();
    return Arrays.stream(powers).map(p -> p / sum).toArray();
  }

  /** (19, 36) */
  private double[] centre(int k, double[][] w) {
    double[] numerator = new double[v[k].length];
    double denominator = 0;
    for (int n = 0; n < x.length; n++) {
      if (x[n] != null) {
        double share = w[n][k] * Math.pow(u[n][k], choices.m);
        for (int f = 0; f < numerator.length; f++) {
          numerator[f] += share * factor(x[n], v[k]) * x[n][f];
        }
        denominator += share * factor(choices.kernel.equals("rbf") ? x[n] : v[k], v[k]);
      }
    }
    double divisor = denominator;
    return Arrays.stream(numerator).map(sum -> sum / divisor).toArray();
  }

  /** (17, 24) */
  private double penalty(int n, int k) {
    double sum = 0;
    double size = 0;
    for (Neighbour j : neighbours.get(n)) {
      size += j.weight;
      for (int l = 0; l < v.length; l++) {
        if (choices.penalty.equals("s1") && l != k) {
          sum += j.weight * Math.pow(u[j.pixel][l], choices.m);
        } else if (choices.penalty.equals("s2") && l == k) {
          sum += j.weight * Math.pow(1 - u[j.pixel][k], choices.m);
        }
      }
    }
    return choices.gamma * (choices.penalty.equals("s1") || size == 0 ? sum : sum / size);
  }

  /** (6) */
  private double distance(double[] a, double[] b) {
    return Math.max(0, kernel(a, a) + kernel(b, b) - 2 * kernel(a, b));
  }

  private double kernel(double[] a, double[] b) {
    return switch (choices.kernel) {
      case "rbf" -> Math.exp(-choices.b * (dot(a, a) + dot(b, b) - 2 * dot(a, b)));
      case "poly" -> Math.pow(choices.b * dot(a, b) + OFFSET, DEGREE);
      case "tanh" -> Math.tanh(choices.b * dot(a, b) + OFFSET);
      default -> dot(a, b);
    };
  }

  private double factor(double[] a, double[] b) {
    return switch (choices.kernel) {
      case "rbf" -> kernel(a, b);
      case "poly" -> Math.pow(choices.b * dot(a, b) + OFFSET, DEGREE - 1);
      case "tanh" -> 1 - kernel(a, b) * kernel(a, b);
      default -> 1;
    };
  }

  private double weight(double residual) {
    double r = residual / choices.beta;
    return switch (choices.loss) {
      case "l1-l2" -> 1 / Math.sqrt(1 + r * r / 2);
      case "huber" -> Math.min(1, 1 / r);
      case "geman-mcclure" -> 1 / Math.pow(1 + r * r, 2);
      case "welsch" -> Math.exp(-r * r);
      case "cauchy" -> 1 / (1 + r * r);
      case "fair" -> 1 / (1 + r);
      default -> 1;
    };
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(f -> a[f] * b[f]).sum();
  }
}
