package org.fuzzyseg.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;

class SweepsTest {
  private static final Settings FOUR = Settings.defaults().withClasses(4);

  @Test
  void aLargeImageIsSweptLessToNearlyTheSameLabels() {
    Phantom phantom = Phantom.tiles(1024).withGaussianNoise(10, 1);
    Segmentation shortened = segment(phantom, FOUR);
    Segmentation all = segment(phantom, FOUR.with("sweeps", "all"));
    assertThat(shortened.notes().get(0)).contains("--sweeps");
    assertThat(all.notes().get(0)).doesNotContain("--sweeps");
    assertThat(Disk.agreement(Disk.values(shortened.labels()), Disk.values(all.labels())))
        .isGreaterThan(99.95);
  }

  @Test
  void smallObjectsInHeavyNoiseAreNotWornDown() {
    Phantom.Shape balls =
        (x, y, z) -> Math.hypot(Math.hypot(x % 32 - 16, y % 32 - 16), z % 32 - 16) < 6 ? 1 : 0;
    Phantom phantom =
        Phantom.draw(balls, new float[] {50, 150}, 128, 128, 64).withGaussianNoise(80, 1);
    Settings two = Settings.defaults().withClasses(2);
    double wrong = 100 - phantom.accuracy(segment(phantom, two));
    double wrongAfterAll = 100 - phantom.accuracy(segment(phantom, two.with("sweeps", "all")));
    assertThat(wrong).isLessThan(0.75 * wrongAfterAll);
  }

  @Test
  void heavyNoiseGetsEverySweep() {
    Phantom phantom = Phantom.tiles(1024).withGaussianNoise(45, 1);
    Settings named = FOUR.withMethod("pmfcm");
    Segmentation checked = segment(phantom, named.with("sweeps", "auto"));
    assertThat(checked.model().toJson()).isEqualTo(segment(phantom, named).model().toJson());
    assertThat(phantom.accuracy(checked))
        .isGreaterThan(phantom.accuracy(segment(phantom, named.with("sweeps", 2))));
  }

  @Test
  void aToleranceOfTheUsersKeepsThemAll() {
    Phantom phantom = Phantom.tiles(1024).withGaussianNoise(10, 1);
    assertThat(segment(phantom, FOUR.with("tolerance", 0)).model().toJson())
        .contains("\"sweeps\": \"all\"");
  }

  private static Segmentation segment(Phantom phantom, Settings settings) {
    return new Segmenter(settings).segment(phantom.image());
  }
}
