package org.fuzzyseg.imagej.window;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import javax.swing.JComboBox;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/**
 * The window's keys, which work in the image too and there come before ImageJ's own: a digit marks
 * the selection, H hides the overlay, and Ctrl-Z takes back a stroke.
 */
final class WindowKeys implements KeyEventDispatcher, AutoCloseable {
  private final List<Window> windows;
  private final IntPredicate mark;
  private final Runnable hide;
  private final BooleanSupplier undo;

  /** The actions that return false had nothing to do, and leave the key to ImageJ. */
  WindowKeys(List<Window> windows, IntPredicate mark, Runnable hide, BooleanSupplier undo) {
    this.windows = windows;
    this.mark = mark;
    this.hide = hide;
    this.undo = undo;
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    Component source = event.getComponent();
    Window window = source instanceof Window own ? own : SwingUtilities.getWindowAncestor(source);
    boolean typing =
        source instanceof JTextComponent
            || (source instanceof JComboBox<?> menu && menu.isPopupVisible());
    if (typing || window == null || !windows.contains(window)) {
      return false;
    }
    if (event.getID() == KeyEvent.KEY_TYPED) {
      // A menu that has the focus would jump to the entry that starts with the key.
      return source instanceof JComboBox
          && Character.toString(event.getKeyChar()).matches("[1-9hH]");
    }
    return event.getID() == KeyEvent.KEY_PRESSED && press(event);
  }

  @Override
  public void close() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
  }

  private boolean press(KeyEvent event) {
    if (event.isControlDown() || event.isMetaDown() || event.isAltDown()) {
      return event.getKeyCode() == KeyEvent.VK_Z && undo.getAsBoolean();
    }
    if (event.getKeyCode() == KeyEvent.VK_H) {
      hide.run();
      return true;
    }
    int digit = Character.digit(event.getKeyChar(), 10);
    return digit > 0 && mark.test(digit);
  }
}
