package org.fuzzyseg.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.render.ImagePlusSource;

/**
 * Fourteen public sets of different kinds of image, with what other programs reach on them. In the
 * truth, classes count from 1, and 0 is not scored and is given as the mask.
 */
public enum KindSet {
  DSB_FLUORESCENCE(2, List.of(2), rivals(0.849, 0.882, 0.882, 0.804).withWatershed(0.765)),
  DSB_BRIGHTFIELD(2, List.of(2), rivals(0.168, 0.186, 0.552, 0.505).withWatershed(0.455)),
  DEEPCELL_NUCLEI(2, List.of(2), rivals(0.659, 0.758, 0.887, 0.799).withWatershed(0.890)),
  NIST_PHASE(2, List.of(2), rivals(0.392, 0.581, 0.779, 0.738)),
  WBC_RAPID(3, List.of(2, 3), rivals(0.856, 0.876, 0.877, 0.922)),
  MONUSEG(2, List.of(2), rivals(0.516, 0.597, 0.769, 0.728).withWatershed(0.748)),
  KI67(3, List.of(2, 3), rivals(0.501, 0.510, 0.523, 0.685)),
  AXONS_SEM(3, List.of(2, 3), rivals(0.670, 0.676, 0.676, 0.687)),
  DRIVE(2, List.of(2), rivals(0.247, 0.252, 0.700, 0.672)),
  IBSR(3, List.of(1, 2, 3), rivals(0.556, 0.556, 0.556, 0.719)),
  EMPS_DARK(2, List.of(2), rivals(0.886, 0.886, 0.904, 0.923).withWatershed(0.347)),
  UHCS_SPHEROIDITE(2, List.of(2), rivals(0.704, 0.727, 0.734, 0.727)),
  SANDSTONE_CT(4, List.of(1, 2, 3, 4), rivals(0.730, 0.775, 0.775, 0.840)),
  TILE_BLOWHOLES(2, List.of(2), rivals(0.009, 0.025, 0.135, 0.550));

  /**
   * Mean Dice in scikit-image 0.19 and scikit-learn, with the class count given. Each best is
   * picked for the set with hindsight.
   *
   * @param bestThreshold a blur of sigma 0, 0.7 or 2, then Otsu's, Li's or the triangle threshold
   * @param bestFiltered the same thresholds after one of about 25 filters
   * @param forest 100 trees, trained on each image's own examples
   * @param watershed the F1 of the objects from the best filtered threshold and a watershed
   */
  public record Rivals(
      double otsu,
      double bestThreshold,
      double bestFiltered,
      double forest,
      OptionalDouble watershed) {
    private Rivals withWatershed(double f1) {
      return new Rivals(otsu, bestThreshold, bestFiltered, forest, OptionalDouble.of(f1));
    }
  }

  private final int classes;
  private final int[] scored;
  private final Rivals rivals;

  KindSet(int classes, List<Integer> scored, Rivals rivals) {
    this.classes = classes;
    this.scored = scored.stream().mapToInt(Integer::intValue).toArray();
    this.rivals = rivals;
  }

  private static Rivals rivals(double otsu, double threshold, double filtered, double forest) {
    return new Rivals(otsu, threshold, filtered, forest, OptionalDouble.empty());
  }

  /** The name of the set's folder, such as {@code dsb-fluorescence}. */
  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public int classes() {
    return classes;
  }

  /** The classes of the truth over which Dice is averaged. */
  public int[] scored() {
    return scored.clone();
  }

  public Rivals rivals() {
    return rivals;
  }

  /** The images, masked where the truth has zeros; the calling test is skipped without them. */
  public Stream<LabelledImage> images() {
    return LabelledImage.of("kinds/" + title(), "")
        .map(
            sample ->
                IntStream.of(sample.truth()).anyMatch(k -> k == 0) ? sample.masked() : sample);
  }

  /** An image's strokes: the class where it is marked, and 0 elsewhere. */
  public int[] examples(LabelledImage sample) {
    return LabelledImage.labels(file("examples", sample));
  }

  /** The image with its mask and its strokes. */
  public SourceImage withExamples(LabelledImage sample) {
    String path = file("examples", sample).toString();
    return sample.image().withExamples(ImagePlusSource.of(new ij.io.Opener().openImage(path)));
  }

  /** Whether the objects were outlined one by one. */
  public boolean hasObjects() {
    return Files.isDirectory(SharedData.path("kinds/" + title()).resolve("objects"));
  }

  /** An image's objects, numbered from 1. */
  public int[] objects(LabelledImage sample) {
    return LabelledImage.labels(file("objects", sample));
  }

  /**
   * The mean Dice of the scored classes that occur in an image, each paired with a different label
   * so as to make it highest. This is the score without examples.
   */
  public double dice(LabelledImage sample, int[] found) {
    double[][] table = table(sample, found);
    return bestPairing(table, 0, new boolean[table[0].length]) / table.length;
  }

  /**
   * As {@link #dice}, but labels must match the truth by number. This is the score with examples.
   */
  public double diceByNumber(LabelledImage sample, int[] found) {
    int[] present = present(sample);
    double[][] table = table(sample, found);
    return IntStream.range(0, present.length)
        .mapToDouble(row -> table[row][present[row] - 1])
        .average()
        .orElseThrow();
  }

  /** The mean {@link #dice} of all images, each with a fit of its own and the class count given. */
  public double dice(Settings settings) {
    Segmenter segmenter = new Segmenter(settings.withClasses(classes));
    return images()
        .mapToDouble(
            sample -> dice(sample, LabelledImage.labels(segmenter.segment(sample.image()))))
        .average()
        .orElseThrow();
  }

  private int[] present(LabelledImage sample) {
    return IntStream.of(scored)
        .filter(k -> IntStream.of(sample.truth()).anyMatch(truth -> truth == k))
        .toArray();
  }

  /** The Dice of each scored class that occurs with each label from 1, where the truth is not 0. */
  private double[][] table(LabelledImage sample, int[] found) {
    int labels = Math.max(classes, IntStream.of(found).max().orElseThrow());
    long[][] both = new long[classes + 1][labels + 1];
    long[] sizes = new long[labels + 1];
    for (int i = 0; i < found.length; i++) {
      if (sample.truth()[i] > 0) {
        both[sample.truth()[i]][found[i]]++;
        sizes[found[i]]++;
      }
    }
    return IntStream.of(present(sample))
        .mapToObj(
            k ->
                IntStream.rangeClosed(1, labels)
                    .mapToDouble(j -> 2.0 * both[k][j] / (Arrays.stream(both[k]).sum() + sizes[j]))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static double bestPairing(double[][] table, int row, boolean[] taken) {
    double best = 0;
    for (int label = 0; row < table.length && label < taken.length; label++) {
      if (!taken[label]) {
        taken[label] = true;
        best = Math.max(best, table[row][label] + bestPairing(table, row + 1, taken));
        taken[label] = false;
      }
    }
    return best;
  }

  private Path file(String folder, LabelledImage sample) {
    return LabelledImage.files("kinds/" + title() + "/" + folder, sample.name() + ".").get(0);
  }
}
