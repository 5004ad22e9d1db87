package org.fuzzyseg.reports.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Fitted;
import org.junit.jupiter.api.Test;

class WeightedFiguresTest {
  @Test
  void hashemzadehsIrisAndWineComeOutToFourDecimals() {
    assertThat(WeightedFigures.hashemzadehOnIrisAndWine())
        .allSatisfy(
            figure -> assertThat(figure.obtained()).isCloseTo(figure.published(), within(1.5e-4)));
  }

  @Test
  void dengsWineComesOutAsPrinted() {
    assertThat(WeightedFigures.dengOnWine())
        .allSatisfy(
            figure -> assertThat(figure.obtained()).isCloseTo(figure.published(), within(0.03)));
  }

  @Test
  void multivariateMembershipsWinOnThinClassesOnly() {
    assertThat(gainOverFcm(WeightedFigures.setThree())).isPositive();
    assertThat(gainOverFcm(WeightedFigures.setTwo())).isNegative();
    assertThat(gainOverFcm(WeightedFigures.setFour())).isNegative();
  }

  private static double gainOverFcm(Blobs blobs) {
    return Fitted.of("multivariate-fcm", blobs.samples(), 3, "").against(blobs.truth()).accuracy()
        - Fitted.of("fcm", blobs.samples(), 3, "").against(blobs.truth()).accuracy();
  }
}
