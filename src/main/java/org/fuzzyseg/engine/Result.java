package org.fuzzyseg.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.block.Layers;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.run.Job;

/**
 * A labelled image, or a block of one, whose {@link SourceImage#origin} then says where it lies.
 * Its images are {@link Layers}; each map is worked out when it is first used.
 */
public final class Result {
  public static final String MEMBERSHIPS = "memberships";
  public static final String UNCERTAINTY = "uncertainty";

  private final SourceImage source;
  private final TrainedModel model;
  private final ClassSums sums;
  private final RandomAccessibleInterval<UnsignedByteType> labels;
  private final Function<String, RandomAccessibleInterval<FloatType>> maker;
  private final Map<String, RandomAccessibleInterval<FloatType>> made = new HashMap<>();

  Result(
      SourceImage source,
      TrainedModel model,
      ClassSums sums,
      RandomAccessibleInterval<UnsignedByteType> labels,
      Function<String, RandomAccessibleInterval<FloatType>> maker) {
    this.source = source;
    this.model = model;
    this.sums = sums;
    this.labels = labels;
    this.maker = maker;
  }

  /** A result in memory. Its maps run in jobs of their own, as they may outlive this run. */
  public static Result of(SourceImage source, Labelling labelling, Supplier<Job> jobs) {
    return new Result(
        source,
        labelling.model(),
        labelling.sums(),
        Layers.ofLabels(source.extent(), labelling.labels()),
        name -> {
          try (Job job = jobs.get()) {
            return Layers.ofFloats(source.extent(), labelling.planes(name, job));
          }
        });
  }

  public SourceImage source() {
    return source;
  }

  public TrainedModel model() {
    return model;
  }

  public ClassSums sums() {
    return sums;
  }

  public RandomAccessibleInterval<UnsignedByteType> labels() {
    return labels;
  }

  /** The memberships, the uncertainty, or one of {@link TrainedModel#mapLayers}. */
  public synchronized RandomAccessibleInterval<FloatType> map(String name) {
    return made.computeIfAbsent(name, maker);
  }

  /** Whether its images lie in files. */
  public boolean isOnDisk() {
    return !(labels instanceof PlanarImg);
  }
}
