package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import ij.text.TextWindow;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.imagej.window.WindowPlaces;

/** Shows results in ImageJ, and does the next best thing where it has no display. */
final class Windows {
  private static final String SOURCE_ID = "fuzzyseg.source";
  private static final int CASCADE = 28;
  private static final int TABLE_WIDTH = 800;
  private static final int TABLE_FRAME = 100;
  private static final int ROW_HEIGHT = 22;
  private static final int MOST_ROWS_IN_VIEW = 10;
  private static final int ACTIVATION_MILLIS = 1000;

  private Windows() {}

  /**
   * Shows results and moves their windows off the image: images at its top, and tables over their
   * lower part. The image ends in front.
   */
  static void showAround(ImagePlus source, Runnable results) {
    Set<Window> before = Set.of(Window.getWindows());
    results.run();
    ImageWindow home = source.getWindow();
    List<Window> opened =
        Stream.of(Window.getWindows())
            .filter(
                window -> window instanceof Frame && window.isVisible() && !before.contains(window))
            .toList();
    if (home == null) {
      return;
    }
    if (!opened.isEmpty()) {
      awaitActivation(opened.get(opened.size() - 1));
    }
    int images = 0;
    for (Window window : opened) {
      if (window instanceof ImageWindow shown) {
        window.setBounds(WindowPlaces.beside(home, window.getSize(), CASCADE * images++));
        if (shown.getImagePlus().getTitle().matches(".*-(labels|objects)")) {
          shown.getImagePlus().setProperty(SOURCE_ID, source.getID());
        }
      } else if (!(window instanceof TextWindow)) {
        window.setBounds(WindowPlaces.onNarrowerSide(home, window.getSize()));
        window.toFront();
      }
    }
    stackTables(
        home,
        opened.stream().filter(TextWindow.class::isInstance).map(TextWindow.class::cast).toList());
    home.toFront();
    awaitActivation(home);
    WindowManager.setCurrentWindow(home);
  }

  /**
   * From the foot of the screen upwards, each as wide as there is room and no higher than it need
   * be.
   */
  private static void stackTables(Window home, List<TextWindow> tables) {
    int below = 0;
    for (TextWindow table : tables) {
      int rows = Math.min(table.getTextPanel().getLineCount(), MOST_ROWS_IN_VIEW);
      int height = (int) (Prefs.getGuiScale() * (TABLE_FRAME + ROW_HEIGHT * rows));
      Rectangle place =
          WindowPlaces.besideAndClear(home, new Dimension(TABLE_WIDTH, height), Short.MAX_VALUE);
      place.y = Math.max(GUI.getMaxWindowBounds(home).y, place.y - below);
      table.setBounds(place);
      table.toFront();
      below += height;
    }
  }

  /** The window manager activates windows in its own time, and may decline. */
  private static void awaitActivation(Window window) {
    for (int waited = 0; waited < ACTIVATION_MILLIS && !window.isActive(); waited += 10) {
      IJ.wait(10);
    }
  }

  /** For an image of labels, the one that it was made from if that is open; else the image. */
  static ImagePlus sourceOf(ImagePlus image) {
    return image.getProperty(SOURCE_ID) instanceof Integer id
        ? Objects.requireNonNullElse(WindowManager.getImage(id), image)
        : image;
  }

  /** Shows an image. An older one of the same title is renamed, so that macros find the new one. */
  static void showImage(ImagePlus image) {
    makeWay(image.getTitle());
    image.show();
  }

  static void showPlot(Plot plot) {
    makeWay(plot.getTitle());
    plot.show();
  }

  /** Shows a table, or prints it. An older one of the same title is renamed, and keeps its rows. */
  static void showTable(String title, ResultsTable table) {
    if (GraphicsEnvironment.isHeadless()) {
      IJ.log(title);
      IJ.log(table.getColumnHeadings());
      IntStream.range(0, table.size()).mapToObj(table::getRowAsString).forEach(IJ::log);
    } else {
      if (WindowManager.getWindow(title) instanceof TextWindow older) {
        older.rename(
            IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> title + "-" + n)
                .filter(name -> WindowManager.getWindow(name) == null)
                .findFirst()
                .orElseThrow());
      }
      table.show(title);
    }
  }

  /** Adds ROIs to those that are there, each with the position that it has. */
  static void addToRoiManager(List<? extends Roi> rois) {
    if (GraphicsEnvironment.isHeadless()) {
      IJ.log("There is no ROI Manager without a display. With the option out, ROIs go to a file.");
      return;
    }
    RoiManager ofBatchMode = Interpreter.getBatchModeRoiManager();
    RoiManager manager = ofBatchMode == null ? RoiManager.getRoiManager() : ofBatchMode;
    rois.forEach(roi -> manager.add(roi, -1));
  }

  /** The title of an image without its extension, made fit to begin the name of a file. */
  static String nameOf(ImagePlus image) {
    String name =
        image
            .getTitle()
            .replaceFirst("(?i)(?<=.)(\\.ome|\\.nii)?\\.[a-z][a-z0-9]{1,4}$", "")
            .replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_")
            .strip();
    return name.isEmpty() ? "image" : name;
  }

  /** The plane that an image shows, counted from 0 by slice and then by frame. */
  static int planeInView(ImagePlus image) {
    return (image.getT() - 1) * image.getNSlices() + image.getZ() - 1;
  }

  private static void makeWay(String title) {
    ImagePlus older = WindowManager.getImage(title);
    if (older != null) {
      older.setTitle(WindowManager.makeUniqueName(title));
    }
  }
}
