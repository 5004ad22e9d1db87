package org.fuzzyseg.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fuzzyseg.PixelMap;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShadingTest {
  private static final int SIDE = 128;
  private static final Settings THREE = Settings.defaults().withClasses(3);

  private static double gain(int pixel) {
    return 0.6 + 0.8 * (pixel % SIDE + 0.5) / SIDE;
  }

  /** Squares of three levels, lit so unevenly that no two thresholds part them. */
  static Phantom shaded(int seed) {
    Phantom even =
        Phantom.draw(
            (x, y, z) -> (x / 16 + seed * (y / 16)) % 3, new float[] {80, 120, 180}, SIDE, SIDE);
    float[] pixels = even.pixels().clone();
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] *= (float) gain(i);
    }
    return new Phantom(pixels, even.truth(), even.sizes()).withGaussianNoise(4, seed);
  }

  @Test
  void theFieldIsFoundWithTheClasses() {
    Phantom phantom = shaded(1);
    Segmentation result = new Segmenter(THREE).segment(phantom.image());
    assertThat(phantom.accuracy(result)).isGreaterThan(99.5);
    assertThat(
            phantom.accuracy(new Segmenter(THREE.with("shading", "off")).segment(phantom.image())))
        .isLessThan(85);

    PixelMap map = result.maps().get(0);
    assertThat(map.name()).isEqualTo("shading");
    float[] field = map.plane(0, 0, 0);
    for (int i = 0; i < field.length; i += 37) {
      assertThat(field[i] / field[SIDE / 2] * gain(SIDE / 2)).isCloseTo(gain(i), within(0.03));
    }
  }

  @Test
  void aSavedModelTakesTheSameFieldOutOfOtherImagesAndSaysSo() {
    Segmenter segmenter = new Segmenter(THREE);
    SegmentationModel model =
        SegmentationModel.fromJson(segmenter.fit(List.of(shaded(1).image())).toJson());
    Phantom other = shaded(2);
    Segmentation result = segmenter.apply(model, other.image());
    assertThat(other.accuracy(result)).isGreaterThan(99.5);
    assertThat(result.notes()).anyMatch(note -> note.contains("lit differently"));
  }

  @Test
  void thinFibresAreFoundUnderALightThatLevelsOffAtBothEnds() {
    Phantom even =
        Phantom.draw((x, y, z) -> (x + 2 * y) % 32 < 6 ? 0 : 1, new float[] {120, 200}, SIDE, SIDE);
    float[] pixels = even.pixels().clone();
    for (int i = 0; i < pixels.length; i++) {
      double across = 2.0 * (i % SIDE) / SIDE - 1;
      pixels[i] *= (float) (1 + 0.6 * across - 0.2 * Math.pow(across, 3));
    }
    Phantom phantom = new Phantom(pixels, even.truth(), even.sizes()).withGaussianNoise(3, 1);

    assertThat(phantom.accuracy(new Segmenter(THREE.withClasses(2)).segment(phantom.image())))
        .isGreaterThan(99);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void theShapesOfASmallNoisyImageAreNotTakenForShading(int seed) {
    Phantom phantom =
        Phantom.shapes(96, 96).withGaussianNoise(40, seed).withSaltAndPepper(0.2, 0, 255, seed);
    assertThat(phantom.accuracy(new Segmenter(THREE).segment(phantom.image()))).isGreaterThan(97);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 10, 40})
  void anEvenImageIsLeftAlone(double deviation) {
    SourceImage image = Phantom.shapes(SIDE, SIDE).withGaussianNoise(deviation, 1).image();
    assertThat(new Segmenter(THREE).fit(List.of(image)).settings().asMap())
        .containsEntry("shading", "off");
  }
}
