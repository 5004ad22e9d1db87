package org.fuzzyseg.imagej.preview;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.process.FloatProcessor;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Settings;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;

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
            .with("iterations", 1e9)
            .with("tolerance", 0);
    CountDownLatch begun = new CountDownLatch(1);
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    Preview.Watcher watcher =
        new Preview.Watcher() {
          @Override
          public void working() {
            begun.countDown();
          }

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
      preview.paintWith(glimpse -> glimpse.classes(Options.NONE, 1));
      preview.propose(() -> Proposal.toFit(shapes.image(), endless));
      begun.await();
      preview.propose(() -> Proposal.toFit(shapes.image(), Settings.defaults().withClasses(3)));
      assertThat(heard.take()).isEqualTo("3 classes");
      assertThat(image.getOverlay().size()).isEqualTo(1);
    }
    assertThat(image.getOverlay()).isNull();
  }

  @Test
  void aStackTooLargeToLabelWholeStillShowsItsResult() {
    Proposal proposal = Proposal.toFit(VOLUME.image(), Settings.defaults());
    Segmentation result = proposal.carryOut(Progress.NONE);
    Rehearsal rehearsal = new Rehearsal(proposal, 1000);
    for (int slice : List.of(0, 11, 20, 39)) {
      Glimpse glimpse = rehearsal.at(slice, 0, Progress.NONE);
      assertThat(glimpse.isWhole()).isFalse();
      assertThat(glimpse.result().labelPlane(glimpse.ownSlice(), 0))
          .isEqualTo(result.labelPlane(slice, 0));
    }
  }
}
