package org.fuzzyseg;

import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.fuzzyseg.block.Layers;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.ObjectSearch;
import org.fuzzyseg.engine.Result;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.run.Progress;

/**
 * The result for one image. Labels run from 1, dark to bright, and are 0 where a pixel is masked or
 * not finite; there every membership is 0 too. Immutable: planes are copies, and writing to an
 * image changes nothing.
 */
public final class Segmentation {
  private final Result result;
  private final SegmentationModel model;
  private final Settings settings;
  private final ObjectSearch search;

  Segmentation(Result result, SegmentationModel model, Settings settings) {
    this.settings = settings;
    search = new ObjectSearch(result);
    this.result = result;
    this.model = model;
  }

  public SourceImage source() {
    return result.source();
  }

  public Extent extent() {
    return source().extent();
  }

  public int classes() {
    return model.classes();
  }

  /** The axes are X and Y, then Z and T where the image has more than one slice or frame. */
  public RandomAccessibleInterval<UnsignedByteType> labels() {
    RandomAccessibleInterval<UnsignedByteType> labels = Layers.readOnly(result.labels());
    return Views.hyperSlice(labels, labels.numDimensions() - 1, 0);
  }

  /** The axes of the labels, and last the class. */
  public RandomAccessibleInterval<FloatType> memberships() {
    return membershipMap().pixels();
  }

  /** The memberships as a map with a layer for each class. */
  public PixelMap membershipMap() {
    return new PixelMap(result, Result.MEMBERSHIPS);
  }

  /** One plane of unsigned labels, row by row. Slices and frames count from 0. */
  public byte[] labelPlane(int slice, int frame) {
    return Layers.copy(
        result.labels(), 0, Layers.plane(result.labels(), slice, frame), byte[]::new);
  }

  /** One plane of the memberships in the class with the label {@code index + 1}. */
  public float[] membershipPlane(int index, int slice, int frame) {
    return membershipMap().plane(index, slice, frame);
  }

  /** 0 where one class has all of a pixel, 1 where all have an equal share: 1 - max u, rescaled. */
  public PixelMap uncertainty() {
    return new PixelMap(result, Result.UNCERTAINTY);
  }

  /**
   * The method's own maps, such as typicality. They read the source image again when first used.
   */
  public List<PixelMap> maps() {
    return result.model().mapLayers().keySet().stream()
        .map(name -> new PixelMap(result, name))
        .toList();
  }

  public ClassTable classTable() {
    return ClassTable.of(result.sums(), model, source());
  }

  /** The objects, by the object options among the segmenter's settings, such as {@code split}. */
  public SegmentedObjects objects() {
    return objects(settings);
  }

  /** The objects by other settings. Of those, only the object options and {@code threads} count. */
  public SegmentedObjects objects(Settings others) {
    return objects(others, Progress.NONE);
  }

  public SegmentedObjects objects(Settings others, Progress progress) {
    others.check();
    Options options = Options.of(others.asMap());
    try (Job job = new Job(options.get(GeneralOptions.THREADS), progress)) {
      return new SegmentedObjects(search.find(options, job));
    }
  }

  /** The class that surrounds the others. It is worked out from the labels on each call. */
  public int background() {
    return search.background(Job.serial());
  }

  public SegmentationModel model() {
    return model;
  }

  /** What the run has to tell the user, as lines of a log: choices made, and warnings. */
  public List<String> notes() {
    return model.notes();
  }

  /** The same notes, each with its kind. */
  public List<Note> typedNotes() {
    return model.typedNotes();
  }

  /**
   * Whether the image was too large for the heap. Its result then lies in scratch files, in the
   * folder {@code java.io.tmpdir}, until it is garbage-collected. Each call for a plane reads it
   * anew, and the first use of a map may take as long as the labelling did.
   */
  public boolean isOnDisk() {
    return result.isOnDisk();
  }

  ObjectSearch search() {
    return search;
  }

  Result result() {
    return result;
  }
}
