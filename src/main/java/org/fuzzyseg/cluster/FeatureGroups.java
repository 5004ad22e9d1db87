package org.fuzzyseg.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/** Views: groups of consecutive features that each get a distance, and a weight, of their own. */
public final class FeatureGroups {
  /** The word for one group of all features. */
  public static final String ALL = "all";

  public static final Option<List<Amount>> SIZES =
      new Option<>(
          "views",
          "Feature groups",
          Domain.listOf(Domain.orWords(Domain.integer(1, Integer.MAX_VALUE), Amount.AUTO, ALL)),
          Amount.AUTO,
          "How many features each view has, such as 3,2; auto takes each feature alone, all takes them as one.");

  private FeatureGroups() {}

  public static boolean isAuto(Options options) {
    return isWord(options, Amount.AUTO);
  }

  /** The features of each view, counted from 0. */
  public static List<int[]> of(Options options, int features) {
    if (isAuto(options)) {
      return each(features);
    }
    if (isWord(options, ALL)) {
      return whole(features);
    }
    List<Amount> sizes = options.get(SIZES);
    if (sizes.stream().anyMatch(size -> size.number().isEmpty())) {
      throw new UsageException("Option views must be auto, all or a list of sizes, such as 3,2.");
    }
    long total = sizes.stream().mapToLong(size -> (long) size.number().orElseThrow()).sum();
    if (total != features) {
      throw new FuzzySegException(
          "The sizes in option views add up to "
              + total
              + ", but there are "
              + features
              + " features. Give sizes that cover each feature once.");
    }
    List<int[]> views = new ArrayList<>();
    int start = 0;
    for (Amount size : sizes) {
      int end = start + (int) size.number().orElseThrow();
      views.add(IntStream.range(start, end).toArray());
      start = end;
    }
    return views;
  }

  /** A view for each feature. */
  public static List<int[]> each(int features) {
    return IntStream.range(0, features).mapToObj(f -> new int[] {f}).toList();
  }

  /** One view of all the features. */
  public static List<int[]> whole(int features) {
    return List.of(IntStream.range(0, features).toArray());
  }

  private static boolean isWord(Options options, String word) {
    List<Amount> sizes = options.get(SIZES);
    return sizes.size() == 1 && sizes.get(0).is(word);
  }
}
