package org.fuzzyseg.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The features against their definitions, written out pixel by pixel. */
class FeatureTest {
  private static final int WIDTH = 13;
  private static final int HEIGHT = 11;
  private static final int DEPTH = 7;
  private static final int AREA = WIDTH * HEIGHT;

  private static float[][][] derive(SourceImage image, String features) {
    try (Job job = new Job(2, Progress.NONE)) {
      FeatureStack channels =
          Channels.read(image, IntStream.range(0, image.channels()).boxed().toList(), job);
      return Feature.derive(
              channels, Feature.LISTS.parser().apply(features).orElseThrow(), 255, job)
          .values();
    }
  }

  private static float[] noiseWithAHole() {
    float[] voxels = Phantom.shapes(WIDTH, HEIGHT, DEPTH).withGaussianNoise(20, 1).pixels();
    voxels[3 * AREA + 40] = Float.NaN;
    return voxels;
  }

  private static int[] offset(int from, int to) {
    return new int[] {
      to % WIDTH - from % WIDTH, to % AREA / WIDTH - from % AREA / WIDTH, to / AREA - from / AREA
    };
  }

  private static IntStream box(float[] voxels, int centre, int radius) {
    return IntStream.range(0, voxels.length)
        .filter(
            i ->
                !Float.isNaN(voxels[i])
                    && Arrays.stream(offset(centre, i)).allMatch(step -> Math.abs(step) <= radius));
  }

  @Test
  void theLocalMeanAndMedianCoverTheValidVoxelsAround() {
    float[] voxels = noiseWithAHole();
    float[][][] found =
        derive(SourceImage.of(ArrayImgs.floats(voxels, WIDTH, HEIGHT, DEPTH)), "mean:0.8,median:1");
    box(voxels, 0, WIDTH)
        .forEach(
            centre -> {
              IntToDoubleFunction weight =
                  i ->
                      Math.exp(
                          -Arrays.stream(offset(centre, i)).map(step -> step * step).sum()
                              / (2 * 0.8 * 0.8));
              double mean =
                  box(voxels, centre, 2).mapToDouble(i -> weight.applyAsDouble(i) * voxels[i]).sum()
                      / box(voxels, centre, 2).mapToDouble(weight).sum();
              double[] sorted =
                  box(voxels, centre, 1).mapToDouble(i -> voxels[i]).sorted().toArray();
              assertThat((double) found[centre / AREA][0][centre % AREA])
                  .isCloseTo(mean, within(1e-3));
              assertThat((double) found[centre / AREA][1][centre % AREA])
                  .isEqualTo(sorted[(sorted.length - 1) / 2]);
            });
  }

  @Test
  void theGradientOfARampIsItsSlope() {
    float[] ramp = new float[32 * 32];
    for (int i = 0; i < ramp.length; i++) {
      ramp[i] = 3 * (i % 32) + 4 * Math.floorDiv(i, 32);
    }
    assertThat(
            derive(SourceImage.of(ArrayImgs.floats(ramp, 32, 32)), "gradient")[0][0][16 * 32 + 16])
        .isCloseTo(5, within(1e-3f));
  }

  @Test
  void theVarianceFeatureIsTheDeviationOfNoiseAtAnyOffset() {
    SourceImage noise =
        Phantom.draw((x, y, z) -> 0, new float[] {30000}, 128, 128).withGaussianNoise(7, 1).image();
    assertThat(derive(noise, "variance:16")[0][0][64 * 128 + 64]).isCloseTo(7, within(0.3f));
  }

  private static float[] ofColour(String features, double... rgb) {
    float[][] planes =
        derive(SourceImage.of(ArrayImgs.doubles(rgb, 1, 1, 3), "XYC").asRgb(), features)[0];
    float[] values = new float[planes.length];
    for (int f = 0; f < values.length; f++) {
      values[f] = planes[f][0];
    }
    return values;
  }

  /** The expected values are those of scikit-image's rgb2lab. */
  @ParameterizedTest
  @CsvSource({
    "255, 0, 0, 53.241, 80.092, 67.203",
    "0, 0, 255, 32.296, 79.186, -107.857",
    "120, 200, 60, 73.303, -47.488, 59.319",
    "5, 9, 3, 2.116, -1.880, 1.902",
    "255, 255, 255, 100.000, -0.002, 0.005"
  })
  void labAgreesWithScikitImage(int red, int green, int blue, float l, float a, float b) {
    assertThat(ofColour("lab", red, green, blue))
        .containsExactly(new float[] {l, a, b}, within(0.05f));
  }

  /** Colours are mixed by the Beer-Lambert law from the densities of Ruifrok and Johnston. */
  @ParameterizedTest
  @CsvSource({"he, 0.072, 0.990, 0.105", "hdab, 0.268, 0.570, 0.776"})
  void mixedStainsComeApart(String stains, double red, double green, double blue) {
    double[] haematoxylin = {0.650, 0.704, 0.286};
    double[] second = {red, green, blue};
    double[] colour = new double[3];
    Arrays.setAll(colour, c -> 255 * Math.exp(-0.9 * haematoxylin[c] - 0.4 * second[c]));
    float[] transmitted = {
      (float) Math.exp(-0.9 * 0.704), (float) Math.exp(-0.4 * Math.max(green, blue))
    };
    assertThat(ofColour(stains, colour)).containsExactly(transmitted, within(2e-3f));
  }

  @Test
  void textureTellsStripesOfOneBrightnessApart() {
    Phantom halves = Phantom.draw((x, y, z) -> x / 96, new float[2], 192, 96);
    float[] stripes = new float[halves.pixels().length];
    for (int i = 0; i < stripes.length; i++) {
      stripes[i] = (float) Math.sin(0.9 * (i % 192 < 96 ? i % 192 : i / 192));
    }
    Phantom phantom =
        new Phantom(stripes, halves.truth(), halves.sizes()).withGaussianNoise(0.2, 1);
    double accuracy =
        phantom.accuracy(
            new Segmenter(Settings.defaults().withClasses(2).with("features", "texture"))
                .segment(phantom.image()));
    assertThat(Math.max(accuracy, 100 - accuracy)).isGreaterThan(97);
  }
}
