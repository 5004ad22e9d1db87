package org.fuzzyseg.scijava;

import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.image.SourceImage;
import org.scijava.service.SciJavaService;

/**
 * Segments ImgLib2 images for scripts in Groovy, Jython and PyImageJ.
 *
 * <pre>{@code
 * #@ Dataset image
 * #@ FuzzySegService fuzzy
 * result = fuzzy.segment(image, [classes: 3, smoothness: 2])
 * labels = result.labels()
 * }</pre>
 *
 * <p>Options have the keys of the command line, and values of any type that prints as one. The
 * service may be called from any thread; interrupting that thread cancels the call.
 */
public interface FuzzySegService extends SciJavaService {
  /**
   * Wraps an image of real or ARGB pixels. A {@code Dataset} or {@code ImgPlus} brings its own axes
   * and calibration; any other image is taken as XY or XYZ.
   */
  SourceImage source(RandomAccessibleInterval<?> image);

  /** Wraps an image whose axes are named in order by letters from X, Y, C, Z and T. */
  SourceImage source(RandomAccessibleInterval<?> image, String axes);

  /** A segmenter that reports to ImageJ's status bar, for masks, examples and pooled fits. */
  Segmenter segmenter(Map<String, ?> options);

  /** Fits a model to the image and labels it. */
  default Segmentation segment(RandomAccessibleInterval<?> image, Map<String, ?> options) {
    return segmenter(options).segment(source(image));
  }

  /**
   * Segments the image, and finds and measures its objects. Options such as {@code split} count
   * too.
   */
  default SegmentedObjects objects(RandomAccessibleInterval<?> image, Map<String, ?> options) {
    return segment(image, options).objects();
  }

  /** Labels the image with the classes of an earlier fit. */
  default Segmentation apply(SegmentationModel model, RandomAccessibleInterval<?> image) {
    return segmenter(Map.of()).apply(model, source(image));
  }

  /** Shows the labels in ImageJ as {@code NAME-labels}, with the source's axes and calibration. */
  default void show(Segmentation result, String name) {
    ImageJWindows.showLabels(result, name);
  }

  /**
   * Shows a result's objects as {@code NAME-objects}, in the ROI Manager and in the Results table.
   */
  default void showObjects(Segmentation result, String name) {
    ImageJWindows.showObjects(result, name);
  }

  /** Reads a model file, such as the {@code NAME-model.json} of the command line. */
  SegmentationModel readModel(String path);
}
