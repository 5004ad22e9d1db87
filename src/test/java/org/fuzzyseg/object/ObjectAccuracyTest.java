package org.fuzzyseg.object;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.KindSet;
import org.fuzzyseg.testing.ObjectScores;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two quickest sets of {@code docs/measure objects}. */
class ObjectAccuracyTest {
  @ParameterizedTest
  @CsvSource({"DSB_FLUORESCENCE,bright", "EMPS_DARK,dark"})
  void aLookBeatsTheBestWatershed(KindSet set, String look) {
    assertThat(ObjectScores.of(set, Settings.defaults().with("find", look)).f1())
        .isGreaterThan(set.rivals().watershed().orElseThrow() + 0.05);
  }
}
