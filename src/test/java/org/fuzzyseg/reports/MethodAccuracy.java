package org.fuzzyseg.reports;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.Settings;
import org.fuzzyseg.testing.AccuracySet;
import org.fuzzyseg.testing.LabelledImage;
import org.fuzzyseg.testing.Uci;
import org.fuzzyseg.testing.UciRuns;

/** The accuracy of methods with their defaults, on real images and on the UCI tables. */
final class MethodAccuracy {
  /** So many images of each set, evenly spaced, keep the run of all methods to minutes. */
  private static final int IMAGES_PER_SET = 3;

  private static final List<String> TABLES =
      List.of(
          "iris",
          "wine",
          "seeds",
          "new-thyroid",
          "wdbc",
          "breast-cancer-wisconsin",
          "ecoli",
          "glass");

  private final Map<AccuracySet, List<LabelledImage>> images = new EnumMap<>(AccuracySet.class);
  private final List<Uci> tables = TABLES.stream().map(Uci::load).toList();

  MethodAccuracy() {
    for (AccuracySet set : AccuracySet.values()) {
      List<LabelledImage> all = set.images().toList();
      int count = Math.min(IMAGES_PER_SET, all.size());
      images.put(
          set,
          IntStream.range(0, count)
              .mapToObj(i -> all.get((2 * i + 1) * all.size() / (2 * count)))
              .toList());
    }
  }

  void print(List<String> ids) {
    System.out.println(
        "method,"
            + images.keySet().stream().map(AccuracySet::title).collect(Collectors.joining(","))
            + ",mean Dice,UCI tables");
    ids.parallelStream().map(this::row).forEachOrdered(System.out::println);
  }

  private String row(String id) {
    Settings settings = Settings.defaults().withMethod(id).with("threads", 1);
    double[] dice =
        images.keySet().stream()
            .mapToDouble(
                set ->
                    images.get(set).stream()
                        .mapToDouble(image -> set.dice(image, settings))
                        .average()
                        .orElseThrow())
            .toArray();

    double onTables =
        tables.stream()
            .mapToDouble(table -> UciRuns.agreement(table, settings).adjustedRand())
            .average()
            .orElseThrow();
    return String.format(
        Locale.ROOT,
        "%s,%s,%.3f,%.3f",
        id,
        Arrays.stream(dice)
            .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value))
            .collect(Collectors.joining(",")),
        Arrays.stream(dice).average().orElseThrow(),
        onTables);
  }
}
