package org.fuzzyseg.render;

import ij.gui.EllipseRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.shell.Ellipse;
import org.fuzzyseg.shell.Point;
import org.fuzzyseg.shell.Shell;

/** Fitted curves as ImageJ selections: an ellipse each, or a line for each visible branch. */
public final class ShellRois {
  private ShellRois() {}

  /** The ROIs for an image with so many channels, numbered as the shells are. */
  public static List<Roi> of(List<Shell> shells, Extent extent, int channels) {
    List<Roi> rois = new ArrayList<>();
    for (int i = 0; i < shells.size(); i++) {
      Shell shell = shells.get(i);
      List<Roi> parts =
          shell
              .curve()
              .ellipse()
              .map(ellipse -> List.of(closed(ellipse)))
              .orElseGet(
                  () ->
                      shell.curve().trace(extent.width(), extent.height()).stream()
                          .map(ShellRois::open)
                          .toList());
      for (int part = 0; part < parts.size(); part++) {
        Roi roi = parts.get(part);
        roi.setName("shell-" + (i + 1) + (parts.size() > 1 ? "-" + (part + 1) : ""));
        ClassRois.place(roi, extent, channels, shell.slice(), shell.frame());
        rois.add(roi);
      }
    }
    return rois;
  }

  private static Roi closed(Ellipse ellipse) {
    double right = ellipse.major() * Math.cos(ellipse.angle());
    double down = ellipse.major() * Math.sin(ellipse.angle());
    return new EllipseRoi(
        ellipse.x() - right,
        ellipse.y() - down,
        ellipse.x() + right,
        ellipse.y() + down,
        ellipse.minor() / ellipse.major());
  }

  private static Roi open(List<Point> branch) {
    FloatPolygon line = new FloatPolygon();
    // ImageJ counts the points of lines, unlike those of areas, from the middle of a pixel.
    branch.forEach(point -> line.addPoint(point.x() - 0.5, point.y() - 0.5));
    return new PolygonRoi(line, Roi.POLYLINE);
  }
}
