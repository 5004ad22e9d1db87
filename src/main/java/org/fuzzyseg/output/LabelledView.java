package org.fuzzyseg.output;

import java.util.function.Function;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.block.Overview;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.render.LabelPlanes;
import org.fuzzyseg.run.Job;

/**
 * An image with its labels for a picture or plot: the result itself, or a reduced copy of one on
 * disk.
 */
public record LabelledView(SourceImage image, LabelPlanes labels) {

  /** A view whose middle slice is that of the result. */
  public static LabelledView middle(Segmentation result, Job job) {
    return of(result, Overview::middle, job);
  }

  /** A view that stands for all planes of the result. */
  public static LabelledView spread(Segmentation result, Job job) {
    return of(result, Overview::spread, job);
  }

  private static LabelledView of(
      Segmentation result, Function<SourceImage, Overview> reduction, Job job) {
    if (!result.isOnDisk()) {
      return new LabelledView(result.source(), result::labelPlane);
    }
    Overview overview = reduction.apply(result.source());
    byte[][] labels =
        overview.ofLabels(SourceImage.of(Bridge.get().unwrap(result).labels(), "XYZTC"), job);
    return new LabelledView(overview.of(result.source(), job), (slice, frame) -> labels[slice]);
  }
}
