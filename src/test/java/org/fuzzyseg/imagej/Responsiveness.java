package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.fuzzyseg.imagej.preview.Glimpse;
import org.fuzzyseg.imagej.preview.Preview;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Progress;

/** Times the menu command's own preview and run, without their windows. */
public final class Responsiveness {
  private Responsiveness() {}

  /** Seconds from a change of the values to the finished overlay. */
  public static double preview(ImagePlus image, String options) throws InterruptedException {
    CompletableFuture<Glimpse> shown = new CompletableFuture<>();
    Preview.Watcher watcher =
        new Preview.Watcher() {
          @Override
          public void working() {}

          @Override
          public void shown(Glimpse glimpse) {
            shown.complete(glimpse);
          }

          @Override
          public void failed(String reason) {
            shown.completeExceptionally(new IllegalStateException(reason));
          }
        };
    FuzzySegment command = commandOn(image);
    Options values = MacroOptions.parse(options);
    try (Preview preview = new Preview(image, watcher)) {
      long start = System.nanoTime();
      preview.propose(() -> command.propose(values, Optional.empty()), values);
      shown.join();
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
    commandOn(image).prepare(options, listener);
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
