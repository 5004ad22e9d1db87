package org.fuzzyseg.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fuzzyseg.spatial.PixelSample;
import org.fuzzyseg.testing.KindSet;

/**
 * Some pixels of each true class, each of which stands for its share of that class. They give Dice
 * without a slow classifier having to label all of an image.
 */
final class ScoredPixels {
  private static final int PER_CLASS = 4000;

  private record Pixel(int index, int truth, double weight) {}

  private final KindSet set;
  private final List<Pixel> pixels = new ArrayList<>();

  ScoredPixels(KindSet set, int[] truth) {
    this.set = set;
    for (int k = 1; k <= set.classes(); k++) {
      int label = k;
      int[] all = IntStream.range(0, truth.length).filter(i -> truth[i] == label).toArray();
      long[] ranks = PixelSample.ranks(all.length, PER_CLASS, 0);
      for (long rank : ranks) {
        pixels.add(new Pixel(all[(int) rank], label, (double) all.length / ranks.length));
      }
    }
  }

  IntStream indices() {
    return pixels.stream().mapToInt(Pixel::index);
  }

  /** The mean Dice of the scored classes that occur, for the label that each pixel is given. */
  double dice(IntUnaryOperator labelOf) {
    double[] both = new double[set.classes() + 1];
    double[] truths = new double[both.length];
    double[] found = new double[both.length];
    for (Pixel pixel : pixels) {
      int label = labelOf.applyAsInt(pixel.index);
      truths[pixel.truth] += pixel.weight;
      found[label] += pixel.weight;
      both[label] += label == pixel.truth ? pixel.weight : 0;
    }
    return IntStream.of(set.scored())
        .filter(k -> truths[k] > 0)
        .mapToDouble(k -> 2 * both[k] / (truths[k] + found[k]))
        .average()
        .orElseThrow();
  }
}
