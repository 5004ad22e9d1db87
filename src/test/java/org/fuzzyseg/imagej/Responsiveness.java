package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;

/** Times the menu command's own preview and run, without their windows. */
public final class Responsiveness {
  private Responsiveness() {}

  /** Seconds from a change of the values to the finished overlay. */
  public static double preview(ImagePlus image, String options) throws InterruptedException {
    BlockingQueue<String> said = new LinkedBlockingQueue<>();
    try (Preview preview =
        new Preview(image, commandOn(image)::preview, (sentence, isError) -> said.add(sentence))) {
      long start = System.nanoTime();
      preview.show(MacroOptions.parse(options));
      said.take();
      String outcome = said.take();
      if (!outcome.startsWith("Preview:")) {
        throw new IllegalStateException(outcome);
      }
      return (System.nanoTime() - start) / 1e9;
    }
  }

  /** The longest stretch of a run, in seconds, during which it would not notice Escape. */
  public static double longestDeafness(ImagePlus image, String macroOptions) {
    Options options = MacroOptions.parse(macroOptions);
    AtomicLong last = new AtomicLong(System.nanoTime());
    AtomicLong longest = new AtomicLong();
    Progress listener =
        new Progress() {
          @Override
          public void report(String stage, double fraction) {}

          @Override
          public boolean isCancelled() {
            long now = System.nanoTime();
            longest.accumulateAndGet(now - last.getAndSet(now), Math::max);
            return false;
          }
        };
    Segmentation result =
        commandOn(image).segmenter(options, listener).apply(MarkedImage.of(image, options));
    new ResultWindows(image, result, options, listener);
    listener.isCancelled();
    return longest.get() / 1e9;
  }

  private static FuzzySegment commandOn(ImagePlus image) {
    WindowManager.setTempCurrentImage(image);
    FuzzySegment command = new FuzzySegment();
    command.image();
    return command;
  }
}
