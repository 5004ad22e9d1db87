package org.fuzzyseg.reports.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelFiguresTest {
  /** The objectives are those of a separate implementation in Python. */
  @ParameterizedTest
  @CsvSource({
    "vkfcm-k-lp, wine, 0.8185, 333.5455",
    "vkfcm-k-ls, wine, 0.3968, 1.77498",
    "vkfcm-k-gp, fisher, 0.8683, 46.9161",
    "vkfcm-f-gp, fisher, 0.8683, 42.5615"
  })
  void ferreirasAdjustedRandIndicesAreReproduced(
      String id, String name, double published, double objective) {
    Uci table = name.equals("fisher") ? Uci.fisherIris() : Uci.load(name);
    Fitted fitted = KernelFigures.variableWise(id, table);
    assertThat(fitted.against(table.truth()).adjustedRand()).isCloseTo(published, within(1e-4));
    assertThat(fitted.objective()).isCloseTo(objective, withinPercentage(0.1));
  }

  @Test
  void ferreirasSyntheticSetIsWithinItsPublishedDeviation() {
    Figure figure = KernelFigures.synthetic();
    assertThat(figure.obtained()).isCloseTo(figure.published(), within(0.0149));
  }

  /** The paper's own run of kfcm-ew-global froze its removed weights, and did worse. */
  @Test
  void simoesAccuraciesAndWidthsOnIrisAreReproduced() {
    assertThat(
            KernelFigures.learnedWidths().stream()
                .filter(figure -> !figure.method().equals("kfcm-ew-global")))
        .hasSize(11)
        .allSatisfy(
            figure ->
                assertThat(figure.obtained())
                    .isCloseTo(figure.published(), withinPercentage(0.01)));
  }

  @ParameterizedTest
  @CsvSource({"mkfc, 0.941", "mkkm, 0.931"})
  void huangsFiguresOnWineAreMatched(String id, double published) {
    Uci wine = Uci.load("wine");
    assertThat(KernelFigures.multipleKernels(id, wine).against(wine.truth()).adjustedRand())
        .isCloseTo(published, within(0.02));
  }

  @Test
  void wangsFigureOnWineIsMatchedAtHisSettings() {
    Uci wine = Uci.load("wine");
    assertThat(
            KernelFigures.compositeKernels("cks-ewfc-k", wine, 50, 1000, "restarts=3")
                .geometricNmi(wine.truth()))
        .isCloseTo(0.8464, within(0.005));
  }
}
