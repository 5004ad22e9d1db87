package org.fuzzyseg.method;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * How far a method can be relied on with its defaults, going by the reports in
 * docs/method-comparison.md.
 */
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
          new Recommendation(
              "pkmfcm", "Noisy images with hot pixels, or grainy ones as from an SEM."),
          new Recommendation("gmm-em", "Tables, and classes that differ in spread or in shape."),
          new Recommendation(
              "rff-mkpkm", "Objects of varied brightness, or channels of unequal use."),
          new Recommendation("fcm", "Clean images with classes of like spread; the fastest."));

  private static final Set<String> EXPERIMENTAL_IDS =
      Set.of(
          "pcm",
          "pcm-exp",
          "si-rfcm",
          "fwcw-fcm",
          "multivariate-fcm",
          "multivariate-fcm-wm",
          "multivariate-fcm-wd",
          "vkfcm-k-ls",
          "vkfcm-f-ls",
          "akpcm",
          "ip-rff-mkpkm",
          "mfcmdd-rwl-s",
          "afcm-spectral",
          "afcm-graph",
          "meap",
          "coll");

  /** The handful of methods to offer first, in order. */
  public static List<Recommendation> recommendations() {
    return RECOMMENDATIONS;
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
