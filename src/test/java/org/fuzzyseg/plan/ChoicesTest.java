package org.fuzzyseg.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.ClassCountScores;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ImageFiles;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.testing.Phantom;
import org.fuzzyseg.testing.TestImages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ChoicesTest {
  private static final Phantom SHAPES = Phantom.shapes(96, 96);

  static Stream<Arguments> images() {
    Phantom nuclei =
        Phantom.draw(
            (x, y, z) -> x % 24 < 10 && y % 24 < 10 ? 1 + (x / 24 + 4 * (y / 24)) : 0,
            brightnesses(),
            96,
            96);
    return Stream.of(
        Arguments.of("--denoise", SHAPES.withGaussianNoise(50, 1).image()),
        Arguments.of("--filter median", SHAPES.withSaltAndPepper(0.2, 0, 255, 1).image()),
        Arguments.of("--shading on", ShadingTest.shaded(1).image()),
        Arguments.of("--transform asinh", nuclei.withGaussianNoise(4, 1).image()),
        Arguments.of("--features dab", stainedTissue()));
  }

  private static float[] brightnesses() {
    float[] levels = new float[17];
    for (int k = 1; k < levels.length; k++) {
      levels[k] = 30 + 30 * (7 * k % 16);
    }
    return levels;
  }

  private static SourceImage stainedTissue() {
    return ImageFiles.open(TestImages.FOLDER.resolve("ihc.png")).image();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("images")
  void theOptionsThatItNamesGiveTheSameBits(String expected, SourceImage image) {
    Segmentation automatic = new Segmenter(Settings.defaults()).segment(image);
    String line = automatic.notes().get(0);
    assertThat(line).startsWith("Auto chose --method").contains(expected);

    Settings named = Settings.defaults();
    String[] words = line.split(" ", -1);
    for (int i = 2; i < words.length; i += 2) {
      named = named.with(words[i].substring(2), words[i + 1]);
    }
    Segmentation repeated = new Segmenter(named).segment(image);
    assertThat(repeated.labelPlane(0, 0)).isEqualTo(automatic.labelPlane(0, 0));
    assertThat(repeated.membershipPlane(0, 0, 0)).isEqualTo(automatic.membershipPlane(0, 0, 0));
  }

  @Test
  void whatTheUserSetsIsKept() {
    Segmentation result =
        new Segmenter(Settings.defaults().withClasses(3).with("denoise", 0))
            .segment(SHAPES.withGaussianNoise(50, 1).image());
    assertThat(result.model().settings().asMap()).containsEntry("denoise", "0");
  }

  @Test
  void tissueOnAnEvenlyLitSlideIsNotTakenForShading() {
    assertThat(
            new Segmenter(Settings.defaults().withClasses(3))
                .fit(List.of(stainedTissue()))
                .settings()
                .asMap())
        .containsEntry("shading", "off");
  }

  @Test
  void theScoresOfEachClassCountAreOffered() {
    ClassCountScores scores =
        new Segmenter(Settings.defaults())
            .segment(SHAPES.withGaussianNoise(8, 1).image())
            .model()
            .classCounts()
            .orElseThrow();
    assertThat(scores.chosen()).isEqualTo(3);
    assertThat(scores.scores()).hasSize(3);
    double[] xieBeni = scores.scores().get("Xie-Beni (low is good)");
    assertThat(scores.counts()[Vectors.lowest(xieBeni)]).isEqualTo(3);
  }
}
