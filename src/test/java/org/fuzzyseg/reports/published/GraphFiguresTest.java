package org.fuzzyseg.reports.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Uci;
import org.junit.jupiter.api.Test;

class GraphFiguresTest {
  /** Not to the row: with three neighbours the graph turns on ties and on repeated rows. */
  @Test
  void theSpectralFormIsWithinTwoRowsOfChensAccuracyOnIris() {
    Figure accuracy = GraphFigures.spectralOnIris().get(0);
    assertThat(accuracy.obtained()).isCloseTo(accuracy.published(), within(100 * 2.0 / 150));
  }

  /** The values are those of a separate implementation in Python. */
  @Test
  void theDegenerateFormHasItsKnownOptimumOnIris() {
    Uci iris = Uci.iris().minMax();
    Fitted fitted = Fitted.of("afcm-degenerate", iris.samples(), 3, "");
    assertThat(fitted.objective()).isCloseTo(-832.03, within(0.01));
    assertThat(fitted.parameter("sharpness")[0][0]).isCloseTo(41.79, within(0.01));
    assertThat(fitted.against(iris.truth()).accuracy()).isCloseTo(132 / 150.0, within(1e-9));
  }

  @Test
  void directLinkageFindsThreeClassesInIris() {
    Uci iris = Uci.iris();
    Fitted fitted = Fitted.of("meap", iris.samples(), Problem.UNKNOWN, "linkage=direct");
    assertThat(fitted.model().classes()).isEqualTo(3);
  }
}
