package org.fuzzyseg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.cluster.Rows;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.pipeline.Labelling;
import org.fuzzyseg.run.Job;

/**
 * The result for one image. Labels run from 1, dark to bright, and are 0 where a pixel is masked or
 * not finite; there every membership is 0 too. Images and planes share this result's memory.
 */
public final class Segmentation {
  private final SourceImage source;
  private final Labelling labelling;
  private final SegmentationModel model;
  private final PixelMap memberships;
  private final List<PixelMap> maps = new ArrayList<>();

  Segmentation(SourceImage source, Labelling labelling, List<String> notes, Supplier<Job> jobs) {
    this.source = source;
    this.labelling = labelling;
    model = new SegmentationModel(labelling.model(), notes);
    memberships =
        new PixelMap(
            "memberships",
            IntStream.rangeClosed(1, model.classes()).mapToObj(k -> "class " + k).toList(),
            source.extent(),
            labelling::memberships);
    for (Labelling.LazyMap lazy : labelling.maps()) {
      maps.add(
          new PixelMap(
              lazy.map().name(),
              lazy.map().layers(),
              source.extent(),
              () -> {
                try (Job job = jobs.get()) {
                  return labelling.planesOf(lazy, job);
                }
              }));
    }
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
    PlanarImg<UnsignedByteType, ByteArray> image =
        new PlanarImg<>(
            Arrays.stream(labelling.labels()).map(ByteArray::new).toList(),
            extent().dimensions(),
            new UnsignedByteType().getEntitiesPerPixel());
    image.setLinkedType(new UnsignedByteType(image));
    return image;
  }

  /** The axes of the labels, and last the class. */
  public RandomAccessibleInterval<FloatType> memberships() {
    return memberships.pixels();
  }

  /** The memberships as a map with a layer for each class. */
  public PixelMap membershipMap() {
    return memberships;
  }

  /** One plane of unsigned labels, row by row. Slices and frames count from 0. */
  public byte[] labelPlane(int slice, int frame) {
    return labelling.labels()[extent().plane(slice, frame)];
  }

  /** One plane of the memberships in the class with the label {@code index + 1}. */
  public float[] membershipPlane(int index, int slice, int frame) {
    return memberships.plane(index, slice, frame);
  }

  /** 0 where one class has all of a pixel, 1 where all have an equal share: 1 - max u, rescaled. */
  public PixelMap uncertainty() {
    return new PixelMap(
        "uncertainty",
        List.of("uncertainty"),
        extent(),
        () ->
            Arrays.stream(labelling.memberships())
                .map(plane -> new float[][] {uncertaintyOf(plane)})
                .toArray(float[][][]::new));
  }

  /**
   * The method's own maps, such as typicality. They read the source image again when first used.
   */
  public List<PixelMap> maps() {
    return List.copyOf(maps);
  }

  public ClassTable classTable() {
    return ClassTable.of(labelling.sums(), model, source);
  }

  public SegmentationModel model() {
    return model;
  }

  /** What the run has to tell the user: choices made, and warnings. */
  public List<String> notes() {
    return model.notes();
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
