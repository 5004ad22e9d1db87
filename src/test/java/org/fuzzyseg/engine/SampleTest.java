package org.fuzzyseg.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;

class SampleTest {
  private static final int SIDE = 1000;

  private static SourceImage drawn(Phantom.Shape shape) {
    return Phantom.draw(shape, new float[] {0, 1, 2}, SIDE, SIDE).image();
  }

  private static List<SourceImage> sample(SourceImage image) {
    return Sample.patches(image, 50_000, 0, Job.serial());
  }

  @Test
  void patchesComeFromAllOverAndHoldTheImagesPixels() {
    SourceImage image = Phantom.shapes(SIDE, SIDE).withGaussianNoise(5, 1).image();
    List<SourceImage> patches = sample(image);
    assertThat(patches.stream().mapToLong(patch -> patch.extent().pixels()).sum())
        .isBetween(50_000L, 52_000L);
    assertThat(
            patches.stream()
                .map(patch -> patch.origin().corner())
                .map(at -> at.x() / 334 + 3 * (at.y() / 334))
                .distinct())
        .hasSize(9);
    assertThat(patches)
        .allSatisfy(
            patch ->
                assertThat(Disk.values(patch.pixels()))
                    .isEqualTo(
                        Disk.values(image.crop(patch.origin().corner(), patch.extent()).pixels())));
  }

  @Test
  void aTinyMaskIsFoundAndAnEmptyOneGivesNothing() {
    SourceImage image = drawn((x, y, z) -> x % 3);
    assertThat(sample(image.withMask(drawn((x, y, z) -> x == 777 && y == 333 ? 1 : 0)))).hasSize(1);
    assertThat(sample(image.withMask(drawn((x, y, z) -> 0)))).isEmpty();
  }

  @Test
  void everyClassOfExamplesIsInTheSample() {
    SourceImage examples = drawn((x, y, z) -> x == 5 && y == 900 ? 2 : x < 500 ? 0 : 1);
    assertThat(sample(drawn((x, y, z) -> x % 3).withExamples(examples)))
        .anySatisfy(
            patch -> assertThat(Disk.values(patch.examples().orElseThrow().pixels())).contains(2));
  }
}
