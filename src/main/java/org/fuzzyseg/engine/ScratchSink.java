package org.fuzzyseg.engine;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.block.ScratchImage;
import org.fuzzyseg.block.ScratchType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.measure.ClassSums;

/** Collects blocks in scratch files, which go when it is closed unless they are to be kept. */
final class ScratchSink implements Sink, AutoCloseable {
  /** Memberships are kept with the labels only if they take less of the free disk than this. */
  private static final double SHARE_OF_DISK = 0.25;

  private final Map<String, ScratchImage<FloatType, float[]>> maps = new HashMap<>();
  private Optional<ScratchImage<UnsignedByteType, byte[]>> labels = Optional.empty();
  private final Grid grid;
  private ClassSums sums;
  private boolean kept;

  private ScratchSink(TrainedModel model, Grid grid) {
    this.grid = grid;
    sums = ClassSums.empty(model.classes(), model.channels());
  }

  static ScratchSink forLabels(TrainedModel model, Grid grid, Path folder) {
    Extent extent = grid.image();
    boolean roomy =
        (double) extent.pixels() * model.classes() * Float.BYTES
            < SHARE_OF_DISK * folder.toFile().getUsableSpace();
    ScratchSink sink =
        roomy ? forMap(Result.MEMBERSHIPS, model, grid, folder) : new ScratchSink(model, grid);
    sink.labels = Optional.of(new ScratchImage<>(ScratchType.BYTES, extent, 1, folder));
    return sink;
  }

  static ScratchSink forMap(String name, TrainedModel model, Grid grid, Path folder) {
    Extent extent = grid.image();
    ScratchSink sink = new ScratchSink(model, grid);
    sink.maps.put(
        name, new ScratchImage<>(ScratchType.FLOATS, extent, model.layers(name).size(), folder));
    return sink;
  }

  @Override
  public void accept(int index, Result block) {
    Place base = Boxes.corner(grid.box(index));
    labels.ifPresent(file -> file.write(block.labels(), base));
    maps.forEach((name, file) -> file.write(block.map(name), base));
    sums = sums.plus(block.sums());
  }

  ClassSums sums() {
    return sums;
  }

  RandomAccessibleInterval<UnsignedByteType> labels() {
    return labels.orElseThrow().pixels();
  }

  Optional<RandomAccessibleInterval<FloatType>> map(String name) {
    return Optional.ofNullable(maps.get(name)).map(ScratchImage::pixels);
  }

  /** From now on the files last as long as their images are in use. */
  void keep() {
    kept = true;
  }

  @Override
  public void close() {
    if (!kept) {
      labels.ifPresent(ScratchImage::close);
      maps.values().forEach(ScratchImage::close);
    }
  }
}
