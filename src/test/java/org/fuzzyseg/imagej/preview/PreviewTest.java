package org.fuzzyseg.imagej.preview;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.StrokeSession;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewTest {
  private static final Phantom VOLUME = Phantom.shapes(32, 32, 40).withGaussianNoise(30, 1);

  @Test
  void aNewerProposalStopsAnOlderOneWhichNeverDraws() throws InterruptedException {
    Phantom shapes = Phantom.shapes(32, 32).withGaussianNoise(20, 1);
    ImagePlus image = new ImagePlus("cells", new FloatProcessor(32, 32, shapes.pixels()));
    Settings endless =
        Settings.defaults()
            .withMethod("pmfcm")
            .withClasses(2)
            .with("iterations", 1e6)
            .with("tolerance", 0);
    CountDownLatch begun = new CountDownLatch(1);
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    Preview.Watcher watcher =
        new Preview.Watcher() {
          @Override
          public void working() {}

          @Override
          public void shown(Glimpse glimpse) {
            heard.add(glimpse.result().classes() + " classes");
          }

          @Override
          public void failed(String reason) {
            heard.add(reason);
          }
        };
    try (Preview preview = new Preview(image, watcher)) {

      preview.propose(
          () -> {
            begun.countDown();
            return Proposal.toFit(shapes.image(), endless);
          },
          Options.NONE);
      begun.await();
      preview.propose(
          () -> Proposal.toFit(shapes.image(), Settings.defaults().withClasses(3)), Options.NONE);
      assertThat(heard.take()).isEqualTo("3 classes");
      assertThat(image.getOverlay().size()).isEqualTo(1);
    }
    assertThat(image.getOverlay()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sensitivity=1.5",
        "find=bright sensitivity=-1",
        "class-names=a,,c",
        "classes=4 merge=2+4 sensitivity=1 class-names=a,b,c",
        "method=gmm-em classes=3 sensitivity=-2 merge=1+2"
      })
  void afterthoughtsOnAFitGiveWhatARunWithThemGives(String text) {
    SourceImage image = Phantom.shapes(64, 64).withGaussianNoise(35, 1).image();
    Options options = MacroOptions.parse(text);
    Settings ofFit = Settings.of(Afterthoughts.removedFrom(options).given());
    Rehearsal rehearsal =
        new Rehearsal(Proposal.toFit(image, ofFit), new StrokeSession(), Rehearsal.MOST_PIXELS);
    Glimpse before = rehearsal.at(0, 0, Options.NONE, Progress.NONE);

    Glimpse after = rehearsal.at(0, 0, options, Progress.NONE);

    assertThat(after.fit()).isSameAs(before.fit());
    assertThat(after.result().labelPlane(0, 0))
        .isEqualTo(new Segmenter(Settings.of(options.given())).segment(image).labelPlane(0, 0));
  }

  @Test
  void aStackTooLargeToLabelWholeStillShowsItsResult() {
    Proposal proposal = Proposal.toFit(VOLUME.image(), Settings.defaults());
    Segmentation result = proposal.carryOut(Progress.NONE);
    Rehearsal rehearsal = new Rehearsal(proposal, new StrokeSession(), 1000);
    for (int slice : List.of(0, 11, 20, 39)) {
      Glimpse glimpse = rehearsal.at(slice, 0, Options.NONE, Progress.NONE);
      assertThat(glimpse.isWhole()).isFalse();
      assertThat(glimpse.result().labelPlane(glimpse.ownSlice(), 0))
          .isEqualTo(result.labelPlane(slice, 0));
    }
  }
}
