package org.fuzzyseg.plan.auto;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzyseg.image.Extent;
import org.fuzzyseg.testing.Dirt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With two classes and nothing else, the default copes with each kind of dirty image. */
class DirtTest {
  @ParameterizedTest
  @EnumSource(Dirt.class)
  void theSharedImage(Dirt kind) {
    assertThat(kind.sharedDice()).isGreaterThan(kind.leastDice());
  }

  @ParameterizedTest
  @EnumSource(value = Dirt.class, mode = EnumSource.Mode.EXCLUDE, names = "BLEACHING")
  void planes(Dirt kind) {
    for (int seed = 1; seed <= 3; seed++) {
      assertThat(kind.dice(new Extent(120 + 40 * seed, 190, 1, 1), seed))
          .as("seed " + seed)
          .isGreaterThan(kind.leastDice());
    }
  }

  @ParameterizedTest
  @EnumSource(Dirt.class)
  void volumes(Dirt kind) {
    assertThat(kind.dice(new Extent(140, 130, 12, 1), 4)).isGreaterThan(kind.leastDice());
  }

  @ParameterizedTest
  @EnumSource(Dirt.class)
  void series(Dirt kind) {
    assertThat(kind.dice(new Extent(150, 140, 1, 6), 5)).isGreaterThan(kind.leastDice());
  }
}
