package org.fuzzyseg.method.bayesian;

import java.util.Arrays;
import java.util.function.Supplier;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;

/**
 * One point's part of the objective (eq. 12): the sum of u^m * distance - 2 (alpha - 1) ln u.
 *
 * @param concentration of the Dirichlet prior on the memberships (alpha)
 */
record MembershipPosterior(double fuzziness, double concentration) {
  /** Below a concentration of 1 the objective would fall without end as a membership vanishes. */
  private static final double LEAST = 1e-12;

  private static final int NEWTON_STEPS = 60;
  private static final double SETTLED = 1e-5;

  /** Replaces each u by u^m. */
  void raise(double[] memberships) {
    for (int k = 0; k < memberships.length; k++) {
      memberships[k] = power(memberships[k]);
    }
  }

  private double power(double membership) {
    return fuzziness == 2 ? membership * membership : Math.pow(membership, fuzziness);
  }

  /** The part of the objective that comes from the prior. */
  double penalty(double[] memberships) {
    double sum = 0;
    if (concentration != 1) {
      for (double membership : memberships) {
        sum += Math.log(Math.max(membership, LEAST));
      }
    }
    return -2 * (concentration - 1) * sum;
  }

  /** The model that gives any point its likeliest memberships. */
  Model model(Parameters parameters, int classes, int features) {
    if (concentration <= 1) {
      boolean fuzzy = concentration == 1 && fuzziness > 1;
      return Posterior.model(
          parameters,
          classes,
          features,
          fuzzy ? new MembershipRule.Power(fuzziness) : new MembershipRule.Crisp());
    }
    // Costs of -ln u give back u under a softmax.
    MembershipRule rule = new MembershipRule.Softmax(1);
    Model.Scorer distances = Posterior.model(parameters, classes, features, rule).costs();
    double unit = Posterior.unit(parameters, features);
    Supplier<Model.Scorer> scorers =
        () -> {
          double[] point = new double[classes];
          Solver solver = new Solver(this, classes);
          return (rows, length, costs) -> {
            distances.score(rows, length, costs);
            for (int i = 0; i < length; i++) {
              for (int k = 0; k < classes; k++) {
                point[k] = costs[k][i] / unit;
              }
              double[] memberships = solver.solve(point);
              for (int k = 0; k < classes; k++) {
                costs[k][i] = (float) -Math.log(memberships[k]);
              }
            }
          };
        };
    return ComposedModel.of(parameters, classes, rule, scorers);
  }

  /** Newton's method on the simplex, for the convex case: alpha above 1 and m of 1 or more. */
  private static final class Solver {
    private final MembershipPosterior posterior;
    private final double[] memberships;
    private final double[] slopes;
    private final double[] curvatures;

    Solver(MembershipPosterior posterior, int classes) {
      this.posterior = posterior;
      memberships = new double[classes];
      slopes = new double[classes];
      curvatures = new double[classes];
    }

    double[] solve(double[] distances) {
      Arrays.fill(memberships, 1.0 / memberships.length);
      int steps = 0;
      while (step(distances) > SETTLED && steps < NEWTON_STEPS) {
        steps++;
      }
      return memberships;
    }

    /** Returns the largest relative change that the full step asks for. */
    private double step(double[] distances) {
      double m = posterior.fuzziness;
      double barrier = 2 * (posterior.concentration - 1);
      double weightedSlopes = 0;
      double weights = 0;
      for (int k = 0; k < memberships.length; k++) {
        double u = memberships[k];
        double pull = m * posterior.power(u) * distances[k];
        slopes[k] = (pull - barrier) / u;
        curvatures[k] = ((m - 1) * pull + barrier) / (u * u);
        weightedSlopes += slopes[k] / curvatures[k];
        weights += 1 / curvatures[k];
      }
      double level = weightedSlopes / weights;
      double largest = 0;
      double length = 1;
      for (int k = 0; k < memberships.length; k++) {
        double relative = (level - slopes[k]) / (curvatures[k] * memberships[k]);
        largest = Math.max(largest, Math.abs(relative));
        length = relative < -0.9 ? Math.min(length, -0.9 / relative) : length; // stay positive
      }
      for (int k = 0; k < memberships.length; k++) {
        memberships[k] += length * (level - slopes[k]) / curvatures[k];
      }
      return largest;
    }
  }
}
