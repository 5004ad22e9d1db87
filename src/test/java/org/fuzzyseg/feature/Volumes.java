package org.fuzzyseg.feature;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** Stacks of one feature, made from a formula. */
final class Volumes {
  /** The value of a voxel; NaN masks it. */
  @FunctionalInterface
  interface Voxels {
    double at(int x, int y, int z);
  }

  private Volumes() {}

  static FeatureStack of(int width, int height, int depth, Spacing spacing, Voxels voxels) {
    float[] values = new float[width * height * depth];
    IntStream.range(0, values.length)
        .forEach(
            i -> values[i] = (float) voxels.at(i % width, i / width % height, i / width / height));
    FeatureStack read =
        Channels.read(
            SourceImage.of(ArrayImgs.floats(values, width, height, depth)),
            List.of(0),
            Job.serial());
    return new FeatureStack(
        new Extent(width, height, depth, 1), spacing, read.values(), read.valid());
  }

  /** Noise from 0 to 100 that depends on the place alone. */
  static double noise(int x, int y, int z) {
    return new SplittableRandom(x + 1000L * y + 1000_000L * z).nextDouble(100);
  }

  static float largestMagnitude(float[][] planes) {
    return (float)
        Arrays.stream(planes)
            .flatMapToDouble(plane -> IntStream.range(0, plane.length).mapToDouble(i -> plane[i]))
            .map(Math::abs)
            .max()
            .orElseThrow();
  }
}
