package org.fuzzyseg.plan.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntFunction;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.testing.Specimen;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColouringTest {
  private static final double[] HAEMATOXYLIN = {0.56, 0.75, 0.35};

  /** Nuclei in tissue with gaps, in stains that are some way off the standard ones. */
  @ParameterizedTest
  @CsvSource({"0.2,0.88,0.42,haematoxylin", "0.35,0.58,0.73,dab"})
  void theStainsOfAnotherScannerAreRecognised(
      double red, double green, double blue, String feature) {
    boolean isDab = feature.equals("dab");
    double[] second = {red, green, blue};
    double[] objects = isDab ? second : HAEMATOXYLIN;
    double[] tissue = isDab ? HAEMATOXYLIN : second;
    Random random = new Random(1);
    IntFunction<Specimen.Painter> colour =
        c ->
            s -> {
              double rest = Math.sin(7 * s.x() + 5 * s.y()) > 0.5 ? 0.02 : 0.8;
              double density = s.isObject() ? 1.2 * objects[c] : rest * tissue[c];
              return 245 * Math.exp(-density) + 3 * random.nextGaussian();
            };
    Specimen slide =
        Specimen.of(new Extent(160, 160, 1, 1), 16, 8, 1)
            .paint(colour.apply(0))
            .beside(colour.apply(1))
            .beside(colour.apply(2));

    Segmentation result =
        new Segmenter(Settings.defaults().withClasses(2)).segment(slide.image().asRgb());
    assertThat(result.model().settings().asMap())
        .containsEntry("features", feature)
        .containsEntry("stains", "estimated");
    assertThat(slide.dice(result, 1)).isGreaterThan(0.95);
  }
}
