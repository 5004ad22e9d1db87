package org.fuzzyseg.imagej;

import ij.IJ;
import org.fuzzyseg.run.Progress;

/** Shows progress in ImageJ's main window, and stops the run when Escape is pressed. */
final class StatusBar implements Progress, AutoCloseable {
  private static final long REDRAW_NANOS = 50_000_000;

  private long lastDrawn = System.nanoTime() - REDRAW_NANOS;

  StatusBar() {
    IJ.resetEscape();
  }

  @Override
  public void report(String stage, double fraction) {
    if (System.nanoTime() - lastDrawn >= REDRAW_NANOS) {
      lastDrawn = System.nanoTime();
      IJ.showStatus(stage + "... (Escape stops)");
      IJ.showProgress(Math.min(fraction, 0.99));
    }
  }

  @Override
  public boolean isCancelled() {
    return IJ.escapePressed();
  }

  @Override
  public void close() {
    IJ.showProgress(1.0);
    IJ.showStatus("");
  }
}
