package org.fuzzyseg.render;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.run.Job;

/** The classes as ImageJ selections: one for each class in each plane, in its colour. */
public final class ClassRois {
  private ClassRois() {}

  /**
   * The ROIs of an image with so many channels, each tied to its slice and frame. A class's name
   * follows its number, unless it is empty.
   */
  public static List<Roi> of(
      Extent extent,
      int channels,
      List<String> names,
      ClassColours colours,
      LabelPlanes labels,
      Job job) {
    List<Roi> rois = new ArrayList<>();
    for (int plane = 0; plane < extent.planes(); plane++) {
      int slice = plane % extent.depth();
      int frame = plane / extent.depth();
      ImageProcessor pixels =
          new ByteProcessor(extent.width(), extent.height(), labels.plane(slice, frame));
      for (int label = 1; label <= names.size(); label++) {
        job.report("Tracing ROIs", (double) plane / extent.planes());
        Roi roi = trace(pixels, label, new Color(colours.rgb(label))).orElse(null);
        if (roi != null) {
          roi.setName(
              roi.getName()
                  + suffix(names.get(label - 1))
                  + (extent.depth() > 1 ? "-z" + (slice + 1) : "")
                  + (extent.frames() > 1 ? "-t" + (frame + 1) : ""));
          place(roi, extent, channels, slice, frame);
          rois.add(roi);
        }
      }
    }
    return rois;
  }

  /** A ROI's name is also that of a file in a zip. */
  private static String suffix(String name) {
    return name.isEmpty() ? "" : "-" + name.replaceAll("[\\\\/:*?\"<>|]", "_");
  }

  /** The outline of one class in a plane of labels, if it is there. */
  static Optional<Roi> trace(ImageProcessor labels, int label, Color colour) {
    labels.setThreshold(label, label, ImageProcessor.NO_LUT_UPDATE);
    Optional<Roi> traced = Optional.ofNullable(new ThresholdToSelection().convert(labels));
    traced.ifPresent(
        roi -> {
          roi.setName("class-" + label);
          roi.setStrokeColor(colour);
        });
    return traced;
  }

  /** Ties a ROI to all channels of one plane, in the way that ImageJ expects for such an image. */
  public static void place(Roi roi, Extent extent, int channels, int slice, int frame) {
    if (channels > 1 || (extent.depth() > 1 && extent.frames() > 1)) {
      roi.setPosition(0, slice + 1, frame + 1);
    } else if (extent.planes() > 1) {
      roi.setPosition(extent.plane(slice, frame) + 1);
    }
  }

  /** Writes a zip file that the ROI Manager opens, and leaves the stream open. */
  public static void writeZip(List<Roi> rois, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (Roi roi : rois) {
      ZipEntry entry = new ZipEntry(roi.getName() + ".roi");
      entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0)); // the same bytes each run
      zip.putNextEntry(entry);
      zip.write(RoiEncoder.saveAsByteArray(roi));
    }
    zip.finish();
  }
}
