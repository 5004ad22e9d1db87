package org.fuzzyseg.testing;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A made-up fluorescence image: grainy nuclei, some touching, on an uneven and noisy ground. */
public final class Nuclei {
  public static final int COUNT = 43;
  public static final int WIDTH = 480;
  public static final int HEIGHT = 400;

  private static final int TOUCHING = 5;

  /** An ellipse, with its brightness above the ground. */
  public record Nucleus(
      double x, double y, double major, double minor, double angle, double level) {
    /** Below 1 inside. */
    double radius(double px, double py) {
      double along = (px - x) * StrictMath.cos(angle) + (py - y) * StrictMath.sin(angle);
      double across = (py - y) * StrictMath.cos(angle) - (px - x) * StrictMath.sin(angle);
      return Math.sqrt(along * along / (major * major) + across * across / (minor * minor));
    }
  }

  private Nuclei() {}

  public static List<Nucleus> all() {
    return scattered(COUNT, 7);
  }

  private static List<Nucleus> scattered(int count, long seed) {
    Random random = new Random(seed);
    List<Nucleus> all = new ArrayList<>();
    while (all.size() < count) {
      double minor = 11 + 3 * random.nextDouble();
      double x = 22 + (WIDTH - 44) * random.nextDouble();
      double y = 22 + (HEIGHT - 44) * random.nextDouble();
      Nucleus next =
          new Nucleus(
              x,
              y,
              minor * (1.05 + 0.3 * random.nextDouble()),
              minor,
              Math.PI * random.nextDouble(),
              75 + 50 * random.nextDouble());
      double[] gaps =
          all.stream()
              .mapToDouble(
                  other -> StrictMath.hypot(other.x - x, other.y - y) - other.minor - minor)
              .sorted()
              .toArray();
      boolean touching = all.size() >= count - TOUCHING;
      if (all.isEmpty() || (touching ? gaps[0] > 0 && gaps[0] < 2 && gaps[1] > 12 : gaps[0] > 12)) {
        all.add(next);
      }
    }
    return all;
  }

  public static ImagePlus image() {
    return image(COUNT, 7);
  }

  /** Another field of the same experiment. */
  public static ImagePlus image(int count, long seed) {
    Random random = new Random(seed + 1);
    List<Nucleus> all = scattered(count, seed);
    FloatProcessor grain = new FloatProcessor(WIDTH, HEIGHT);
    IntStream.range(0, WIDTH * HEIGHT).forEach(i -> grain.setf(i, (float) random.nextGaussian()));
    grain.smooth();
    grain.smooth();
    ByteProcessor pixels = new ByteProcessor(WIDTH, HEIGHT);
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        double signal = 0;
        for (Nucleus nucleus : all) {
          if (Math.abs(nucleus.x - x) < 30 && Math.abs(nucleus.y - y) < 30) {
            signal =
                Math.max(
                    signal, nucleus.level / (1 + StrictMath.exp(16 * (nucleus.radius(x, y) - 1))));
          }
        }
        double light = 1.35 - 0.7 * x / WIDTH;
        double mean = light * (35 + signal * (1 + 0.35 * grain.getf(x, y)));
        pixels.putPixelValue(x, y, mean + 1.3 * Math.sqrt(mean) * random.nextGaussian());
      }
    }
    return new ImagePlus("nuclei.png", pixels);
  }
}
