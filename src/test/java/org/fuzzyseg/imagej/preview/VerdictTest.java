package org.fuzzyseg.imagej.preview;

import static org.assertj.core.api.Assertions.assertThat;

import org.fuzzyseg.Settings;
import org.fuzzyseg.StrokeSession;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
           1 | classes=2 shading=off         | Bright objects.
          -1 | classes=2 shading=off         | Dark objects.
           1 | classes=2 shading=on          | Bright objects on an uneven background.
           1 | classes=3 shading=off         | 3 classes of brightness.
           1 | find=bright outputs=objects   | Bright objects; 2 found.
           1 | find=bright outputs=objects min-size=1e6 | Bright objects; none found.
          """)
  void saysInWordsWhatWasFound(int sign, String text, String sentence) {
    float ground = Phantom.shapes(64, 64).pixels()[0];
    SourceImage image =
        Phantom.shapes(64, 64)
            .map(value -> sign * (value > ground ? 100 : 0))
            .withGaussianNoise(5, 1)
            .image();
    Options options = MacroOptions.parse(text);
    Proposal proposal =
        Proposal.toFit(image, Settings.of(Afterthoughts.removedFrom(options).given()));

    Verdict verdict =
        Verdict.of(
            new Rehearsal(proposal, new StrokeSession(), Rehearsal.MOST_PIXELS)
                .at(0, 0, options, Progress.NONE));

    assertThat(verdict.sentence()).isEqualTo(sentence);
    assertThat(verdict.remarks()).noneMatch(remark -> remark.contains("model"));
  }
}
