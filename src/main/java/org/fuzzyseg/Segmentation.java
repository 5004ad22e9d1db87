package org.fuzzyseg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.engine.Labelling;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;

/**
 * The result for one image. Labels run from 1, dark to bright, and are 0 where a pixel is masked or
 * not finite; there every membership is 0 too. Images and planes share this result's memory.
 */
public final class Segmentation {
  static final String MEMBERSHIPS = "memberships";
  static final String UNCERTAINTY = "uncertainty";

  /** The pixels of a result. */
  record Images(
      Planes<UnsignedByteType, byte[]> labels,
      PixelMap memberships,
      PixelMap uncertainty,
      List<PixelMap> maps,
      boolean onDisk) {}

  private final SourceImage source;
  private final SegmentationModel model;
  private final ClassSums sums;
  private final Images images;

  Segmentation(SourceImage source, SegmentationModel model, ClassSums sums, Images images) {
    this.source = source;
    this.model = model;
    this.sums = sums;
    this.images = images;
  }

  Segmentation(
      SourceImage source, Labelling labelling, SegmentationModel model, Supplier<Job> jobs) {
    this(source, model, labelling.sums(), inMemory(source.extent(), labelling, jobs));
  }

  public SourceImage source() {
    return source;
  }

  public Extent extent() {
    return source.extent();
  }

  public int classes() {
    return model.classes();
  }

  /** The axes are X and Y, then Z and T where the image has more than one slice or frame. */
  public RandomAccessibleInterval<UnsignedByteType> labels() {
    return images.labels.pixels();
  }

  /** The axes of the labels, and last the class. */
  public RandomAccessibleInterval<FloatType> memberships() {
    return images.memberships.pixels();
  }

  /** The memberships as a map with a layer for each class. */
  public PixelMap membershipMap() {
    return images.memberships;
  }

  /** One plane of unsigned labels, row by row. Slices and frames count from 0. */
  public byte[] labelPlane(int slice, int frame) {
    return images.labels.plane(0, slice, frame);
  }

  /** One plane of the memberships in the class with the label {@code index + 1}. */
  public float[] membershipPlane(int index, int slice, int frame) {
    return images.memberships.plane(index, slice, frame);
  }

  /** 0 where one class has all of a pixel, 1 where all have an equal share: 1 - max u, rescaled. */
  public PixelMap uncertainty() {
    return images.uncertainty;
  }

  /**
   * The method's own maps, such as typicality. They read the source image again when first used.
   */
  public List<PixelMap> maps() {
    return List.copyOf(images.maps);
  }

  public ClassTable classTable() {
    return ClassTable.of(sums, model, source);
  }

  public SegmentationModel model() {
    return model;
  }

  /** What the run has to tell the user: choices made, and warnings. */
  public List<String> notes() {
    return model.notes();
  }

  /**
   * Whether the image was too large for the heap. Its result then lies in scratch files, in the
   * folder {@code java.io.tmpdir}, until it is garbage-collected. Each call for a plane reads it
   * anew, and the first use of a map may take as long as the labelling did.
   */
  public boolean isOnDisk() {
    return images.onDisk;
  }

  /** Internal: what the class table is made from. */
  public ClassSums sums() {
    return sums;
  }

  /** Internal: the names of the membership layers. */
  public static List<String> classNames(int classes) {
    return IntStream.rangeClosed(1, classes).mapToObj(k -> "class " + k).toList();
  }

  private static Images inMemory(Extent extent, Labelling labelling, Supplier<Job> jobs) {
    List<PixelMap> maps = new ArrayList<>();
    for (Labelling.LazyMap lazy : labelling.maps()) {
      maps.add(
          new PixelMap(
              lazy.name(),
              lazy.layers(),
              extent,
              () -> {
                try (Job job = jobs.get()) {
                  return labelling.planesOf(lazy, job);
                }
              }));
    }
    return new Images(
        Planes.ofLabels(extent, labelling.labels()),
        new PixelMap(
            MEMBERSHIPS, classNames(labelling.model().classes()), extent, labelling::memberships),
        new PixelMap(
            UNCERTAINTY,
            List.of(UNCERTAINTY),
            extent,
            () ->
                Arrays.stream(labelling.memberships())
                    .map(plane -> new float[][] {uncertaintyOf(plane)})
                    .toArray(float[][][]::new)),
        maps,
        false);
  }

  private static float[] uncertaintyOf(float[][] plane) {
    float[] uncertainty = new float[plane[0].length];
    float stretch = plane.length / Math.max(1f, plane.length - 1f);
    for (int i = 0; i < uncertainty.length; i++) {
      float largest = plane[Rows.largest(plane, i)][i];
      uncertainty[i] = largest == 0 ? 0 : Math.min(1, (1 - largest) * stretch);
    }
    return uncertainty;
  }
}
