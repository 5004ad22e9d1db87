package org.fuzzyseg.reports;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.AccuracySet;
import org.fuzzyseg.testing.CountedPhantom;
import org.fuzzyseg.testing.Dirt;
import org.fuzzyseg.testing.KindSet;
import org.fuzzyseg.testing.LabelledImage;
import org.fuzzyseg.testing.NoisyShapes;
import org.fuzzyseg.testing.Regions;

/** The accuracy of the default, on real images and on phantoms. */
public final class AccuracyReport {
  private static final int DRAWS = 10;
  private static final int COUNTED = 200;

  private AccuracyReport() {}

  /** Prints the parts that are named, or all. */
  public static void main(String[] arguments) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("kinds", AccuracyReport::kinds);
    parts.put("older", AccuracyReport::realImages);
    parts.put("other", AccuracyReport::otherImages);
    parts.put("dirt", AccuracyReport::dirt);
    parts.put("noise", AccuracyReport::noise);
    parts.put("regions", AccuracyReport::regions);
    parts.put("counts", AccuracyReport::realCounts);
    parts.put("phantoms", AccuracyReport::classCounts);
    if (arguments.length > 0) {
      parts.keySet().retainAll(List.of(arguments));
    }
    parts.values().forEach(Runnable::run);
  }

  private static void kinds() {
    print("| Set | Images | Otsu | Best recipe | fuzzyseg | Lead |%n|---|---|---|---|---|---|");
    double[] sums = new double[3];
    for (KindSet set : KindSet.values()) {
      double[] row = {
        set.rivals().otsu(), set.rivals().bestThreshold(), set.dice(Settings.defaults())
      };
      int images = LabelledImage.files("kinds/" + set.title() + "/images", "").size();
      scores("`" + set.title() + "`", Integer.toString(images), row);
      Arrays.setAll(sums, i -> sums[i] + row[i] / KindSet.values().length);
    }
    scores("Mean", "", sums);
    print("");
  }

  private static void dirt() {
    print("%n| Trouble | Needed | Reached |%n|---|---|---|");
    for (Dirt kind : Dirt.values()) {
      print("| `%s` | %.1f | %.3f |", kind.title(), kind.leastDice(), kind.sharedDice());
    }
  }

  private static void realCounts() {
    print("%n| Set | Classes | Right | Of |%n|---|---|---|---|");
    for (KindSet set :
        List.of(KindSet.DSB_FLUORESCENCE, KindSet.DEEPCELL_NUCLEI, KindSet.EMPS_DARK)) {
      counts("`" + set.title() + "`", set.images(), 2);
    }
    for (AccuracySet set : EnumSet.range(AccuracySet.U2OS, AccuracySet.HELA)) {
      counts(set.title(), set.images(), 2);
    }
    counts(AccuracySet.BRAIN_SLICES.title(), AccuracySet.BRAIN_SLICES.images(), 3);
  }

  private static void counts(String title, Stream<LabelledImage> images, int classes) {
    Segmenter segmenter = new Segmenter(Settings.defaults());
    List<Integer> found =
        images.map(each -> segmenter.fit(List.of(each.image())).classes()).toList();
    print(
        "| %s | %d | %d | %d |",
        title, classes, Collections.frequency(found, classes), found.size());
  }

  private static void realImages() {
    print("| Set | Images | Otsu | Best recipe | fuzzyseg | Lead |%n|---|---|---|---|---|---|");
    double[] sums = new double[3];
    for (AccuracySet set : AccuracySet.values()) {
      DoubleSummaryStatistics dice =
          set.images()
              .mapToDouble(sample -> set.dice(sample, Settings.defaults()))
              .summaryStatistics();
      double[] row = {set.otsu(), set.bestRecipe(), dice.getAverage()};
      scores(set.title(), Long.toString(dice.getCount()), row);
      Arrays.setAll(sums, i -> sums[i] + row[i] / AccuracySet.values().length);
    }
    scores("Mean", "", sums);
  }

  private static void scores(String title, String images, double[] dice) {
    print(
        "| %s | %s | %.3f | %.3f | **%.3f** | %+.3f |",
        title, images, dice[0], dice[1], dice[2], dice[2] - dice[1]);
  }

  private static void otherImages() {
    print("%n| Image | `fcm` | Default |%n|---|---|---|");
    otherImage("Data Science Bowl nuclei", "nuclei-dsb2018", AccuracySet.Target.BRIGHT);
    otherImage("Synthetic nuclei, 3D", "nuclei3d-synthetic", AccuracySet.Target.BRIGHT);
    otherImage("Membranes in electron microscopy, 3D", "em3d-isbi2012", AccuracySet.Target.DARK);
  }

  private static void otherImage(String title, String folder, AccuracySet.Target target) {
    LabelledImage sample = LabelledImage.of(folder, "").findFirst().orElseThrow();
    print(
        "| %s | %.3f | %.3f |",
        title,
        target.dice(sample, target.segment(sample, Settings.defaults().withMethod("fcm"))),
        target.dice(sample, target.segment(sample, Settings.defaults())));
  }

  private static void noise() {
    print("%n| Noise | Pixels right, %% |%n|---|---|");
    NoisyShapes.ALL.forEach(noise -> print("| %s | %.2f |", noise, noise.accuracy(DRAWS)));
  }

  private static void regions() {
    print(
        "%nOutex mosaics with `--features texture`: %.1f%% of pixels right.",
        100 * Regions.textureAccuracy());
    print("%n| Classes | `fcm` | Default |%n|---|---|---|");
    for (String classes : List.of("3", "5", "auto")) {
      Settings settings = Settings.defaults().with("classes", classes);
      print(
          "| %s | %.3f | %.3f |",
          classes,
          Regions.probabilisticRand(settings.withMethod("fcm")),
          Regions.probabilisticRand(settings));
    }
  }

  private static void classCounts() {
    Map<Boolean, Long> right =
        IntStream.range(0, COUNTED)
            .mapToObj(CountedPhantom::of)
            .filter(CountedPhantom::isCountedRight)
            .collect(
                Collectors.partitioningBy(CountedPhantom::hasSmallClass, Collectors.counting()));
    print(
        "%n`--classes auto` is right on %d of %d phantoms with even classes, and on %d of %d with a class of 2%%.",
        right.get(false), COUNTED / 2, right.get(true), COUNTED / 2);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
