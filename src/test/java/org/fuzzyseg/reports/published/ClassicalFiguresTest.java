package org.fuzzyseg.reports.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicalFiguresTest {

  @Test
  void theExamplesComeOutAsPrinted() {
    List<Figure> figures = ClassicalFigures.all();
    assertThat(List.of(figures.get(0), figures.get(1), figures.get(3)))
        .allSatisfy(
            figure ->
                assertThat(figure.obtained()).isCloseTo(figure.published(), withinPercentage(2)));
    assertThat(figures.get(4).obtained()).as("the range of single draws").isBetween(53.0, 115.0);
  }

  /** The book's 90.3% is a known mismatch: a separate implementation in Python gives 96.3% too. */
  @Test
  void fuzzyCMeansDoesBetterThanTheBookPrints() {
    Figure figure = ClassicalFigures.threeGaussians("fcm", 90.3);
    assertThat(figure.obtained()).isCloseTo(96.3, within(0.5));
    assertThat(figure.isClose()).isFalse();
  }

  /** The values are those of a separate implementation in Python. */
  @ParameterizedTest
  @CsvSource({"k-means, 78.8514, 134", "gustafson-kessel, 31.5267, 135", "gmm-em, 180.1855, 145"})
  void irisHasItsKnownOptimum(String id, double objective, int correct) {
    Uci iris = Uci.fisherIris();
    Fitted fitted = Fitted.of(id, iris.samples(), 3, "iterations=500 tolerance=1e-8");
    assertThat(fitted.objective()).isCloseTo(objective, within(1e-4));
    assertThat(150 * fitted.against(iris.truth()).accuracy()).isCloseTo(correct, within(1e-9));
  }
}
