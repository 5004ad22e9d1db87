package org.fuzzyseg.imagej;

import ij.ImageListener;
import ij.ImageListenerAdapter;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.gui.RoiListener;
import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.batch.Failures;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassOverlay;
import org.fuzzyseg.run.Progress;

/**
 * Draws a dialog's result on the plane in view, whenever the values, the plane or the selection
 * change. The work is done on a thread of its own, and a newer request stops an older one.
 */
final class Preview implements AutoCloseable {
  /** Segments one plane of the image. */
  interface PlaneSegmenter {
    Segmentation segment(Options options, int slice, int frame, Progress progress);
  }

  private final ImagePlus image;
  private final PlaneSegmenter segmenter;
  private final BiConsumer<String, Boolean> status;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "fuzzyseg-preview"));
  private final AtomicInteger latest = new AtomicInteger();
  private final boolean overlayWasHidden;
  private final ImageListener planeWatcher;
  private final RoiListener selectionWatcher;

  // Guarded by this.
  private Options options;
  private int plane;
  private List<Roi> earlier;

  /** The status, a sentence and whether it is an error, is delivered on the event thread. */
  Preview(ImagePlus image, PlaneSegmenter segmenter, BiConsumer<String, Boolean> status) {
    this.image = image;
    this.segmenter = segmenter;
    overlayWasHidden = image.getHideOverlay();
    this.status = status;
    planeWatcher =
        new ImageListenerAdapter() {
          @Override
          public void imageUpdated(ImagePlus updated) {
            followPlane();
          }
        };
    selectionWatcher =
        (owner, change) -> {
          if (image.equals(owner)) {
            restart();
          }
        };
    ImagePlus.addImageListener(planeWatcher);
    Roi.addRoiListener(selectionWatcher);
  }

  synchronized void show(Options values) {
    if (!values.equals(options) && !thread.isShutdown()) {
      options = values;
      restart();
    }
  }

  /** Stops, and puts back the overlay that was there before. */
  synchronized void hide() {
    options = null;
    latest.incrementAndGet();
    if (earlier != null) {
      ClassOverlay.replace(image, earlier);
      image.setHideOverlay(overlayWasHidden);
      earlier = null;
      EventQueue.invokeLater(() -> status.accept("The preview is off.", false));
    }
  }

  /** Starts again if examples are in use, since the ROI Manager reports no changes. */
  synchronized void followExamples() {
    if (options != null && options.has(ImageOptions.EXAMPLES)) {
      restart();
    }
  }

  @Override
  public void close() {
    ImagePlus.removeImageListener(planeWatcher);
    Roi.removeRoiListener(selectionWatcher);
    synchronized (this) {
      hide();
      thread.shutdown();
    }
    try {
      thread.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void followPlane() {
    if (Windows.planeInView(image) != plane) {
      restart();
    }
  }

  private synchronized void restart() {
    if (options != null) {
      plane = Windows.planeInView(image);
      thread.execute(
          new Run(latest.incrementAndGet(), options, image.getZ() - 1, image.getT() - 1));
    }
  }

  private final class Run implements Runnable, Progress {
    private final int number;
    private final Options values;
    private final int slice;
    private final int frame;

    Run(int number, Options values, int slice, int frame) {
      this.number = number;
      this.values = values;
      this.slice = slice;
      this.frame = frame;
    }

    @Override
    public void run() {
      if (isCancelled()) {
        return;
      }
      try {
        tell("Working on the preview...", false);
        Segmentation result = segmenter.segment(values, slice, frame, this);
        Extent whole =
            new Extent(image.getWidth(), image.getHeight(), image.getNSlices(), image.getNFrames());
        draw(
            ClassOverlay.draw(
                values.get(ImageOptions.STYLE),
                result.labelPlane(0, 0),
                whole,
                image.getNChannels(),
                slice,
                frame));
        tell(
            "Preview: "
                + result.classes()
                + " classes"
                + (whole.planes() > 1 ? ", from this slice alone. " : ". ")
                + result.notes().stream()
                    .filter(note -> !note.startsWith(" ")) // the reasons are too long for a dialog
                    .map(note -> MacroOptions.respell(note) + (note.endsWith(".") ? "" : "."))
                    .collect(Collectors.joining(" ")),
            false);
      } catch (RuntimeException | OutOfMemoryError e) {
        draw(List.of());
        tell("No preview. " + Failures.describe(e), true);
      }
    }

    @Override
    public void report(String stage, double fraction) {}

    @Override
    public boolean isCancelled() {
      return latest.get() != number;
    }

    private void draw(List<Roi> elements) {
      synchronized (Preview.this) {
        if (!isCancelled()) {
          List<Roi> removed = ClassOverlay.replace(image, elements);
          earlier = earlier == null ? removed : earlier;
        }
      }
    }

    private void tell(String sentence, boolean isError) {
      EventQueue.invokeLater(
          () -> {
            if (!isCancelled()) {
              status.accept(sentence, isError);
            }
          });
    }
  }
}
