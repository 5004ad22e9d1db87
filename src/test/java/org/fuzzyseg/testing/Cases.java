package org.fuzzyseg.testing;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.measure.Agreement;

/** Seeded tables and images, each with one trouble that some methods are made for. */
public final class Cases {
  private static final int SIDE = 96;

  private Cases() {}

  /** Two rings, one inside the other. */
  public static Uci rings(int seed) {
    return table(
        new Blobs(seed)
            .arc(120, 0, 0, 1, 0, 2 * Math.PI, 0.1)
            .arc(120, 0, 0, 3, 0, 2 * Math.PI, 0.1));
  }

  /** 15 rows, six deviations from 485 others. */
  public static Uci rare(int seed) {
    return table(new Blobs(seed).round(485, 0, 0, 1).round(15, 4.25, 4.25, 1));
  }

  /** Two long, slanted classes side by side. */
  public static Uci slanted(int seed) {
    return table(new Blobs(seed).add(100, 0, 0, 9, 9, 8.9).add(100, 1.5, -1.5, 9, 9, 8.9));
  }

  /** Three classes that differ in two columns of twelve; all columns are z-scores. */
  public static Uci irrelevant(int seed) {
    Random random = new Random(seed);
    return table(
            Equations.matrix(
                240, 12, (i, f) -> random.nextGaussian() + (f < 2 ? 6 * ((i % 3 + f) % 3) : 0)),
            i -> i % 3)
        .zScored();
  }

  /** Three classes in eight columns of nine codes; three cells in ten are random. */
  public static Uci categories(int seed) {
    Random random = new Random(seed);
    return table(
        Equations.matrix(
            180, 8, (i, f) -> random.nextInt(10) < 7 ? (i % 3 + f) % 3 + 3 : random.nextInt(9)),
        i -> i % 3);
  }

  /** A disc and a rectangle that differ from their ground only by stronger noise. */
  public static Phantom rough(int seed) {
    Phantom shapes = Phantom.shapes(SIDE, SIDE);
    Random random = new Random(seed);
    return Phantom.draw(
            (x, y, z) -> Math.min(1, shapes.truth()[y * SIDE + x] - 1),
            new float[] {3, 20},
            SIDE,
            SIDE)
        .map(deviation -> random.nextGaussian(100, deviation));
  }

  public static Uci table(Blobs blobs) {
    int[] truth = blobs.truth();
    return table(blobs.points(), i -> truth[i]);
  }

  public static Uci table(double[][] points, IntUnaryOperator truth) {
    return new Uci(
        IntStream.range(0, points[0].length).mapToObj(f -> "feature " + f).toList(),
        points,
        IntStream.range(0, points.length).map(truth).toArray());
  }

  public static Agreement agreement(Segmentation result, Phantom phantom) {
    return Agreement.of(
        LabelledImage.labels(result),
        IntStream.range(0, phantom.truth().length).map(i -> phantom.truth()[i]).toArray());
  }
}
