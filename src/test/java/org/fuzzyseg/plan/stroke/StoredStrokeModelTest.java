package org.fuzzyseg.plan.stroke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.testing.StoredModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A saved model counts on the features staying what they were, and in their order. */
class StoredStrokeModelTest {
  private static final Path FILE = Path.of("src/test/resources/strokes/colour-model.json");

  @Test
  void givesTheMembershipsThatItGaveWhenItWasSaved() throws IOException {
    SegmentationModel model = SegmentationModel.fromJson(Files.readString(FILE));
    Segmenter segmenter = new Segmenter(Settings.defaults());
    assertThat(segmenter.apply(model, StoredModels.colours(2)).classTable().column("weighted_size"))
        .containsExactly(new double[] {225.702, 194.030, 156.268}, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"strokeLandmarks", "strokeCoefficients", "strokeColour", "exposureGains"})
  void aMissingEntryIsReportedAsDamage(String entry) throws IOException {
    String damaged = Files.readString(FILE).replace(entry, "other");
    assertThatThrownBy(() -> SegmentationModel.fromJson(damaged))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("damaged")
        .hasMessageContaining(entry);
  }
}
