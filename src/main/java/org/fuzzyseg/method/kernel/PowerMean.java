package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.run.FuzzySegException;

/**
 * The sum of each sample's power mean of costs, with an exponent s that falls as the fit goes on
 * (Chen et al. 2026, eqs. 1 and 4). It is fuzzy c-means with fuzziness 1 - 1/s, times c^(-1/s).
 */
final class PowerMean implements PartitionRule {
  /** Here memberships are as good as hard. */
  static final double LOWEST = -100;

  private static final String NAME = "power";

  private final double annealing;
  private final int period;
  private double power;
  private int assignments;

  /** Multiplies the power by {@code annealing} once in {@code period} iterations. */
  PowerMean(double power, double annealing, int period) {
    this.power = power;
    this.annealing = annealing;
    this.period = period;
  }

  /** The rule for the power at which a fit ended. */
  static MembershipRule ruleIn(Parameters parameters) {
    double power = parameters.scalar(NAME);
    if (power >= 0) {
      throw new FuzzySegException("its parameter '" + NAME + "' is not negative");
    }
    return new MembershipRule.Power(1 - 1 / power);
  }

  @Override
  public double assign(double[][] costs, Partition partition) {
    if (assignments > 0 && assignments % period == 0) {
      power = Math.max(power * annealing, LOWEST);
    }
    assignments++;
    double objective = PartitionRule.fuzzy(1 - 1 / power).assign(costs, partition);
    double factor = Math.pow(costs.length, -1 / power);
    for (double[] pulls : partition.pulls()) {
      Arrays.setAll(pulls, i -> factor * pulls[i]);
    }
    return factor * objective;
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE.with(NAME, power);
  }
}
