package org.fuzzyseg.imagej;

import static org.fuzzyseg.imagej.Desktop.await;

import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.MenuSelectionManager;
import javax.swing.plaf.basic.ComboPopup;
import org.fuzzyseg.io.AtomicFile;

/** Moves the real mouse and presses real keys, and counts the clicks. */
final class Hands {
  private static final int DRAG_STEPS = 6;

  private final Robot robot;
  private int clicks;

  Hands() {
    try {
      robot = new Robot();
    } catch (AWTException e) {
      throw new IllegalStateException(e);
    }
    robot.setAutoDelay(15);
  }

  int clicks() {
    return clicks;
  }

  void click(Container window, String name) {
    Component control = Desktop.control(window, name, Component.class);
    await(name + " to be ready", () -> control.isShowing() && control.isEnabled());
    click(control, control.getWidth() / 2, control.getHeight() / 2);
  }

  void click(Component control, int x, int y) {
    settle();
    move(control, x, y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    clicks++;
    settle();
  }

  /** Opens a drop-down list, and clicks the entry that starts with the text. */
  void choose(Container window, String name, String entry) {
    click(window, name);
    JComboBox<?> menu = Desktop.control(window, name, JComboBox.class);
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
  void pick(Container window, String button, String item) {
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
    settle();
    move(control, from.x, from.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    settle();
    for (int step = 1; step <= DRAG_STEPS; step++) {
      move(
          control,
          from.x + (to.x - from.x) * step / DRAG_STEPS,
          from.y + (to.y - from.y) * step / DRAG_STEPS);
      Desktop.onEventThread(() -> {});
    }
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    settle();
  }

  /** Presses keys together. */
  void press(int... keys) {
    IntStream.of(keys).forEach(robot::keyPress);
    IntStream.of(keys).forEach(robot::keyRelease);
    settle();
  }

  /** Replaces the text of a field with lower-case letters, digits and spaces. */
  void type(Container window, String name, String text) {
    click(window, name);
    await(
        "the field to have the keys", Desktop.control(window, name, Component.class)::isFocusOwner);
    press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    text.chars().forEach(letter -> press(KeyEvent.getExtendedKeyCodeForChar(letter)));
  }

  /** Saves the screen in target/screenshots, for people to look at. */
  void photograph(String name) {
    robot.mouseMove(0, 0);
    robot.delay(300);
    settle();
    BufferedImage screen =
        robot.createScreenCapture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
    AtomicFile.write(
        Path.of("target", "screenshots", name + ".png"), out -> ImageIO.write(screen, "png", out));
  }

  private void move(Component control, int x, int y) {
    Point corner = control.getLocationOnScreen();
    robot.mouseMove(corner.x + x, corner.y + y);
  }

  private void settle() {
    Toolkit.getDefaultToolkit().sync();
    robot.delay(40);
    Desktop.onEventThread(() -> {});
  }
}
