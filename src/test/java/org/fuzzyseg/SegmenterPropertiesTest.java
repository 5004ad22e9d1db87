package org.fuzzyseg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.testing.Phantom;

class SegmenterPropertiesTest {
  private static final List<String> METHODS =
      List.of("auto", "fcm", "mfcm", "kmfcm", "pmfcm", "pkmfcm");

  @Property(tries = 80, seed = "1")
  void membershipsAreFiniteAndAddUpToOne(
      @ForAll @IntRange(max = 5) int method,
      @ForAll @IntRange(min = 6, max = 40) int width,
      @ForAll @IntRange(min = 1, max = 40) int height,
      @ForAll @IntRange(min = 2, max = 6) int classes,
      @ForAll @IntRange(min = -20, max = 30) int magnitude,
      @ForAll @DoubleRange(min = 1.01, max = 12) double fuzziness,
      @ForAll long seed) {
    Phantom phantom =
        Phantom.shapes(width, height)
            .withGaussianNoise(30, seed)
            .map(value -> value * Math.pow(10, magnitude));
    Segmentation result =
        new Segmenter(settings(method).withClasses(classes).with("fuzziness", fuzziness))
            .segment(phantom.image());

    for (int i = 0; i < width * height; i++) {
      double sum = 0;
      for (int k = 0; k < classes; k++) {
        assertThat(result.membershipPlane(k, 0, 0)[i]).isBetween(0f, 1.00001f);
        sum += result.membershipPlane(k, 0, 0)[i];
      }
      assertThat(sum).isCloseTo(1, within(1e-5));
    }
  }

  @Property(tries = 40, seed = "2")
  void labelsSurviveRescaling(
      @ForAll @IntRange(max = 5) int method,
      @ForAll @IntRange(min = -30, max = 30) int doublings,
      @ForAll @IntRange(min = 1, max = 9) int factor,
      @ForAll @IntRange(min = -5000, max = 5000) int shift,
      @ForAll long seed) {
    Phantom phantom = Phantom.shapes(40, 30).withGaussianNoise(20, seed).map(Math::rint);
    Phantom rescaled = phantom.map(value -> Math.scalb(factor * value + shift, doublings));
    Segmenter segmenter = new Segmenter(settings(method));

    assertThat(Phantom.labels(segmenter.segment(rescaled.image())))
        .isEqualTo(Phantom.labels(segmenter.segment(phantom.image())));
  }

  @Property(tries = 40, seed = "3")
  void reloadedModelGivesTheSamePixels(
      @ForAll @IntRange(max = 5) int method,
      @ForAll @IntRange(min = 1, max = 4) int depth,
      @ForAll @IntRange(min = 1, max = 60) int noise,
      @ForAll long seed) {
    SourceImage image = Phantom.shapes(30, 25, depth).withGaussianNoise(noise, seed).image();
    Segmenter segmenter = new Segmenter(settings(method));
    Segmentation first = segmenter.segment(image);
    Segmentation again = segmenter.apply(SegmentationModel.fromJson(first.model().toJson()), image);

    assertThat(Phantom.labels(again)).isEqualTo(Phantom.labels(first));
    assertThat(again.membershipPlane(0, 0, 0)).isEqualTo(first.membershipPlane(0, 0, 0));
  }

  private static Settings settings(int method) {
    return Settings.defaults().withMethod(METHODS.get(method)).withClasses(3);
  }
}
