package org.fuzzyseg.testing;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;

/**
 * Real images with a truth, and the mean Dice to beat on each set: that of plain Otsu, and of the
 * best of nine recipes of a blur and an automatic threshold, picked with hindsight.
 */
public enum AccuracySet {
  BRAIN_SLICES("BrainWeb slices", "brainweb", "t1-z", Target.TISSUES, 0.903, 0.926),
  BRAIN_VOLUME("BrainWeb volume", "brainweb", "t1-volume", Target.TISSUES, 0.898, 0.919),
  U2OS("U2OS nuclei", "nuclei-coelho", "u2os", Target.BRIGHT, 0.916, 0.962),
  NIH3T3("NIH3T3 nuclei", "nuclei-coelho", "nih3t3", Target.BRIGHT, 0.336, 0.883),
  GOWT1("GOWT1 nuclei", "nuclei-ctc", "gowt1", Target.BRIGHT, 0.609, 0.881),
  HELA("HeLa nuclei", "nuclei-ctc", "hela", Target.BRIGHT, 0.723, 0.876),
  SUPERALLOY("Superalloy SEM", "materials-sem", "superalloy", Target.DARK, 0.817, 0.871),
  HISTOLOGY("H&E histology", "histology-he", "gbm", Target.DARK, 0.844, 0.860);

  /** Which found classes are compared with the truth. Class numbers are never matched up first. */
  public enum Target {
    /** Three classes inside a mask, with Dice averaged over them. */
    TISSUES,
    BRIGHT,
    DARK;

    public int classes() {
      return this == TISSUES ? 3 : 2;
    }

    /** Segments one image with this target's class count. */
    public Segmentation segment(LabelledImage sample, Settings settings) {
      return new Segmenter(settings.withClasses(classes())).segment(sample.image());
    }

    public double dice(LabelledImage sample, Segmentation result) {
      return dice(sample, LabelledImage.labels(result));
    }

    public double dice(LabelledImage sample, int[] found) {
      return this == TISSUES
          ? IntStream.rangeClosed(1, 3)
              .mapToDouble(k -> sample.dice(found, k, truth -> truth == k))
              .average()
              .orElseThrow()
          : sample.dice(found, this == BRIGHT ? 2 : 1, truth -> truth > 0);
    }
  }

  private final String title;
  private final String folder;
  private final String prefix;
  private final Target target;
  private final double otsu;
  private final double bestRecipe;

  AccuracySet(
      String title, String folder, String prefix, Target target, double otsu, double bestRecipe) {
    this.title = title;
    this.folder = folder;
    this.prefix = prefix;
    this.target = target;
    this.otsu = otsu;
    this.bestRecipe = bestRecipe;
  }

  public String title() {
    return title;
  }

  public Target target() {
    return target;
  }

  public double otsu() {
    return otsu;
  }

  public double bestRecipe() {
    return bestRecipe;
  }

  /** The images, with the mask where the set has one; the calling test is skipped without them. */
  public Stream<LabelledImage> images() {
    return LabelledImage.of(folder, prefix)
        .map(sample -> target == Target.TISSUES ? sample.masked() : sample);
  }

  /** The Dice of one of the images. The class count is added to the settings. */
  public double dice(LabelledImage sample, Settings settings) {
    return target.dice(sample, target.segment(sample, settings));
  }

  /** The mean Dice of all images, each with a fit of its own. */
  public double dice(Settings settings) {
    return images().mapToDouble(sample -> dice(sample, settings)).average().orElseThrow();
  }
}
