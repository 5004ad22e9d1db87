package org.fuzzyseg.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartitionTest {
  /** The last two classes differ only in the first sample, by 0.4. */
  @ParameterizedTest
  @CsvSource({"19, true", "12, false"})
  void classesCoincideWhenUnderAFiftiethOfTheirWeightDiffers(double otherWeight, boolean coincide) {
    double[][] memberships = {{0.4, 0}, {0.5, 0.5}, {0.1, 0.5}};
    Partition partition = new Partition(new double[] {0.8, otherWeight}, memberships, memberships);
    assertThat(partition.hasCoincidingClasses()).isEqualTo(coincide);
  }
}
