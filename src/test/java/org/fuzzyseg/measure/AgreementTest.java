package org.fuzzyseg.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AgreementTest {
  /** Figure 16.4 of Manning, Raghavan and Schuetze, Introduction to Information Retrieval. */
  @Test
  void matchesTheTextbookExample() {
    int[] found = {1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3};
    int[] truth = {7, 7, 7, 7, 7, 0, 7, 0, 0, 0, 0, -4, 7, 7, -4, -4, -4};
    Agreement agreement = Agreement.of(found, truth);
    assertThat(agreement.purity()).isEqualTo(12.0 / 17);
    assertThat(agreement.accuracy()).isEqualTo(12.0 / 17);
    assertThat(agreement.rand()).isCloseTo(92.0 / 136, within(1e-12));
    assertThat(agreement.adjustedRand()).isCloseTo(0.2429, within(1e-4));
    assertThat(agreement.nmi()).isCloseTo(0.3646, within(1e-4));
    assertThat(agreement.classes().get(2))
        .isEqualTo(new Agreement.ClassScore(7, OptionalInt.of(1), 8, 10.0 / 14, 5.0 / 9));
  }

  @Test
  void oneClassOnBothSidesAgreesFully() {
    Agreement agreement = Agreement.of(new int[] {3, 3}, new int[] {5, 5});
    assertThat(
            List.of(
                agreement.accuracy(), agreement.rand(), agreement.adjustedRand(), agreement.nmi()))
        .containsOnly(1.0);
  }

  @Test
  void classWithoutPartnerScoresZero() {
    Agreement agreement = Agreement.of(new int[] {1, 1, 1}, new int[] {0, 0, 9});
    assertThat(agreement.classes().get(1).found()).isEmpty();
    assertThat(agreement.meanDice()).isEqualTo(0.4);
  }

  @Test
  void pairingIsAsGoodAsExhaustiveSearch() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      int[] found = random.ints(40, 0, 1 + random.nextInt(5)).toArray();
      int[] truth = random.ints(40, 0, 1 + random.nextInt(5)).toArray();
      int[][] counts = new int[5][5];
      for (int i = 0; i < found.length; i++) {
        counts[truth[i]][found[i]]++;
      }
      assertThat(Agreement.of(found, truth).accuracy()).isEqualTo(bestSum(counts, 0, 0) / 40.0);
    }
  }

  private static int bestSum(int[][] counts, int row, int usedColumns) {
    return row == counts.length
        ? 0
        : IntStream.range(0, counts.length)
            .filter(c -> (usedColumns >> c & 1) == 0)
            .map(c -> counts[row][c] + bestSum(counts, row + 1, usedColumns | 1 << c))
            .max()
            .orElseThrow();
  }
}
