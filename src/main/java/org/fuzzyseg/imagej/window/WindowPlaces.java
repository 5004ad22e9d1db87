package org.fuzzyseg.imagej.window;

import ij.ImagePlus;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;

/** Places windows so that they leave an image in view. */
public final class WindowPlaces {
  private static final int GAP = 8;
  private static final int NARROWEST = 320;

  private WindowPlaces() {}

  /** Moves a packed window next to an image, as far as the screen allows. */
  public static void beside(Window window, ImagePlus image) {
    if (image.getWindow() == null) {
      GUI.centerOnImageJScreen(window);
    } else {
      window.setLocation(beside(image.getWindow(), window.getSize(), 0).getLocation());
    }
  }

  /** Shows a packed window next to an image, which moves left if there is no room otherwise. */
  static void showBeside(Window window, ImagePlus image) {
    ImageWindow frame = image.getWindow();
    if (frame != null && beside(frame, window.getSize(), 0).intersects(frame.getBounds())) {
      Rectangle screen = GUI.getMaxWindowBounds(frame);
      frame.setLocation(
          screen.x + Math.max(0, screen.width - window.getWidth() - GAP - frame.getWidth()),
          frame.getY());
    }
    beside(window, image);
    window.setVisible(true);
  }

  /** How many times its size an image is shown. */
  public static double magnification(ImagePlus image) {
    ImageCanvas canvas = image.getCanvas();
    return canvas == null ? 1 : canvas.getMagnification();
  }

  /** As {@link #beside(Window, Dimension, int)}, but narrower if it would cover the other. */
  public static Rectangle besideAndClear(Window other, Dimension size, int down) {
    Rectangle taken = other.getBounds();
    Rectangle screen = GUI.getMaxWindowBounds(other);
    int room = Math.max(taken.x - screen.x, screen.x + screen.width - taken.x - taken.width) - GAP;
    return beside(
        other, new Dimension(Math.min(size.width, Math.max(room, NARROWEST)), size.height), down);
  }

  /** The bounds for a small window, which leaves the wider side to others if it can. */
  public static Rectangle onNarrowerSide(Window other, Dimension size) {
    Rectangle taken = other.getBounds();
    Rectangle screen = GUI.getMaxWindowBounds(other);
    Rectangle left = new Rectangle(new Point(taken.x - size.width - GAP, taken.y), size);
    return taken.getCenterX() < screen.getCenterX() && screen.contains(left)
        ? left
        : beside(other, size, 0);
  }

  /** The bounds for a window next to another, and so far below its top. */
  public static Rectangle beside(Window other, Dimension size, int down) {
    Rectangle taken = other.getBounds();
    Rectangle screen = GUI.getMaxWindowBounds(other);
    int right = taken.x + taken.width + GAP;
    int left = taken.x - size.width - GAP;
    int furthest = screen.x + screen.width - size.width;
    boolean moreRoomLeft = screen.x - left < right - furthest;
    int x = right > furthest && moreRoomLeft ? left : Math.min(right, furthest);
    int y = Math.min(taken.y + down, screen.y + screen.height - size.height);
    return new Rectangle(Math.max(screen.x, x), Math.max(screen.y, y), size.width, size.height);
  }
}
