package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fuzzyseg.option.Options;

/** Lets one command at a time hold a dialog beside an image, since each draws on that image. */
final class SoleDialog {
  private static final ReentrantLock TURN = new ReentrantLock();
  private static final int PATIENCE_MILLIS = 100;
  private static volatile String title = "";
  private static volatile int imageId;

  private SoleDialog() {}

  /**
   * Runs a dialog of this title. If the same is open already, that comes to the front instead and
   * nothing is given; any other is cancelled first.
   */
  static Optional<Options> hold(
      String wanted, ImagePlus image, Supplier<Optional<Options>> dialog) {
    while (!TURN.tryLock()) {
      if (wanted.equals(title) && image.getID() == imageId) {
        EventQueue.invokeLater(() -> open().forEach(Window::toFront));
        return Optional.empty();
      }
      EventQueue.invokeLater(
          () ->
              open()
                  .filter(window -> image.getID() != imageId || !wanted.equals(title))
                  .forEach(SoleDialog::cancel));
      IJ.wait(PATIENCE_MILLIS);
    }
    try {
      title = wanted;
      imageId = image.getID();
      return dialog.get();
    } finally {
      title = "";
      TURN.unlock();
    }
  }

  private static Stream<Window> open() {
    return Stream.of(Window.getWindows())
        .filter(
            window ->
                window instanceof Dialog dialog
                    && dialog.isShowing()
                    && List.of(title, QuestionWindow.TITLE).contains(dialog.getTitle()));
  }

  private static void cancel(Window window) {
    window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
  }
}
