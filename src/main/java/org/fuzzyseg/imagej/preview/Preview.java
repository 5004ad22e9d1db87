package org.fuzzyseg.imagej.preview;

import ij.ImageListener;
import ij.ImageListenerAdapter;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyseg.StrokeSession;
import org.fuzzyseg.batch.Failures;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ClassOverlay;
import org.fuzzyseg.run.Progress;

/**
 * Draws the result of a proposal on the plane in view, and follows that plane. The work is done on
 * a thread of its own, and a newer proposal stops an older one. Closing puts back the overlay that
 * was there before.
 */
public final class Preview implements AutoCloseable {
  /** Hears how the latest request is doing, on the event thread. */
  public interface Watcher {
    void working();

    void shown(Glimpse glimpse);

    void failed(String reason);
  }

  private final ImagePlus image;
  private final Watcher watcher;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "fuzzyseg-preview"));
  private final StrokeSession session = new StrokeSession();
  private final boolean overlayWasHidden;
  private final boolean overlayWasSelectable;
  private final List<Roi> earlier;
  private final ImageListener planeWatcher =
      new ImageListenerAdapter() {
        @Override
        public void imageUpdated(ImagePlus updated) {
          followPlane();
        }
      };

  private volatile Request request;
  private volatile Drawing drawing;

  // Guarded by this.
  private Options afterthoughts = Options.NONE;
  private boolean visible = true;
  private List<Roi> painted = List.of();
  private List<Roi> marks = List.of();

  public Preview(ImagePlus image, Watcher watcher) {
    this.image = image;
    this.watcher = watcher;
    overlayWasHidden = image.getHideOverlay();
    overlayWasSelectable = image.getOverlay() == null || image.getOverlay().isSelectable();
    earlier = ClassOverlay.replace(image, List.of());
    ImagePlus.addImageListener(planeWatcher);
  }

  /**
   * Starts afresh. The proposal is asked for on the preview's thread, and may fail there.
   *
   * @param options gives the {@link Afterthoughts}, which the proposal should lack
   */
  public synchronized void propose(Supplier<Proposal> proposal, Options options) {
    request = new Request(proposal);
    afterthoughts = options;
    restart();
  }

  /** Follows other {@link Afterthoughts}. Nothing is fitted again. */
  public synchronized void revise(Options options) {
    if (!options.equals(afterthoughts)) {
      afterthoughts = options;
      restart();
    }
  }

  /** Hides or shows all that is drawn, at once. The work goes on. */
  public synchronized void setVisible(boolean shown) {
    visible = shown;
    update();
  }

  /** Shows these elements above the result, at once. */
  public synchronized void mark(List<Roi> elements) {
    marks = elements;
    update();
  }

  /** Stops the work, and takes its result off the image. */
  public synchronized void withdraw() {
    request = null;
    drawing = null;
    painted = List.of();
    update();
  }

  @Override
  public void close() {
    ImagePlus.removeImageListener(planeWatcher);
    synchronized (this) {
      withdraw();
      thread.shutdown();
      ClassOverlay.replace(image, earlier);
      setSelectable(overlayWasSelectable);
      image.setHideOverlay(overlayWasHidden);
    }
    try {
      thread.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void followPlane() {
    if (drawing != null
        && (drawing.slice != image.getZ() - 1 || drawing.frame != image.getT() - 1)) {
      restart();
    }
  }

  private void restart() {
    if (request != null && !thread.isShutdown()) {
      drawing = new Drawing(request, afterthoughts, image.getZ() - 1, image.getT() - 1);
      drawing.tell(watcher::working);
      thread.execute(drawing);
    }
  }

  private void setSelectable(boolean selectable) {
    Optional.ofNullable(image.getOverlay()).ifPresent(overlay -> overlay.selectable(selectable));
  }

  private void update() {
    if (!thread.isShutdown()) {
      ClassOverlay.replace(
          image, visible ? Stream.concat(painted.stream(), marks.stream()).toList() : List.of());
      // A slow or double click would make the tint the selection.
      setSelectable(false);
    }
  }

  /** A proposal's work, which a change of plane or of colours does not interrupt. */
  private final class Request implements Progress {
    private final Supplier<Proposal> proposal;
    private Rehearsal rehearsal;

    Request(Supplier<Proposal> proposal) {
      this.proposal = proposal;
    }

    Glimpse at(int slice, int frame, Options options) {
      if (rehearsal == null) {
        rehearsal = new Rehearsal(proposal.get(), session, Rehearsal.MOST_PIXELS);
      }
      return rehearsal.at(slice, frame, options, this);
    }

    @Override
    public void report(String stage, double fraction) {}

    @Override
    public boolean isCancelled() {
      return !equals(request);
    }
  }

  private final class Drawing implements Runnable {
    private final Request work;
    private final Options options;
    private final int slice;
    private final int frame;

    Drawing(Request work, Options options, int slice, int frame) {
      this.work = work;
      this.options = options;
      this.slice = slice;
      this.frame = frame;
    }

    @Override
    public void run() {
      if (!equals(drawing)) {
        return;
      }
      try {
        Glimpse glimpse = work.at(slice, frame, options);
        draw(
            glimpse.drawn(
                options.get(ClassOverlay.STYLE),
                ClassColours.of(glimpse.result(), options),
                image));
        tell(() -> watcher.shown(glimpse));
      } catch (RuntimeException | OutOfMemoryError e) {
        draw(List.of());
        tell(() -> watcher.failed(MacroOptions.respell(Failures.describe(e))));
      }
    }

    /** Also if it has been overtaken, so that the overlay keeps up with a slider on the move. */
    private void draw(List<Roi> elements) {
      synchronized (Preview.this) {
        if (work.equals(request)) {
          painted = elements;
          update();
        }
      }
    }

    private void tell(Runnable news) {
      EventQueue.invokeLater(
          () -> {
            if (equals(drawing)) {
              news.run();
            }
          });
    }
  }
}
