package org.fuzzyseg.output;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyseg.block.Heap;
import org.fuzzyseg.engine.BlockPlan;
import org.fuzzyseg.engine.Result;
import org.fuzzyseg.engine.Sink;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.io.RegionWriter;

/** Writes blocks into image files, which keep the blocks that they already hold. */
public final class ImageSink implements Sink, AutoCloseable {
  private final List<ResultImage> images;
  private final BlockPlan plan;
  private final Destination files;
  private final List<RegionWriter> writers = new ArrayList<>();

  /** Opens the files, or creates them. */
  public ImageSink(List<ResultImage> images, BlockPlan plan, Destination files) {
    this.images = images;
    this.plan = plan;
    this.files = files;
    try {
      images.forEach(
          image ->
              writers.add(files.format().open(files.image(image.ending()), image.header(), plan)));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Throws unless the disk has room for the images. */
  public static void requireDisk(List<ResultImage> images, Destination files) {
    // Zarr is compressed: labels shrink to little, memberships hardly at all.
    int shrinkage = files.format() == ImageFormat.ZARR ? 2 : 1;
    double bytes = 0;
    for (ResultImage image : images) {
      int perPixel = image.bytesPerPixel() / shrinkage;
      bytes += (double) image.header().extent().pixels() * perPixel;
    }
    Heap.requireDisk(
        files.folder(),
        bytes,
        "Leave the memberships out of the outputs, or choose another output folder.");
  }

  /** Completes files that have all their blocks, and that no sink has open. */
  public static void finish(List<ResultImage> images, BlockPlan plan, Destination files) {
    images.forEach(
        image ->
            files.format().finish(files.image(image.ending()), image.header(), plan, files.job()));
  }

  @Override
  public void accept(int index, Result block) {
    Extent piece = files.format().piece(plan);
    for (int i = 0; i < images.size(); i++) {
      images.get(i).fill(writers.get(i), block, plan.grid().box(index), piece, files.job());
    }
  }

  @Override
  public void close() {
    writers.forEach(RegionWriter::close);
  }
}
