package org.fuzzyseg.object;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/** A drawn image of two classes: a background of 0, and whatever is brighter than 40. */
final class Sketch {
  static final Options PLAIN = Options.NONE.with("split", "off").with("min-size", "0");

  @FunctionalInterface
  interface Figure {
    boolean covers(double x, double y, double z);
  }

  final Extent extent;
  final float[] values;
  private Spacing spacing = Spacing.PIXELS;

  Sketch(int width, int height, int depth) {
    extent = new Extent(width, height, depth, 1);
    values = new float[width * height * depth];
  }

  /** Figures that are drawn after this are in its units. */
  Sketch spaced(Spacing voxel) {
    spacing = voxel;
    return this;
  }

  Sketch draw(float value, Figure figure) {
    for (int i = 0; i < values.length; i++) {
      int row = i / extent.width();
      int slice = row / extent.height();
      if (figure.covers(
          i % extent.width() * spacing.x(),
          row % extent.height() * spacing.y(),
          slice * spacing.z())) {
        values[i] = value;
      }
    }
    return this;
  }

  Sketch ball(float value, double atX, double atY, double atZ, double radius) {
    return draw(
        value, (x, y, z) -> square(x - atX) + square(y - atY) + square(z - atZ) <= square(radius));
  }

  Sketch disc(double x, double y, double radius) {
    return ball(100, x, y, 0, radius);
  }

  Sketch noise(double deviation, long seed) {
    Random random = new Random(seed);
    for (int i = 0; i < values.length; i++) {
      values[i] += (float) (deviation * random.nextGaussian());
    }
    return this;
  }

  /** Pixels that are not a number have no class. */
  ClassifiedImage classified(OptionalInt sought) {
    byte[] labels = new byte[values.length];
    float[] memberships = new float[2 * values.length];
    for (int i = 0; i < values.length; i++) {
      if (!Float.isNaN(values[i])) {
        labels[i] = (byte) (values[i] > 40 ? 2 : 1);
        memberships[values.length + i] = Math.max(0, Math.min(1, values[i] / 80));
        memberships[i] = 1 - memberships[values.length + i];
      }
    }
    long[] sizes = extent.dimensions();
    return new ClassifiedImage(
        SourceImage.of(ArrayImgs.floats(values, sizes)).withSpacing(spacing),
        SourceImage.of(ArrayImgs.unsignedBytes(labels, sizes)),
        SourceImage.of(
            ArrayImgs.floats(memberships, extent.width(), extent.height(), extent.depth(), 2),
            "XYZC"),
        List.of(0),
        sought);
  }

  /** The values 0, 100 and 200 of a plane, each as a class. */
  ClassifiedImage inThreeClasses() {
    float[] labels = new float[values.length];
    float[] memberships = new float[3 * values.length];
    for (int i = 0; i < values.length; i++) {
      labels[i] = 1 + values[i] / 100;
      memberships[(int) (values[i] / 100) * values.length + i] = 1;
    }
    return new ClassifiedImage(
        SourceImage.of(ArrayImgs.floats(values, extent.dimensions())),
        SourceImage.of(ArrayImgs.floats(labels, extent.dimensions())),
        SourceImage.of(ArrayImgs.floats(memberships, extent.width(), extent.height(), 3), "XYC"),
        List.of(0),
        OptionalInt.empty());
  }

  FoundObjects objects(Options options) {
    return new ObjectFinder(options).find(classified(OptionalInt.of(2)), Job.serial());
  }

  FoundObjects objectsInPanesOf(int pixels, Options options) {
    try (Job job = new Job(2, Progress.NONE)) {
      return new ObjectFinder(options, image -> pixels).find(classified(OptionalInt.of(2)), job);
    }
  }

  int count(Options options) {
    return objects(options).image().count();
  }

  static int[] numbers(FoundObjects found) {
    Extent size = found.image().extent();
    return found.image().read(Boxes.of(size));
  }

  static double[] column(FoundObjects found, String name) {
    return found.table().columns().get(name);
  }

  static double square(double value) {
    return value * value;
  }
}
