package org.fuzzyseg.imagej;

import ij.IJ;
import java.util.function.BooleanSupplier;
import org.fuzzyseg.run.Progress;

/** Shows progress in ImageJ's main window, and stops the run when Escape is pressed. */
final class StatusBar implements Progress, AutoCloseable {
  private static final long REDRAW_NANOS = 50_000_000;

  private final BooleanSupplier abandoned;
  private long lastDrawn = System.nanoTime() - REDRAW_NANOS;
  private volatile boolean closed;

  /** The run also stops once it is abandoned. */
  StatusBar(BooleanSupplier abandoned) {
    this.abandoned = abandoned;
    IJ.resetEscape();
  }

  @Override
  public void report(String stage, double fraction) {
    if (!closed && System.nanoTime() - lastDrawn >= REDRAW_NANOS) {
      lastDrawn = System.nanoTime();
      IJ.showStatus(stage + "... (Escape stops)");
      IJ.showProgress(Math.min(fraction, 0.99));
    }
  }

  @Override
  public boolean isCancelled() {
    return !closed && (IJ.escapePressed() || abandoned.getAsBoolean());
  }

  /** A result may still work out a map later, which is then neither shown nor stopped. */
  @Override
  public void close() {
    closed = true;
    IJ.showProgress(1.0);
    IJ.showStatus("");
  }
}
