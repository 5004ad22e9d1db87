package org.fuzzyseg.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionRuleTest {
  private static final double[] WEIGHTS = {1, 3};
  private static final double[][] COSTS = {{0.5, 4}, {2, 1}, {7, 0.1}};

  @ParameterizedTest
  @ValueSource(doubles = {1.1, 1.37, 1.5, 2, 3, 4.5})
  void fuzzyRuleFollowsTheTextbookFormula(double m) {
    Partition partition = Partition.blank(WEIGHTS, 3);
    double objective = PartitionRule.fuzzy(m).assign(COSTS, partition);
    double expected = 0;
    for (int k = 0; k < 3; k++) {
      for (int i = 0; i < 2; i++) {
        double sum = 0;
        for (double[] other : COSTS) {
          sum += Math.pow(COSTS[k][i] / other[i], 1 / (m - 1));
        }
        double pull = WEIGHTS[i] * Math.pow(sum, -m);
        assertThat(partition.memberships()[k][i]).isCloseTo(1 / sum, within(1e-12));
        assertThat(partition.pulls()[k][i]).isCloseTo(pull, within(1e-12));
        expected += pull * COSTS[k][i];
      }
    }
    assertThat(objective).isCloseTo(expected, within(1e-12));
  }

  @Test
  void fuzzyRuleSharesZeroCostsAndGivesAllToNegativeOnes() {
    Partition partition = Partition.blank(WEIGHTS, 3);
    PartitionRule.fuzzy(2).assign(new double[][] {{0, -1}, {0, -2}, {1, 3}}, partition);
    assertThat(partition.memberships()).isDeepEqualTo(new double[][] {{0.5, 0}, {0.5, 1}, {0, 0}});
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.5, 2, 2.7})
  void possibilisticRuleReturnsItsObjective(double m) {
    double[] radii = {0.5, 3, 2};
    Partition partition = Partition.blank(WEIGHTS, 3);
    double objective = new PossibilisticRule(m, radii).assign(COSTS, partition);
    double expected = 0;
    for (int k = 0; k < 3; k++) {
      for (int i = 0; i < 2; i++) {
        double t = partition.memberships()[k][i];
        expected += WEIGHTS[i] * (Math.pow(t, m) * COSTS[k][i] + radii[k] * Math.pow(1 - t, m));
      }
    }
    assertThat(partition.memberships()[0][0]).isEqualTo(0.5);
    assertThat(objective).isCloseTo(expected, within(1e-12));
  }

  @Test
  void entropyRuleReturnsItsObjective() {
    Partition partition = Partition.blank(WEIGHTS, 3);
    double objective = PartitionRule.entropy(0.7).assign(COSTS, partition);
    double expected = 0;
    for (int k = 0; k < 3; k++) {
      for (int i = 0; i < 2; i++) {
        double u = partition.memberships()[k][i];
        expected += WEIGHTS[i] * u * (COSTS[k][i] + 0.7 * Math.log(u));
      }
    }
    assertThat(objective).isCloseTo(expected, within(1e-12));
  }
}
