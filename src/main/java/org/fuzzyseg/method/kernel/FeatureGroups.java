package org.fuzzyseg.method.kernel;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.UsageException;

/** Views: groups of features that each get a distance, and a weight, of their own. */
public final class FeatureGroups {
  private static final String EACH = "each";
  private static final String ALL = "all";
  private static final String SPAN = "[1-9]\\d{0,5}(-[1-9]\\d{0,5})?";

  public static final Option<String> VIEWS =
      new Option<>(
          "views",
          "Feature groups",
          new Domain<>(
              Domain.Kind.TEXT,
              "each, all or groups of feature numbers such as 1-3,4+6,5",
              List.of(EACH, ALL),
              FeatureGroups::wellFormed),
          EACH,
          "Which features belong together: each alone, all, or groups such as 1-3,4+6,5.");

  private FeatureGroups() {}

  /** The features of each view, counted from 0. */
  public static List<int[]> of(Options options, int features) {
    String text = options.get(VIEWS);
    return switch (text) {
      case EACH -> each(features);
      case ALL -> List.of(IntStream.range(0, features).toArray());
      default -> Stream.of(text.split(",")).map(group -> members(group, features)).toList();
    };
  }

  static List<int[]> each(int features) {
    return IntStream.range(0, features).mapToObj(f -> new int[] {f}).toList();
  }

  /** The views in which the samples differ, or all if there is none. The others get no weight. */
  static int[] varying(Samples samples, List<int[]> views) {
    int[] varying =
        IntStream.range(0, views.size())
            .filter(v -> Distances.varies(samples, views.get(v)))
            .toArray();
    return varying.length > 0 ? varying : IntStream.range(0, views.size()).toArray();
  }

  private static Optional<String> wellFormed(String text) {
    String bare = text.replace(" ", "").toLowerCase(Locale.ROOT);
    boolean numbered = Stream.of(bare.split("[,+]", -1)).allMatch(span -> span.matches(SPAN));
    return numbered || bare.equals(EACH) || bare.equals(ALL) ? Optional.of(bare) : Optional.empty();
  }

  private static int[] members(String group, int features) {
    return Stream.of(group.split("\\+"))
        .flatMapToInt(span -> span(span, features))
        .distinct()
        .toArray();
  }

  private static IntStream span(String span, int features) {
    IntSummaryStatistics ends =
        Stream.of(span.split("-")).mapToInt(Integer::parseInt).summaryStatistics();
    if (ends.getMax() > features) {
      throw new UsageException(
          "Option views names feature "
              + ends.getMax()
              + ", but the data have only "
              + features
              + ". Number them from 1, or leave the option out.");
    }
    return IntStream.range(ends.getMin() - 1, ends.getMax());
  }
}
