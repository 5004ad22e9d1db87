package org.fuzzyseg.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.AccuracySet;
import org.fuzzyseg.testing.CountedPhantom;
import org.fuzzyseg.testing.NoisyShapes;
import org.fuzzyseg.testing.Phantom;
import org.fuzzyseg.testing.Regions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the default must reach with nothing given but the class count. */
class AccuracyTest {
  @Test
  void itKeepsUpWithTheBestThresholdOnEachSetAndLeadsOnTheMean() {
    double lead = 0;
    for (AccuracySet set : AccuracySet.values()) {
      double dice = set.dice(Settings.defaults());
      assertThat(dice)
          .as(set.title())
          .isGreaterThan(set == AccuracySet.BRAIN_VOLUME ? 0.94 : set.bestRecipe() - 0.01);
      lead += dice - set.bestRecipe();
    }
    assertThat(lead).isPositive();
  }

  static List<NoisyShapes> noises() {
    return NoisyShapes.ALL;
  }

  @ParameterizedTest
  @MethodSource("noises")
  void itFindsShapesUnderHeavyNoise(NoisyShapes noise) {
    assertThat(noise.accuracy(3))
        .isGreaterThan(noise.gaussian() && noise.percent() > 10 ? 98.5 : 99);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 2, 5})
  void thinLinesAndSmallSpotsSurviveInACleanImage(double deviation) {
    Phantom phantom =
        Phantom.draw(
                (x, y, z) -> {
                  if (x == 20 || y == 100 || x == y + 40) {
                    return 2;
                  }
                  return x > 30 && x % 24 < 3 && y % 24 < 3 ? 1 : 0;
                },
                new float[] {0, 85, 170},
                128,
                128)
            .withGaussianNoise(deviation, 1);
    assertThat(
            phantom.accuracy(
                new Segmenter(Settings.defaults().withClasses(3)).segment(phantom.image())))
        .isEqualTo(100);
  }

  @Test
  void itTellsTexturesApart() {
    assertThat(Regions.textureAccuracy()).isGreaterThan(0.93);
  }

  @Test
  void itCountsTheClassesOfPhantoms() {
    assertThat(
            IntStream.range(1000, 1040)
                .mapToObj(CountedPhantom::of)
                .filter(CountedPhantom::isCountedRight)
                .count())
        .isGreaterThanOrEqualTo(36);
  }
}
