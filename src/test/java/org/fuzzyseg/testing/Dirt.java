package org.fuzzyseg.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.ImageFiles;

/** The troubles that users report, each with a generator and the Dice that must be reached. */
public enum Dirt {
  SPARSE_SPOTS(0.7),
  SATURATED_SPECK(0.9),
  BLACK_PADDING(0.9),
  DATA_BAR(0.9),
  NO_DATA_VALUE(0.9),
  EMPTY_BAND(0.9),
  NOISE_CHANNELS(0.9),
  FEW_PHOTONS(0.8),
  BLEACHING(0.9),
  VIGNETTING(0.9),
  GREEN_JPEG(0.9);

  private final double leastDice;

  Dirt(double leastDice) {
    this.leastDice = leastDice;
  }

  public double leastDice() {
    return leastDice;
  }

  /** The name of the shared image of this kind. */
  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The class that the objects must get. */
  public int label() {
    return this == VIGNETTING ? 1 : 2;
  }

  /** The Dice of the shared image in its worst plane; the calling test is skipped without it. */
  public double sharedDice() {
    Path file = LabelledImage.files("../cases/images", title()).get(0);
    SourceImage image = ImageFiles.open(file).image();
    int[] marks = LabelledImage.labels(LabelledImage.files("../cases/truth", title()).get(0));
    byte[] truth = new byte[marks.length];
    IntStream.range(0, marks.length).forEach(i -> truth[i] = (byte) marks[i]);
    Extent extent = image.extent();
    return dice(
        new Specimen(
            new Extent(extent.width(), extent.height(), 1, extent.planes()), truth, List.of()),
        image);
  }

  /** The Dice of a made-up image of this kind, in its worst frame. */
  public double dice(Extent extent, long seed) {
    Specimen specimen = draw(extent, seed);
    return dice(specimen, this == GREEN_JPEG ? specimen.image().asRgb() : specimen.image());
  }

  private double dice(Specimen specimen, SourceImage image) {
    return specimen.dice(new Segmenter(Settings.defaults().withClasses(2)).segment(image), label());
  }

  /** Bleaching needs several planes. */
  public Specimen draw(Extent extent, long seed) {
    Random random = new Random(seed);
    double gain = random.nextDouble(0.7, 1.3);
    int layers = 1 + extent.depth() / 8;
    Specimen plain = Specimen.of(extent, 9 * layers, 9, seed);
    Specimen grey =
        plain.paint(s -> Math.rint(gain * (100 + 45 * s.value() + 7 * random.nextGaussian())));
    return switch (this) {
      case SPARSE_SPOTS ->
          Specimen.of(extent, 2 + extent.depth() / 3, 2.2, seed)
              .paint(
                  s ->
                      300
                          + gain
                              * (170 * s.value()
                                  + 8 * Math.sin(4 * s.x() + 3 * s.y())
                                  + 15 * random.nextGaussian()));
      case SATURATED_SPECK ->
          grey.spoil(
              s -> Math.hypot(s.x() - 0.2, s.y()) < 0.07,
              s -> Math.min(65535, 1.5e6 * (0.072 - Math.hypot(s.x() - 0.2, s.y()))));
      case BLACK_PADDING ->
          grey.spoil(s -> Math.abs(s.x()) + gain * Math.abs(s.y()) > 1.25, s -> 0);
      case DATA_BAR ->
          grey.spoil(
              s -> s.y() > 0.75,
              s -> Math.abs(s.y() - 0.87) < 0.05 && s.x() < 0.2 && random.nextBoolean() ? 255 : 0);
      case NO_DATA_VALUE ->
          grey.spoil(
              s -> Math.sin(9 * s.x()) * Math.sin(7 * s.y()) > 0.7,
              s -> seed % 2 == 0 ? -9999 : -Float.MAX_VALUE);
      case EMPTY_BAND -> grey.beside(s -> 2 * s.value()).paint(s -> Double.NaN);
      case NOISE_CHANNELS ->
          grey.beside(s -> 90 * random.nextGaussian())
              .beside(s -> random.nextInt(3))
              .beside(s -> 500 + random.nextGaussian());
      case FEW_PHOTONS ->
          Specimen.of(extent, 4 * layers, 18, seed)
              .paint(s -> poisson(gain * (s.isObject() ? 0.45 : 0.02), random));
      case BLEACHING ->
          plain.paint(
              s ->
                  30
                      + poisson(
                          (150 + 700 * s.value())
                              * Math.pow(0.1, (double) s.plane() / (extent.planes() - 1)),
                          random));
      case VIGNETTING ->
          plain.paint(
              s ->
                  (230 - 90 * s.value())
                          / Math.pow(1 + 0.8 * gain * (s.x() * s.x() + s.y() * s.y()), 2)
                      + 2 * random.nextGaussian());
      case GREEN_JPEG -> green(plain, random);
    };
  }

  /** Objects of many brightnesses in green, with noise in red and an echo in blue. */
  private static Specimen green(Specimen plain, Random random) {
    return plain
        .paint(s -> 12 + (140 + 100 * s.x()) * s.value() + 3 * random.nextGaussian())
        .beside(Specimen.Spot::value)
        .beside(s -> Math.max(0, Math.rint(0.04 * s.value() + random.nextGaussian())))
        .paint(s -> random.nextInt(3));
  }

  private static double poisson(double mean, Random random) {
    if (mean > 10) {
      return Math.rint(mean + Math.sqrt(mean) * random.nextGaussian());
    }
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }
}
