package org.fuzzyseg.testing;

import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;

/**
 * Strokes that a program draws on an image from its truth: straight, at random, and within a class.
 */
public final class Scribbles {
  private static final int LENGTH = 25;
  private static final int TRIES = 4;

  private final LabelledImage sample;
  private final Extent extent;
  private final Random random;
  private final byte[] marks;

  public Scribbles(LabelledImage sample, long seed) {
    this.sample = sample;
    extent = sample.image().extent();
    random = new Random(seed);
    marks = new byte[sample.truth().length];
  }

  /** So many strokes in each class of the middle slice. */
  public Scribbles inEachClass(int count) {
    IntStream.rangeClosed(1, IntStream.of(sample.truth()).max().orElseThrow())
        .forEach(label -> in(label, count));
    return this;
  }

  public Scribbles in(int label, int count) {
    return in(label, count, label);
  }

  /** Strokes that lie in one class of the truth, and say that it is another. */
  public Scribbles in(int truth, int count, int label) {
    int first = extent.depth() / 2 * extent.area();
    int[] inside =
        IntStream.range(first, first + extent.area())
            .filter(i -> sample.truth()[i] == truth)
            .toArray();
    for (int stroke = 0; stroke < count && inside.length > 0; stroke++) {
      int start = inside[random.nextInt(inside.length)];
      int[] longest = {};
      for (int i = 0; i < TRIES; i++) {
        int[] line = line(start, random.nextDouble(2 * Math.PI));
        longest = line.length > longest.length ? line : longest;
      }
      IntStream.of(longest).forEach(pixel -> marks[pixel] = (byte) label);
    }
    return this;
  }

  /** The class of each pixel, or 0. */
  public int[] labels() {
    return IntStream.range(0, marks.length).map(i -> Byte.toUnsignedInt(marks[i])).toArray();
  }

  public SourceImage examples() {
    return SourceImage.of(ArrayImgs.unsignedBytes(marks.clone(), extent.dimensions()));
  }

  /** The image with the strokes so far. */
  public SourceImage marked() {
    return sample.image().withExamples(examples());
  }

  private int[] line(int start, double angle) {
    int width = extent.width();
    int plane = start - start % extent.area();
    IntStream.Builder pixels = IntStream.builder();
    for (int step = 0; step < LENGTH; step++) {
      int x = start % width + (int) Math.round(step * Math.cos(angle));
      int y = (start - plane) / width + (int) Math.round(step * Math.sin(angle));
      int pixel = plane + y * width + x;
      if (x < 0
          || y < 0
          || x >= width
          || y >= extent.height()
          || sample.truth()[pixel] != sample.truth()[start]) {
        break;
      }
      pixels.add(pixel);
    }
    return pixels.build().toArray();
  }
}
