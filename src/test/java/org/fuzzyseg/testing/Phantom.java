package org.fuzzyseg.testing;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.util.Intervals;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/**
 * A made-up grey image with its truth. Noise comes from a seed, so every run sees the same pixels.
 *
 * @param truth labels from 1, dark to bright
 * @param sizes two or three of them
 */
public record Phantom(float[] pixels, byte[] truth, long[] sizes) {
  /** Says which level, counted from 0, lies at a place. */
  @FunctionalInterface
  public interface Shape {
    int level(int x, int y, int z);
  }

  public static Phantom draw(Shape shape, float[] levels, long... sizes) {
    int width = (int) sizes[0];
    int height = (int) sizes[1];
    float[] pixels = new float[(int) Intervals.numElements(sizes)];
    byte[] truth = new byte[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      int level = shape.level(i % width, i / width % height, i / width / height);
      pixels[i] = levels[level];
      truth[i] = (byte) (level + 1);
    }
    return new Phantom(pixels, truth, sizes);
  }

  /** The MFCM paper's test image: 64x64, with halves at 0 and 128. */
  public static Phantom halves() {
    return draw((x, y, z) -> x / 32, new float[] {0, 128}, 64, 64);
  }

  /** A rectangle at 85 and a disc at 170 on a ground of 0; in a volume, a box and a ball. */
  public static Phantom shapes(long... sizes) {
    return draw(
        (x, y, z) -> {
          double u = (x + 0.5) / sizes[0];
          double v = (y + 0.5) / sizes[1];
          double w = sizes.length > 2 ? (z + 0.5) / sizes[2] : 0.5;
          if ((u - 0.7) * (u - 0.7) + (v - 0.65) * (v - 0.65) + (w - 0.5) * (w - 0.5)
              < 0.25 * 0.25) {
            return 2;
          }
          return u > 0.08 && u < 0.42 && v > 0.1 && v < 0.8 && w > 0.15 && w < 0.85 ? 1 : 0;
        },
        new float[] {0, 85, 170},
        sizes);
  }

  /** Four levels, 60 apart, in squares of 128 pixels. */
  public static Phantom tiles(int side) {
    return draw(
        (x, y, z) -> (x / 128 + 2 * (y / 128)) % 4, new float[] {40, 100, 160, 220}, side, side);
  }

  public Phantom withGaussianNoise(double deviation, long seed) {
    Random random = new Random(seed);
    return map(value -> value + deviation * random.nextGaussian());
  }

  /** Sets a share of the pixels to one of two values. */
  public Phantom withSaltAndPepper(double share, double pepper, double salt, long seed) {
    Random random = new Random(seed);
    return map(
        value -> random.nextDouble() >= share ? value : random.nextBoolean() ? salt : pepper);
  }

  public Phantom map(DoubleUnaryOperator change) {
    float[] changed = new float[pixels.length];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = (float) change.applyAsDouble(pixels[i]);
    }
    return new Phantom(changed, truth, sizes);
  }

  public SourceImage image() {
    return SourceImage.of(ArrayImgs.floats(pixels, sizes));
  }

  /** The percentage of pixels with the true label; class numbers are not matched up first. */
  public double accuracy(Segmentation result) {
    byte[] labels = labels(result);
    return 100.0
        * IntStream.range(0, truth.length).filter(i -> labels[i] == truth[i]).count()
        / truth.length;
  }

  /** All planes of labels, one after another. */
  public static byte[] labels(Segmentation result) {
    Extent extent = result.extent();
    byte[] labels = new byte[(int) extent.pixels()];
    for (int plane = 0; plane < extent.planes(); plane++) {
      System.arraycopy(
          result.labelPlane(plane % extent.depth(), plane / extent.depth()),
          0,
          labels,
          plane * extent.area(),
          extent.area());
    }
    return labels;
  }
}
