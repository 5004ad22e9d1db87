package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.stream.IntStream;

/** Shows results in ImageJ, and does the next best thing where it has no display. */
final class Windows {
  private Windows() {}

  /** Shows an image. An older one of the same title is renamed, so that macros find the new one. */
  static void showImage(ImagePlus image) {
    makeWay(image.getTitle());
    image.show();
  }

  static void showPlot(Plot plot) {
    makeWay(plot.getTitle());
    plot.show();
  }

  /** Shows a table, or prints it. */
  static void showTable(String title, ResultsTable table) {
    if (GraphicsEnvironment.isHeadless()) {
      IJ.log(title);
      IJ.log(table.getColumnHeadings());
      IntStream.range(0, table.size()).mapToObj(table::getRowAsString).forEach(IJ::log);
    } else {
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
