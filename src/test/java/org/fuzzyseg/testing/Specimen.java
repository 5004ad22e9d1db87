package org.fuzzyseg.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/**
 * Discs, or balls in a volume, at seeded places, from which the kinds of dirty image are made.
 *
 * @param truth for each pixel 1 on the background, 2 in an object, and 0 where it is not scored
 */
public record Specimen(Extent extent, byte[] truth, List<float[]> channels) {
  /** A pixel's new value. */
  @FunctionalInterface
  public interface Painter {
    double at(Spot spot);
  }

  /** A pixel with its value so far, and its place from -1 to 1 along x and y. */
  public record Spot(double value, boolean isObject, double x, double y, int plane) {}

  /** Objects at 1 on a background of 0. Every frame shows the same ones. */
  public static Specimen of(Extent extent, int objects, double radius, long seed) {
    Random random = new Random(seed);
    byte[] truth = new byte[(int) extent.pixels()];
    Arrays.fill(truth, (byte) 1);
    float[] values = new float[truth.length];
    for (int n = 0; n < objects; n++) {
      double x = extent.width() * random.nextDouble(0.05, 0.95);
      double y = extent.height() * random.nextDouble(0.05, 0.95);
      double z = (extent.depth() - 1) * (n + 0.5) / objects;
      double own = radius * random.nextDouble(0.8, 1.2);
      for (int i = 0; i < truth.length; i++) {
        double across = i % extent.width() - x;
        double down = i % extent.area() / extent.width() - y;
        double deep = i / extent.area() % extent.depth() - z;
        if (across * across + down * down + deep * deep < own * own) {
          truth[i] = 2;
          values[i] = 1;
        }
      }
    }
    return new Specimen(extent, truth, List.of(values));
  }

  /** Repaints the first channel. */
  public Specimen paint(Painter painter) {
    List<float[]> all = new ArrayList<>(channels);
    all.set(0, painted(painter));
    return new Specimen(extent, truth, all);
  }

  /** Adds a channel that is painted from the first. */
  public Specimen beside(Painter painter) {
    return new Specimen(
        extent, truth, Stream.concat(channels.stream(), Stream.of(painted(painter))).toList());
  }

  /** Paints over some pixels of the first channel, which are then no longer scored. */
  public Specimen spoil(Predicate<Spot> where, Painter painter) {
    byte[] scored = truth.clone();
    IntStream.range(0, truth.length).filter(i -> where.test(spot(i))).forEach(i -> scored[i] = 0);
    return new Specimen(
        extent, scored, paint(spot -> where.test(spot) ? painter.at(spot) : spot.value).channels);
  }

  public SourceImage image() {
    float[] all = new float[truth.length * channels.size()];
    for (int c = 0; c < channels.size(); c++) {
      System.arraycopy(channels.get(c), 0, all, c * truth.length, truth.length);
    }
    return SourceImage.of(
        ArrayImgs.floats(
            all, extent.width(), extent.height(), extent.depth(), extent.frames(), channels.size()),
        "XYZTC");
  }

  /** The Dice of one class with the objects, in the frame in which it is lowest. */
  public double dice(Segmentation result, int label) {
    byte[] labels = Phantom.labels(result);
    int frame = truth.length / extent.frames();
    double lowest = 1;
    for (int start = 0; start < truth.length; start += frame) {
      double both = 0;
      double sizes = 0;
      for (int i = start; i < start + frame; i++) {
        int count = truth[i] == 0 ? 0 : truth[i] - 1 + (labels[i] == label ? 1 : 0);
        both += count == 2 ? 1 : 0;
        sizes += count;
      }
      lowest = Math.min(lowest, 2 * both / sizes);
    }
    return lowest;
  }

  private float[] painted(Painter painter) {
    float[] values = new float[truth.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) painter.at(spot(i));
    }
    return values;
  }

  private Spot spot(int i) {
    return new Spot(
        channels.get(0)[i],
        truth[i] == 2,
        (2.0 * (i % extent.width()) + 1) / extent.width() - 1,
        (2.0 * (i % extent.area() / extent.width()) + 1) / extent.height() - 1,
        i / extent.area());
  }
}
