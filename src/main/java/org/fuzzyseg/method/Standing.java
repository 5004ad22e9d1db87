package org.fuzzyseg.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How far a method can be relied on with its defaults, going by the reports in docs/methods.md and
 * docs/method-comparison.md.
 */
public enum Standing {
  RECOMMENDED,
  ORDINARY,
  /** Faithful to its paper, whose method itself fails on common data. */
  EXPERIMENTAL;

  /** A method to try first, and when. */
  public record Recommendation(String id, String use) {}

  private static final List<Recommendation> RECOMMENDATIONS =
      List.of(
          new Recommendation("pkmfcm", "Heavy noise together with many hot or dead pixels."),
          new Recommendation("fcm", "Single pixels are signal, and must not be smoothed away."),
          new Recommendation("gmm-em", "Classes differ in spread."),
          new Recommendation("renyi-fcm", "One class is rare."),
          new Recommendation(
              "gustafson-kessel", "Channels rise and fall together; their balance counts."),
          new Recommendation("rff-mkpkm", "Many columns of a table hold only noise."),
          new Recommendation("interval-fcm", "Regions differ in roughness, not in brightness."),
          new Recommendation("gmpcl", "Classes are curved, with gaps between them."),
          new Recommendation(
              "mfcmdd-rwl-p", "Each class is tight in some columns and loose in others."),
          new Recommendation("mwkm", "The values are codes for categories."),
          new Recommendation("cmkipcm", "You know of some pairs whether they belong together."));

  private static final String BY_ONE_FEATURE =
      "One feature that happens to lie near a centre decides the class, whatever the others say.";
  private static final String CUT_IN_TAIL =
      "On grey values the graph is often cut in a sparse tail, so that a few pixels take a class.";

  /** What fails in each experimental method. */
  private static final Map<String, String> FAULTS =
      Map.of(
          "multivariate-fcm",
          BY_ONE_FEATURE,
          "multivariate-fcm-wm",
          BY_ONE_FEATURE,
          "multivariate-fcm-wd",
          BY_ONE_FEATURE,
          "afcm-spectral",
          CUT_IN_TAIL,
          "afcm-graph",
          CUT_IN_TAIL);

  /** The methods to offer first, in order; each beats the default in its situation. */
  public static List<Recommendation> recommendations() {
    return RECOMMENDATIONS;
  }

  public static Standing of(String id) {
    if (whenToUse(id).isPresent()) {
      return RECOMMENDED;
    }
    return FAULTS.containsKey(id) ? EXPERIMENTAL : ORDINARY;
  }

  /** A line on when to use a method, if it is recommended. */
  public static Optional<String> whenToUse(String id) {
    return RECOMMENDATIONS.stream()
        .filter(entry -> entry.id().equals(id))
        .map(Recommendation::use)
        .findAny();
  }

  /** A sentence on what fails, if a method is experimental. */
  public static Optional<String> fault(String id) {
    return Optional.ofNullable(FAULTS.get(id));
  }
}
