package org.fuzzyseg;

import java.util.List;
import java.util.Objects;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.integer.IntType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.object.FoundObjects;
import org.fuzzyseg.run.UsageException;

/**
 * The objects of a segmentation, numbered from 1 over all frames, and their measurements.
 * Immutable.
 *
 * <pre>{@code
 * SegmentedObjects nuclei = result.objects(Settings.defaults().with("exclude-edges", "true"));
 * double[] areas = nuclei.column("size");
 * }</pre>
 *
 * <p>The columns are those of {@code NAME-objects.csv}, in the image's own units and values.
 */
public final class SegmentedObjects {
  private final FoundObjects found;

  SegmentedObjects(FoundObjects found) {
    this.found = found;
  }

  public int count() {
    return found.image().count();
  }

  /** The objects in one frame, counted from 0. */
  public int count(int frame) {
    return found.table().count(frame);
  }

  /** That of the segmentation. */
  public Extent extent() {
    return found.image().extent();
  }

  /** The classes of which the objects consist. */
  public List<Integer> classes() {
    return found.classes();
  }

  /** Each pixel's object, or 0, with the axes of {@link Segmentation#labels}. */
  public RandomAccessibleInterval<IntType> labels() {
    return found.image().pixels();
  }

  /** One plane of the labels, row by row. Slices and frames count from 0. */
  public int[] labelPlane(int slice, int frame) {
    Extent extent = extent();
    return labels(
        FinalInterval.createMinSize(0, 0, slice, frame, extent.width(), extent.height(), 1, 1));
  }

  /** The labels in a box with the axes XYZT, such as an object's bounds: X runs fastest. */
  public int[] labels(Interval box) {
    return found.image().read(box);
  }

  /** The pixels that an object spans, always with the four axes XYZT. */
  public Interval bounds(int object) {
    Objects.checkIndex(object - 1, count());
    return found.table().bounds(object);
  }

  public List<String> columns() {
    return found.table().names();
  }

  /** A column's values, from object 1 on. */
  public double[] column(String name) {
    if (!found.table().columns().containsKey(name)) {
      throw new UsageException(
          "The object table has no column '%s'. It has %s."
              .formatted(name, String.join(", ", columns())));
    }
    return found.table().columns().get(name).clone();
  }

  /** The unit of the sizes, such as {@code micron^2}. */
  public String sizeUnit() {
    return found.sizeUnit();
  }

  /** What was counted and what was left out, in sentences for the user. */
  public List<String> notes() {
    return found.notes();
  }
}
