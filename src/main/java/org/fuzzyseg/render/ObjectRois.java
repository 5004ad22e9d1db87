package org.fuzzyseg.render;

import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.run.Job;

/**
 * Objects as ImageJ selections, named by their numbers. In a volume, each has one for each slice.
 */
public final class ObjectRois {
  public static final Color COLOUR = Color.YELLOW;

  private ObjectRois() {}

  /**
   * All ROIs in the order of the objects, each tied to its plane of an image with so many channels.
   */
  public static List<Roi> of(SegmentedObjects objects, int channels, Job job) {
    Extent extent = objects.extent();
    List<Roi> rois = new ArrayList<>();
    for (int object = 1; object <= objects.count(); object++) {
      job.report("Tracing objects", (object - 1.0) / objects.count());
      Interval bounds = objects.bounds(object);
      int frame = (int) bounds.min(3);
      for (int slice = (int) bounds.min(2); slice <= bounds.max(2); slice++) {
        Roi roi = trace(objects, object, slice, frame).orElse(null);
        if (roi != null) {
          roi.setName(roi.getName() + (extent.depth() > 1 ? "-z" + (slice + 1) : ""));
          ClassRois.place(roi, extent, channels, slice, frame);
          rois.add(roi);
        }
      }
    }
    return rois;
  }

  /** The outlines in one plane, without a position in a stack. Slices and frames count from 0. */
  public static List<Roi> inPlane(SegmentedObjects objects, int slice, int frame) {
    return IntStream.rangeClosed(1, objects.count())
        .mapToObj(object -> trace(objects, object, slice, frame))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Roi> trace(SegmentedObjects objects, int object, int slice, int frame) {
    Interval bounds = objects.bounds(object);
    if (frame != bounds.min(3) || slice < bounds.min(2) || slice > bounds.max(2)) {
      return Optional.empty();
    }
    int width = (int) bounds.dimension(0);
    int height = (int) bounds.dimension(1);
    int[] labels =
        objects.labels(
            FinalInterval.createMinSize(
                bounds.min(0), bounds.min(1), slice, frame, width, height, 1, 1));
    ImageProcessor mask = new ByteProcessor(width, height);
    for (int pixel = 0; pixel < labels.length; pixel++) {
      mask.set(pixel, labels[pixel] == object ? 1 : 0);
    }
    mask.setThreshold(1, 1, ImageProcessor.NO_LUT_UPDATE);
    Optional<Roi> traced = Optional.ofNullable(new ThresholdToSelection().convert(mask));
    traced.ifPresent(
        roi -> {
          roi.setLocation(
              (int) bounds.min(0) + roi.getBounds().x, (int) bounds.min(1) + roi.getBounds().y);
          roi.setName(Integer.toString(object));
          roi.setStrokeColor(COLOUR);
        });
    return traced;
  }
}
