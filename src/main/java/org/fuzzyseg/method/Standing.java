package org.fuzzyseg.method;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How far a method can be relied on with its defaults, going by the reports in docs/methods.md. */
public enum Standing {
  RECOMMENDED,
  ORDINARY,
  /** Faithful to its paper, but it did badly on our images or tables. */
  EXPERIMENTAL;

  /** A method to try first, and when. */
  public record Recommendation(String id, String use) {}

  private static final List<Recommendation> RECOMMENDATIONS =
      List.of(
          new Recommendation("pmfcm", "Noisy images: neighbours vote and outliers count less."),
          new Recommendation("fcm", "Clean images and tables; the fastest."),
          new Recommendation("gmm-em", "Classes that differ in spread or in shape."));

  private static final Set<String> EXPERIMENTAL_IDS = Set.of();

  /** The handful of methods to offer first, in order. */
  public static List<Recommendation> recommendations() {
    List<String> ids = Catalogue.ids();
    return RECOMMENDATIONS.stream().filter(entry -> ids.contains(entry.id())).toList();
  }

  public static Standing of(String id) {
    if (whenToUse(id).isPresent()) {
      return RECOMMENDED;
    }
    return EXPERIMENTAL_IDS.contains(id) ? EXPERIMENTAL : ORDINARY;
  }

  /** A line on when to use a method, if it is recommended. */
  public static Optional<String> whenToUse(String id) {
    return RECOMMENDATIONS.stream()
        .filter(entry -> entry.id().equals(id))
        .map(Recommendation::use)
        .findAny();
  }
}
