package org.fuzzyseg.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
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
    return previews(image, List.of(MacroOptions.parse(options)))[0];
  }

  /** The same for each of several changes, made in one window. */
  public static double[] previews(ImagePlus image, List<Options> changes) {
    AtomicReference<CompletableFuture<Glimpse>> shown = new AtomicReference<>();
    Preview.Watcher watcher =
        new Preview.Watcher() {
          @Override
          public void working() {}

          @Override
          public void shown(Glimpse glimpse) {
            shown.get().complete(glimpse);
          }

          @Override
          public void failed(String reason) {
            shown.get().completeExceptionally(new IllegalStateException(reason));
          }
        };
    FuzzySegment command = commandOn(image);

    try (Preview preview = new Preview(image, watcher)) {
      return changes.stream()
          .mapToDouble(
              values -> {
                shown.set(new CompletableFuture<>());
                long start = System.nanoTime();
                preview.propose(() -> command.propose(values, Optional.empty()), values);
                shown.get().join();
                return (System.nanoTime() - start) / 1e9;
              })
          .toArray();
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
