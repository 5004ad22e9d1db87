package org.fuzzyseg.scijava;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.Calibration;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ImagePlusSource;
import org.fuzzyseg.render.ObjectResults;
import org.fuzzyseg.render.ObjectRois;
import org.fuzzyseg.render.ResultImages;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/**
 * All that this package asks of the original ImageJ. Fiji patches its classes as the context
 * starts, so the plugins, which are loaded then, must not name them.
 */
final class ImageJWindows {
  private ImageJWindows() {}

  static boolean areThere() {
    return IJ.getInstance() != null;
  }

  /** The image in front, as its user sees it. */
  static SourceImage activeImage() {
    ImagePlus image = WindowManager.getCurrentImage();
    if (image == null) {
      throw new FuzzySegException("No image is open. Open one, or give the input image.");
    }
    return ImagePlusSource.of(image);
  }

  static String activeName() {
    ImagePlus image = WindowManager.getCurrentImage();
    return image == null ? "image" : image.getShortTitle();
  }

  static void showLabels(Segmentation result, String name) {
    images(result, name).labels().show();
  }

  static void showMemberships(Segmentation result, String name) {
    images(result, name).memberships().show();
  }

  static void showObjects(Segmentation result, String name) {
    SegmentedObjects objects = result.objects();
    images(result, name).objects(objects).show();
    if (!GraphicsEnvironment.isHeadless()) {
      RoiManager manager = RoiManager.getRoiManager();
      ObjectRois.of(objects, result.source().isRgb() ? 1 : result.source().channels(), Job.serial())
          .forEach(roi -> manager.add(roi, -1));
    }
    ObjectResults.add(objects, name);
  }

  private static ResultImages images(Segmentation result, String name) {
    Spacing spacing = result.source().spacing();
    Calibration calibration = new Calibration();
    calibration.pixelWidth = spacing.x();
    calibration.pixelHeight = spacing.y();
    calibration.pixelDepth = spacing.z();
    calibration.setUnit(spacing.unit());
    calibration.frameInterval = spacing.frameInterval();
    calibration.setTimeUnit(spacing.timeUnit());
    return new ResultImages(name, result, calibration, ClassColours.of(result, Options.NONE));
  }
}
