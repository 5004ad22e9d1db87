package org.fuzzyseg.testing;

import java.util.stream.IntStream;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;

/** The four noisy images of the MFCM paper, with the best accuracy that it reports on each. */
public enum PaperImage {
  GAUSSIAN_5("5% Gaussian noise", 99.95, 99.93),
  GAUSSIAN_10("10% Gaussian noise", 99.63, 99.63),
  SALT_AND_PEPPER_5("5% salt and pepper", 99.63, 99.93),
  SALT_AND_PEPPER_10("10% salt and pepper", 99.12, 99.80);

  private static final int DRAWS = 10;

  private final String title;
  private final double best;
  private final double bestFiltered;

  PaperImage(String title, double best, double bestFiltered) {
    this.title = title;
    this.best = best;
    this.bestFiltered = bestFiltered;
  }

  public String title() {
    return title;
  }

  public double publishedBest(boolean filtered) {
    return filtered ? bestFiltered : best;
  }

  /** The filter that the paper pairs with this noise. */
  public String filter() {
    return this == GAUSSIAN_5 || this == GAUSSIAN_10 ? "mean" : "median";
  }

  public Phantom draw(int seed) {
    return switch (this) {
      case GAUSSIAN_5 -> Phantom.halves().withGaussianNoise(128 * Math.sqrt(0.05), seed);
      case GAUSSIAN_10 -> Phantom.halves().withGaussianNoise(128 * Math.sqrt(0.10), seed);
      case SALT_AND_PEPPER_5 -> Phantom.halves().withSaltAndPepper(0.05, 0, 128, seed);
      case SALT_AND_PEPPER_10 -> Phantom.halves().withSaltAndPepper(0.10, 0, 128, seed);
    };
  }

  /** The mean accuracy over ten draws of the noise. */
  public double meanAccuracy(Settings settings) {
    Segmenter segmenter = new Segmenter(settings.withClasses(2).with("threads", 1));
    return IntStream.rangeClosed(1, DRAWS)
        .mapToObj(this::draw)
        .mapToDouble(phantom -> phantom.accuracy(segmenter.segment(phantom.image())))
        .average()
        .orElseThrow();
  }
}
