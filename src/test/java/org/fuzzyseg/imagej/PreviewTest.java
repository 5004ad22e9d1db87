package org.fuzzyseg.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ImagePlusSource;
import org.junit.jupiter.api.Test;

class PreviewTest {
  @Test
  void aNewerRequestStopsAnOlderOneWhichNeverDraws() throws InterruptedException {
    ImagePlus image = Specimens.shapes("cells", 32, 32, 1);
    CountDownLatch begun = new CountDownLatch(1);
    BlockingQueue<String> said = new LinkedBlockingQueue<>();
    List<Boolean> onEventThread = new CopyOnWriteArrayList<>();
    Preview.PlaneSegmenter slowWithTwo =
        (options, slice, frame, progress) -> {
          onEventThread.add(EventQueue.isDispatchThread());
          begun.countDown();
          while (options.given().containsValue("2") && !progress.isCancelled()) {
            IJ.wait(1);
          }
          return new Segmenter(Settings.of(options.given())).segment(ImagePlusSource.of(image));
        };

    try (Preview preview =
        new Preview(image, slowWithTwo, (sentence, isError) -> said.add(sentence))) {
      preview.show(Options.NONE.with("classes", "2"));
      begun.await();
      preview.show(Options.NONE.with("classes", "3"));
      String sentence = said.take();
      while (sentence.startsWith("Working")) {
        sentence = said.take();
      }

      assertThat(sentence).startsWith("Preview: 3 classes");
      assertThat(image.getOverlay().size()).isEqualTo(1);
    }
    assertThat(image.getOverlay()).isNull();
    assertThat(onEventThread).containsExactly(false, false);
  }
}
