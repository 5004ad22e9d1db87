package org.fuzzyseg.imagej;

import static org.fuzzyseg.imagej.Desktop.await;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.StringSelection;
import java.awt.event.AWTEventListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import javax.swing.plaf.basic.ComboPopup;

/**
 * Moves the real mouse and presses real keys, and counts the clicks. Each motion waits until its
 * event has arrived where it was aimed, so a slow machine only makes it slower.
 */
final class Hands implements AutoCloseable {
  private static final int DRAG_STEPS = 6;
  private static final int RETRY_MILLIS = 200;

  private final Robot robot;
  private final AtomicInteger presses = new AtomicInteger();
  private final AtomicInteger releases = new AtomicInteger();
  private final AtomicInteger keysDown = new AtomicInteger();
  private final AWTEventListener ears = this::hear;
  private final KeyEventDispatcher keyEars = this::hearKey;
  private volatile MouseEvent motion;
  private int clicks;

  Hands() {
    try {
      robot = new Robot();
    } catch (AWTException e) {
      throw new IllegalStateException(e);
    }
    // Either would take a slow machine for a user who lingers, and open something.
    ToolTipManager.sharedInstance().setEnabled(false);
    ImageCanvas.setLongClickDelay(0);
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(ears, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keyEars);
  }

  /** Those since the start, with a drag as one. */
  int clicks() {
    return clicks;
  }

  void click(Container window, String name) {
    Component control = Desktop.control(window, name, Component.class);
    await(name + " to be ready", () -> control.isShowing() && control.isEnabled());
    if (control.getParent() instanceof JComponent parent) {
      Desktop.onEventThread(() -> parent.scrollRectToVisible(control.getBounds()));
    }
    click(control, control.getWidth() / 2, control.getHeight() / 2);
  }

  void click(Component control, int x, int y) {
    drag(control, new Point(x, y), new Point(x, y));
  }

  /** Opens a drop-down list, and clicks the entry that starts with the text. */
  void choose(Container window, String name, String entry) {
    JComboBox<?> menu = Desktop.control(window, name, JComboBox.class);
    // A list closes if its window gains the focus only after it has opened.
    Desktop.focus(SwingUtilities.getWindowAncestor(menu));
    click(window, name);
    await("the list", menu::isPopupVisible);
    JList<?> list = ((ComboPopup) menu.getUI().getAccessibleChild(menu, 0)).getList();
    int index =
        IntStream.range(0, menu.getItemCount())
            .filter(i -> menu.getItemAt(i).toString().startsWith(entry))
            .findFirst()
            .orElseThrow();
    Rectangle cell = list.getCellBounds(index, index);
    click(list, cell.x + cell.width / 2, cell.y + cell.height / 2);
  }

  /** Opens a button's menu, and clicks an item. */
  void pick(Window window, String button, String item) {
    Desktop.focus(window);
    click(window, button);
    await("the menu", () -> MenuSelectionManager.defaultManager().getSelectedPath().length > 0);
    click((Container) MenuSelectionManager.defaultManager().getSelectedPath()[0], item);
  }

  /** Drags on an image, between two of its pixels. */
  void drag(ImagePlus image, int fromX, int fromY, int toX, int toY) {
    ImageCanvas canvas = image.getCanvas();
    drag(
        canvas,
        new Point(canvas.screenX(fromX), canvas.screenY(fromY)),
        new Point(canvas.screenX(toX), canvas.screenY(toY)));
    await("the selection", () -> image.getRoi() != null && image.getRoi().getState() == Roi.NORMAL);
    await("the image to have the keys", () -> image.getWindow().isFocused());
  }

  void drag(Component control, Point from, Point to) {
    await(
        "the pointer to reach " + control.getName(),
        () -> approach(control, from) || uncover(control, from));
    arrive("the press", presses, () -> robot.mousePress(InputEvent.BUTTON1_DOWN_MASK));
    try {
      for (int step = 1; step <= DRAG_STEPS && !from.equals(to); step++) {
        Point next =
            new Point(
                from.x + (to.x - from.x) * step / DRAG_STEPS,
                from.y + (to.y - from.y) * step / DRAG_STEPS);
        await("the drag", () -> approach(control, next));
      }
    } finally {
      arrive("the release", releases, () -> robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK));
    }
    clicks++;
  }

  /** Presses keys together, in the window that has the focus. */
  void press(int... keys) {
    await(
        "a control to have the keys",
        () -> KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner() != null);
    int before = keysDown.get();
    // Released at once, or they would repeat.
    IntStream.of(keys).forEach(robot::keyPress);
    IntStream.of(keys).forEach(robot::keyRelease);
    await("the keys", () -> keysDown.get() >= before + keys.length);
    Desktop.onEventThread(() -> {});
  }

  /** Replaces the text of a field, by pasting, which needs no particular keyboard. */
  void type(Container window, String name, String text) {
    JTextField field = Desktop.control(window, name, JTextField.class);
    click(window, name);
    await("the field to have the keys", field::isFocusOwner);
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    press(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
    await("the text", () -> field.getText().equals(text));
    Desktop.onEventThread(() -> {});
  }

  @Override
  public void close() {
    Toolkit.getDefaultToolkit().removeAWTEventListener(ears);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keyEars);
  }

  /**
   * Aims afresh each time, since the window manager may still be moving the window, or swallow a
   * motion.
   */
  private boolean approach(Component control, Point place) {
    move(control, place);
    for (int waited = 0; waited < RETRY_MILLIS && !isAt(control, place); waited += 5) {
      robot.delay(5);
    }
    Desktop.onEventThread(() -> {});
    if (isAt(control, place)) {
      return true;
    }
    move(control, new Point(place.x + 1, place.y));
    return false;
  }

  /** Tries again with the control's window in front, unless that would close a list. */
  private boolean uncover(Component control, Point place) {
    if (SwingUtilities.getAncestorOfClass(JPopupMenu.class, control) == null) {
      Desktop.onEventThread(SwingUtilities.getWindowAncestor(control)::toFront);
    }
    return approach(control, place);
  }

  private void move(Component control, Point place) {
    Point corner = control.getLocationOnScreen();
    robot.mouseMove(corner.x + place.x, corner.y + place.y);
  }

  private boolean isAt(Component control, Point place) {
    MouseEvent last = motion;
    return last != null
        && SwingUtilities.getRoot(last.getComponent()) == SwingUtilities.getRoot(control)
        && SwingUtilities.convertPoint(last.getComponent(), last.getPoint(), control).equals(place);
  }

  private static void arrive(String what, AtomicInteger heard, Runnable action) {
    int before = heard.get();
    action.run();
    await(what, () -> heard.get() > before);
    Desktop.onEventThread(() -> {});
  }

  private void hear(AWTEvent event) {
    switch (event.getID()) {
      case MouseEvent.MOUSE_PRESSED -> presses.incrementAndGet();
      case MouseEvent.MOUSE_RELEASED -> releases.incrementAndGet();
      case MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_DRAGGED -> {
        MouseEvent moved = (MouseEvent) event;
        // A copy, as Swing passes the same event on to other components.
        motion =
            new MouseEvent(
                moved.getComponent(), moved.getID(), 0, 0, moved.getX(), moved.getY(), 0, false);
      }
      default -> {}
    }
  }

  private boolean hearKey(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_PRESSED) {
      keysDown.incrementAndGet();
    }
    return false;
  }
}
