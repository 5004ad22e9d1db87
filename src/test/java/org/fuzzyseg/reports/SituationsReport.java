package org.fuzzyseg.reports;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.method.Standing;
import org.fuzzyseg.testing.Cases;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.Phantom;
import org.fuzzyseg.testing.Uci;
import org.fuzzyseg.testing.UciRuns;

/**
 * The table of which method to use: for each recommended method, the adjusted Rand index of it and
 * of the default on one case. A generated case is the mean of three draws.
 */
public final class SituationsReport {
  private static final int DRAWS = 3;
  private static final int SIDE = 96;

  /** A case, and the score that it gives some settings. */
  private record Case(String title, ToDoubleFunction<Settings> score) {}

  private static final Map<String, Case> CASES =
      Map.ofEntries(
          Map.entry(
              "pkmfcm",
              grey(
                  "noise of half the contrast, and 20% salt and pepper",
                  3,
                  seed ->
                      Phantom.shapes(SIDE, SIDE)
                          .withGaussianNoise(40, seed)
                          .withSaltAndPepper(0.2, 0, 255, seed))),
          Map.entry(
              "fcm", grey("a tenth of the pixels are bright specks", 2, SituationsReport::specks)),
          Map.entry("gmm-em", uci("new-thyroid")),
          Map.entry("renyi-fcm", table("a class of 3% of the rows", Cases::rare)),
          Map.entry(
              "gustafson-kessel",
              image(
                  "two channels share a fluctuation larger than the contrast",
                  2,
                  SituationsReport::sharedFluctuation)),
          Map.entry("rff-mkpkm", table("2 of 12 columns carry signal", Cases::irrelevant)),
          Map.entry("interval-fcm", grey("rough shapes on a smooth ground", 2, Cases::rough)),
          Map.entry("gmpcl", table("two rings", Cases::rings)),
          Map.entry("mfcmdd-rwl-p", uci("iris")),
          Map.entry("mwkm", table("eight columns of codes, 30% of them random", Cases::categories)),
          Map.entry(
              "cmkipcm",
              new Case(
                  "UCI wdbc, with 60 random pairs",
                  settings -> mean(seed -> withPairs(Uci.load("wdbc"), settings, seed)))));

  private SituationsReport() {}

  public static void main(String[] arguments) {
    Settings plain = Settings.defaults().with("threads", 1);
    for (Standing.Recommendation top : Standing.recommendations()) {
      Case one = CASES.get(top.id());
      System.out.printf(
          Locale.ROOT,
          "| %s | `%s` | %s | %.2f | %.2f |%n",
          top.use(),
          top.id(),
          one.title,
          one.score.applyAsDouble(plain.withMethod(top.id())),
          one.score.applyAsDouble(plain));
    }
  }

  private static Case grey(String title, int classes, IntFunction<Phantom> draw) {
    return new Case(
        "Image: " + title,
        settings ->
            mean(seed -> score(draw.apply(seed), draw.apply(seed).image(), classes, settings)));
  }

  private static Phantom specks(int seed) {
    Random random = new Random(seed);
    return Phantom.draw((x, y, z) -> random.nextInt(10) / 9, new float[] {50, 150}, SIDE, SIDE)
        .withGaussianNoise(12, seed);
  }

  /** The default cannot take pairs, so it runs without them. */
  private static double withPairs(Uci table, Settings settings, int seed) {
    if (!settings.asMap().containsKey("method")) {
      return UciRuns.agreement(table, settings).adjustedRand();
    }
    int[] truth = table.truth();
    int[] rows = new Random(seed).ints(0, truth.length).distinct().limit(120).toArray();
    List<Guidance.Pair> pairs =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    new Guidance.Pair(rows[i], rows[60 + i], truth[rows[i]] == truth[rows[60 + i]]))
            .toList();
    return Fitted.guided(
            "cmkipcm",
            table.zScored().samples(),
            table.classes(),
            "",
            new Guidance(List.of(), pairs))
        .against(truth)
        .adjustedRand();
  }

  private static Case uci(String name) {
    return new Case(
        "UCI " + name, settings -> UciRuns.agreement(Uci.load(name), settings).adjustedRand());
  }

  private static Case table(String title, IntFunction<Uci> draw) {
    return new Case(
        "Table: " + title,
        settings -> mean(seed -> UciRuns.agreement(draw.apply(seed), settings).adjustedRand()));
  }

  /** An image of a disc and a rectangle; with two classes they are alike. */
  private static Case image(
      String title, int classes, BiFunction<Integer, Random, double[]> pixel) {
    byte[] shapes = Phantom.shapes(SIDE, SIDE).truth();
    Phantom truth =
        Phantom.draw(
            (x, y, z) -> Math.min(classes, shapes[y * SIDE + x]) - 1,
            new float[classes],
            SIDE,
            SIDE);
    IntFunction<SourceImage> draw =
        seed -> {
          Random random = new Random(seed);
          float[][] channels =
              Samples.of(
                      IntStream.range(0, shapes.length)
                          .mapToObj(i -> pixel.apply(truth.truth()[i] - 1, random))
                          .toArray(double[][]::new))
                  .planar();
          float[] pixels = new float[channels.length * shapes.length];
          for (int c = 0; c < channels.length; c++) {
            System.arraycopy(channels[c], 0, pixels, c * shapes.length, shapes.length);
          }
          return SourceImage.of(ArrayImgs.floats(pixels, SIDE, SIDE, channels.length), "XYC");
        };
    return new Case(
        "Image: " + title,
        settings -> mean(seed -> score(truth, draw.apply(seed), classes, settings)));
  }

  private static double[] sharedFluctuation(int level, Random random) {
    double shared = random.nextGaussian(100, 30);
    return new double[] {
      shared + random.nextGaussian(4 * level, 1), shared + random.nextGaussian(-4 * level, 1)
    };
  }

  private static double score(Phantom truth, SourceImage image, int classes, Settings settings) {
    return Cases.agreement(new Segmenter(settings.withClasses(classes)).segment(image), truth)
        .adjustedRand();
  }

  private static double mean(IntToDoubleFunction ofSeed) {
    return Equations.sum(DRAWS, ofSeed) / DRAWS;
  }
}
