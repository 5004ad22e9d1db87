package org.fuzzyseg.reports.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobustFiguresTest {
  /** For the two methods that the paper only reviews, its other indices are not reproducible. */
  @Test
  void askarisIrisComesOutToFourDecimals() {
    assertThat(RobustFigures.askariOnIris())
        .filteredOn(figure -> figure.method().endsWith("rfcm") || figure.quantity().endsWith("Q"))
        .hasSize(8)
        .allSatisfy(
            figure -> assertThat(figure.obtained()).isCloseTo(figure.published(), within(1e-4)));
  }

  /** The mismatches are these and no others. */
  @Test
  void askarisOtherIndicesOnIrisAreKnownMismatches() {
    assertThat(RobustFigures.askariOnIris())
        .filteredOn(figure -> !figure.isClose())
        .extracting(figure -> figure.method() + ": " + figure.quantity())
        .containsExactly(
            "pfcm: Davies-Bouldin index",
            "noise-fcm: Xie-Beni index",
            "noise-fcm: Davies-Bouldin index");
  }

  /**
   * The paper's own figure is within a point of plain fuzzy c-means, so it proves nothing. These
   * are the rows that a separate implementation in Python gets right with learned class sizes.
   */
  @ParameterizedTest
  @CsvSource({
    "fcm, '', 528",
    "renyi-fcm, fuzziness=2 divergence-weight=0, 522",
    "kernel-renyi-fcm, fuzziness=2 divergence-weight=0 kernel-width=31.6, 522"
  })
  void classSizesMoveSixRowsOfWdbc(String id, String options, int correct) {
    Uci wdbc = Uci.load("wdbc").minMax();
    assertThat(569 * Fitted.of(id, wdbc.samples(), 2, options).against(wdbc.truth()).accuracy())
        .isCloseTo(correct, within(1e-9));
  }

  /** The values are those of a separate implementation in Python. */
  @ParameterizedTest
  @CsvSource({"1.1, 96.2329, 134", "1.5, 87.4158, 137", "2, 68.8175, 138"})
  void sparseMediansReachTheKnownOptimumOfIris(double m, double objective, int correct) {
    Uci iris = Uci.fisherIris();
    Fitted fitted =
        Fitted.of(
            "robust-sparse-fcm", iris.samples(), 3, "iterations=500 tolerance=1e-8 fuzziness=" + m);
    assertThat(fitted.objective()).isCloseTo(objective, within(1e-4));
    assertThat(150 * fitted.against(iris.truth()).accuracy()).isCloseTo(correct, within(1e-9));
  }
}
