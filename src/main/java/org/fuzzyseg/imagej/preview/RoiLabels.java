package org.fuzzyseg.imagej.preview;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import ij.process.ByteProcessor;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.run.FuzzySegException;

/** Turns selections into the label images that the segmenter takes as masks and examples. */
public final class RoiLabels {
  private RoiLabels() {}

  /** The inside of an area, for every slice and frame. */
  public static SourceImage mask(Roi area, ImagePlus image) {
    ByteProcessor plane = new ByteProcessor(image.getWidth(), image.getHeight());
    plane.setValue(1);
    plane.fill(area);
    return ImagePlusSource.ofLabels(new ImagePlus("mask", plane));
  }

  /**
   * Marks each ROI with the number of its group, on its own plane. Areas, lines and points all
   * count; ROIs in no group are left out, and one that names no plane is on the first.
   */
  public static SourceImage examples(List<Roi> rois, ImagePlus image) {
    int width = image.getWidth();
    int height = image.getHeight();
    Map<Integer, byte[]> marked = new HashMap<>();
    for (Roi roi : grouped(rois)) {
      byte[] plane = marked.computeIfAbsent(planeOf(roi, image), p -> new byte[width * height]);
      for (Point point : roi) {
        if (point.x >= 0 && point.y >= 0 && point.x < width && point.y < height) {
          plane[point.y * width + point.x] = (byte) roi.getGroup();
        }
      }
    }
    byte[] blank = new byte[width * height];
    ImageStack stack = new ImageStack(width, height);
    for (int plane = 0; plane < image.getNSlices() * image.getNFrames(); plane++) {
      stack.addSlice(null, marked.getOrDefault(plane, blank));
    }
    ImagePlus labels = new ImagePlus("examples", stack);
    labels.setDimensions(1, image.getNSlices(), image.getNFrames());
    return ImagePlusSource.ofLabels(labels);
  }

  /** Those ROIs that are in a group, of which there must be some. */
  public static List<Roi> grouped(List<Roi> rois) {
    List<Roi> grouped = rois.stream().filter(roi -> roi.getGroup() > 0).toList();
    if (grouped.isEmpty()) {
      throw new FuzzySegException(
          "No example ROI is in a group. In the ROI Manager, select the examples of a class, click"
              + " Properties and set Group to the class's number.");
    }
    return grouped;
  }

  /** Reads the ROIs that the ROI Manager saved. */
  public static List<Roi> readZip(Path file) {
    List<Roi> rois = new ArrayList<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".roi") && !entry.getName().startsWith("__MACOSX")) {
          rois.add(
              new RoiDecoder(zip.getInputStream(entry).readAllBytes(), entry.getName()).getRoi());
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
    if (rois.isEmpty()) {
      throw new FuzzySegException(
          file + " holds no ROIs. Save them from the ROI Manager, with More > Save.");
    }
    return rois;
  }

  /** The plane of a ROI, counted from 0 by slice and then by frame. */
  public static int planeOf(Roi roi, ImagePlus image) {
    int slices = image.getNSlices();
    int planes = slices * image.getNFrames();
    int plane =
        roi.hasHyperStackPosition()
            ? Math.max(0, roi.getTPosition() - 1) * slices + Math.max(0, roi.getZPosition() - 1)
            : Math.max(0, roi.getPosition() - 1) / image.getNChannels();
    if (planes > 1 && plane >= planes) {
      throw new FuzzySegException(
          "The example " + roi.getName() + " is on a slice that this image lacks. Remove it.");
    }
    return Math.min(plane, planes - 1);
  }
}
