package org.fuzzyseg.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;

/**
 * Generated objects, spots, lines and textured patches on a sloping, noisy background.
 *
 * @param thickness of a slice, in pixels
 * @param truth 2 in a structure and 1 elsewhere
 */
public record Structures(int side, int depth, double thickness, int[] truth) {
  public static final double NOISE = 10;

  /** Whether a place, in pixels along every axis, lies in a structure. */
  @FunctionalInterface
  public interface Outline {
    boolean holds(double x, double y, double z);
  }

  /** A square plane, or a volume whose slices are two pixels thick. */
  public static Structures of(int side, int depth, Outline outline) {
    double thickness = 2;
    return new Structures(
        side,
        depth,
        thickness,
        IntStream.range(0, side * side * depth)
            .map(
                i ->
                    outline.holds(i % side, i / side % side, thickness * (i / (side * side)))
                        ? 2
                        : 1)
            .toArray());
  }

  /** Discs or balls that do not touch. */
  public static Structures balls(int side, int depth, int count, double diameter) {
    Random random = new Random(count);
    List<double[]> centres = new ArrayList<>();
    for (int tries = 0; centres.size() < count && tries < 100 * count; tries++) {
      double x = random.nextDouble(diameter, side - diameter);
      double y = random.nextDouble(diameter, side - diameter);
      double z = (depth - 1) * random.nextDouble(0.7, 1.3);
      if (centres.stream().allMatch(other -> distance(other, x, y, z) > 1.5 * diameter)) {
        centres.add(new double[] {x, y, z});
      }
    }
    return of(
        side,
        depth,
        (x, y, z) -> centres.stream().anyMatch(c -> distance(c, x, y, z) <= diameter / 2));
  }

  /** Wavy lines or tubes across the image. */
  public static Structures lines(int side, int depth, int count, double width) {
    double gap = (double) side / count;
    return of(
        side,
        depth,
        (x, y, z) ->
            Math.hypot((y + gap / 5 * Math.sin(3 * x / gap)) % gap - gap / 2, z - (depth - 1))
                <= width / 2);
  }

  private static double distance(double[] centre, double x, double y, double z) {
    return Math.sqrt(
        Math.pow(centre[0] - x, 2) + Math.pow(centre[1] - y, 2) + Math.pow(centre[2] - z, 2));
  }

  /** The structures differ from the background by a contrast, and it rises by 150 across. */
  public LabelledImage drawn(double contrast) {
    return drawn(contrast, 0);
  }

  /** An RGB image whose light falls by 30% across it; the two colours are in full light. */
  public LabelledImage coloured(int[] ground, int[] structure) {
    Random random = new Random(1);
    byte[] pixels = new byte[3 * truth.length];
    for (int i = 0; i < pixels.length; i++) {
      int colour = (truth[i % truth.length] == 2 ? structure : ground)[i / truth.length];
      double value = colour * (1 - 0.3 * (i % side) / side) + 3 * random.nextGaussian();
      pixels[i] = (byte) Math.max(0, Math.min(255, Math.round(value)));
    }
    SourceImage image =
        SourceImage.of(ArrayImgs.unsignedBytes(pixels, side, side, depth, 3), "XYZC")
            .withSpacing(Spacing.of(1, 1, thickness, "um"));
    return new LabelledImage("structures", image.asRgb(), truth);
  }

  /** The structures differ from the background in nothing but their grain. */
  public LabelledImage textured() {
    return drawn(0, 4 * NOISE);
  }

  private LabelledImage drawn(double contrast, double grain) {
    Random random = new Random(1);
    float[] pixels = new float[truth.length];
    for (int i = 0; i < pixels.length; i++) {
      double own = truth[i] == 2 ? contrast + grain * random.nextGaussian() : 0;
      pixels[i] = (float) (500 + 150.0 * (i % side) / side + own + NOISE * random.nextGaussian());
    }
    SourceImage image =
        SourceImage.of(ArrayImgs.floats(pixels, side, side, depth))
            .withSpacing(Spacing.of(1, 1, thickness, "um"));
    return new LabelledImage("structures", image, truth);
  }
}
