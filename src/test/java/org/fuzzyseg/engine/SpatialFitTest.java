package org.fuzzyseg.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpatialFitTest {
  /** Each seed picks other patches, and the noise alone puts some pixels near every centre. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void aCompactClassKeepsItsCentreWhereverThePatchesFall(int seed) {
    Phantom phantom = Phantom.shapes(128, 128, 80).withGaussianNoise(65, 1);
    Settings settings = Settings.defaults().withClasses(3).with("seed", seed);
    assertThat(phantom.accuracy(new Segmenter(settings).segment(phantom.image())))
        .isGreaterThan(98);
  }
}
