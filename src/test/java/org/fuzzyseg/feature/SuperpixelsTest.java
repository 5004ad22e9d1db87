package org.fuzzyseg.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuperpixelsTest {
  private static Samples summary(SourceImage image, int count, boolean categories, Job job) {
    return Superpixels.of(List.of(Channels.read(image, List.of(0), job)), count, categories, job);
  }

  /** The share of the weight that lies within a distance of one of the phantom's levels. */
  private static double shareNearLevels(Samples samples, double distance) {
    return IntStream.range(0, samples.size())
            .filter(i -> Math.abs(Math.IEEEremainder(samples.point(i)[0], 85)) <= distance)
            .mapToDouble(samples::weight)
            .sum()
        / samples.totalWeight();
  }

  @Test
  void followEdgesWhereSquareBlocksWouldMixClasses() {
    Phantom phantom = Phantom.shapes(200, 200);
    // Of 10x10 blocks, 12% straddle an edge.
    assertThat(shareNearLevels(summary(phantom.image(), 400, false, Job.serial()), 5))
        .isGreaterThan(0.99);
  }

  @ParameterizedTest
  @CsvSource({"300,200,1,500", "64,64,20,300", "1000,1,1,50", "9,9,1,500"})
  void keepTheSizeAndMeanOfAnImageInAtMostSoManySamples(
      int width, int height, int depth, int count) {
    Phantom phantom = Phantom.shapes(width, height, depth).withGaussianNoise(10, 1);
    Samples samples = summary(phantom.image(), count, false, Job.serial());
    int pixels = phantom.pixels().length;
    assertThat(samples.size()).isBetween(Math.min(count, pixels) * 7 / 10, count);
    assertThat(samples.totalWeight()).isCloseTo(pixels, within(1e-6));
    assertThat(samples.mean()[0])
        .isCloseTo(
            IntStream.range(0, pixels)
                .mapToDouble(i -> phantom.pixels()[i])
                .average()
                .orElseThrow(),
            within(1.5));
  }

  @Test
  void averageNoiseOutAlikeOnAnyThreads() {
    SourceImage image = Phantom.shapes(256, 256).withGaussianNoise(25, 1).image();
    Samples samples = summary(image, 600, false, Job.serial());
    // Of the pixels, 31% lie this near to their level.
    assertThat(shareNearLevels(samples, 10)).isGreaterThan(0.85);
    try (Job job = new Job(3, Progress.NONE)) {
      assertThat(summary(image, 600, false, job).points()).isDeepEqualTo(samples.points());
    }
  }

  @Test
  void giveCategoriesOnlyValuesThatOccur() {
    Samples samples =
        summary(
            Phantom.shapes(90, 90).withSaltAndPepper(0.1, 0, 170, 1).image(),
            80,
            true,
            Job.serial());
    assertThat(samples.points()).isDeepEqualTo(new double[][] {{0}, {85}, {170}});
  }

  @Test
  void takeOnlyUnmaskedPixelsFromEveryFrame() {
    float[] pixels = new float[40 * 40 * 2];
    Arrays.fill(pixels, Float.NaN);
    Arrays.fill(pixels, 0, 40, 1);
    Arrays.fill(pixels, 1600, 1720, 5);
    Samples samples =
        summary(
            SourceImage.of(ArrayImgs.floats(pixels, 40, 40, 2), "XYT"), 10, false, Job.serial());
    assertThat(samples.points()).isDeepEqualTo(new double[][] {{1}, {5}});
    assertThat(samples.weights()).containsExactly(new double[] {40, 120}, within(1e-9));
  }
}
