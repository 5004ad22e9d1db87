package org.fuzzyseg.cluster;

import org.fuzzyseg.numeric.Vectors;

/**
 * One half of an {@link Alternation}: how costs give memberships. It is the counterpart, in double
 * precision, of the {@link MembershipRule} by which a fitted model labels pixels.
 */
@FunctionalInterface
public interface PartitionRule {
  /**
   * Overwrites the memberships and pulls of a partition.
   *
   * @param costs indexed by class, then sample; they must be left as they are
   * @return the objective, but for {@link Prototypes#penalty}
   */
  double assign(double[][] costs, Partition partition);

  /** What the rule has learned or been given that a model needs. */
  default Parameters parameters() {
    return Parameters.NONE;
  }

  /**
   * Fuzzy c-means: minimises the sum of membership^m * cost. A sample whose lowest cost is zero or
   * less goes wholly to the classes of that cost; an infinite cost gives no membership.
   */
  static PartitionRule fuzzy(double fuzziness) {
    return new FuzzyRule(fuzziness);
  }

  /** K-means: the first class of lowest cost takes the sample. */
  static PartitionRule crisp() {
    return (costs, partition) -> {
      double objective = 0;
      for (int i = 0; i < partition.size(); i++) {
        int best = 0;
        for (int k = 0; k < costs.length; k++) {
          best = costs[k][i] < costs[best][i] ? k : best;
          partition.memberships()[k][i] = 0;
          partition.pulls()[k][i] = 0;
        }
        partition.memberships()[best][i] = 1;
        partition.pulls()[best][i] = partition.weights()[i];
        objective += partition.weights()[i] * costs[best][i];
      }
      return objective;
    };
  }

  /** Mixtures: minimises the sum of u * cost + temperature * u ln u. */
  static PartitionRule entropy(double temperature) {
    return (costs, partition) -> {
      double[][] memberships = partition.memberships();
      double[] weights = partition.weights();
      double[] lowest = Vectors.minimum(costs);
      for (int k = 0; k < costs.length; k++) {
        for (int i = 0; i < lowest.length; i++) {
          memberships[k][i] = Math.exp((lowest[i] - costs[k][i]) / temperature);
        }
      }
      double[] total = Vectors.total(memberships);
      double objective = 0;
      for (int i = 0; i < lowest.length; i++) {
        for (int k = 0; k < costs.length; k++) {
          memberships[k][i] /= total[i];
          partition.pulls()[k][i] = weights[i] * memberships[k][i];
        }
        objective += weights[i] * (lowest[i] - temperature * Math.log(total[i]));
      }
      return objective;
    };
  }
}
