package org.fuzzyseg.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.object.ObjectOptions;
import org.fuzzyseg.option.Option;

/**
 * The settings with which the images were segmented: as a table, and as a paragraph for a paper.
 */
final class RunSettings {
  private static final int MOST_VALUES_LISTED = 4;

  private final List<ImageFacts> images;

  /** By key and value, the number of images. */
  private final Map<String, Map<String, Integer>> uses = new TreeMap<>();

  RunSettings(List<ImageFacts> images) {
    this.images = images;
    for (ImageFacts image : images) {
      image
          .settings()
          .forEach(
              (key, value) ->
                  uses.computeIfAbsent(key, unused -> new TreeMap<>())
                      .merge(value, 1, Integer::sum));
    }
  }

  String table() {
    return uses.keySet().stream()
        .map(
            key -> "<tr>" + Html.element("th", key) + Html.element("td", withShares(key)) + "</tr>")
        .collect(Collectors.joining("\n", "<table>", "</table>"));
  }

  String paragraph() {
    String version =
        Objects.toString(RunSettings.class.getPackage().getImplementationVersion(), "");
    SortedSet<Integer> classes =
        images.stream()
            .map(image -> image.classes().size())
            .collect(Collectors.toCollection(TreeSet::new));
    return String.join(
        " ",
        Html.counted(images.size(), "image")
            + (images.size() == 1 ? " was" : " were")
            + " segmented with "
            + ("fuzzyseg " + version).strip()
            + " into "
            + classes.first()
            + (classes.size() > 1 ? " to " + classes.last() : "")
            + " classes by "
            + methods()
            + (values(GeneralOptions.SMOOTHNESS).equals(Set.of("0"))
                ? ""
                : ", with a spatial penalty on the memberships")
            + ".",
        departures(),
        objects(),
        "Sizes and intensities were measured on the original pixels.");
  }

  private String methods() {
    return values(GeneralOptions.METHOD).stream()
        .sorted()
        .map(id -> Declarations.method(id).info())
        .map(info -> "the method " + info.id() + " (" + info.paper() + ")")
        .collect(Collectors.joining(" or "));
  }

  /** What it takes to repeat the run: the settings that are not at their defaults. */
  private String departures() {
    SortedSet<String> keys = new TreeSet<>();
    for (String method : values(GeneralOptions.METHOD)) {
      Declarations.of(method).stream()
          .filter(
              option ->
                  !List.of(GeneralOptions.METHOD, GeneralOptions.CLASSES).contains(option)
                      && isChanged(option))
          .forEach(option -> keys.add(option.key()));
    }
    String common =
        keys.stream()
            .filter(key -> uses.get(key).size() == 1)
            .map(key -> key + " = " + withShares(key))
            .collect(Collectors.joining(", "));
    String varying =
        keys.stream().filter(key -> uses.get(key).size() > 1).collect(Collectors.joining(", "));
    return (common.isEmpty() ? "" : "The settings were " + common + ". ")
        + (varying.isEmpty() ? "" : "Some settings were chosen for each image (" + varying + "). ")
        + "All other settings were the defaults.";
  }

  private String objects() {
    List<String> parts = new ArrayList<>();
    parts.add(
        Set.of("off", "0").containsAll(values(ObjectOptions.SPLIT))
            ? "Objects were taken as connected regions, without splitting"
            : "Touching objects were split by a watershed on shape, intensity and membership"
                + (isChanged(ObjectOptions.SPLIT)
                    ? " (strength " + withShares(ObjectOptions.SPLIT.key()) + ")"
                    : ""));
    String unit =
        images.stream()
            .map(image -> image.sizes().unit())
            .distinct()
            .collect(Collectors.joining(" or "));
    if (!isChanged(ObjectOptions.MIN_SIZE)) {
      parts.add("debris was dropped by a size found from each image");
    } else if (!values(ObjectOptions.MIN_SIZE).equals(Set.of("0"))) {
      parts.add(
          "objects below "
              + withShares(ObjectOptions.MIN_SIZE.key())
              + " "
              + unit
              + " were dropped");
    }
    if (isChanged(ObjectOptions.MAX_SIZE)) {
      parts.add(
          "objects above "
              + withShares(ObjectOptions.MAX_SIZE.key())
              + " "
              + unit
              + " were dropped");
    }
    parts.add(
        "objects on the edge were "
            + (isChanged(ObjectOptions.EXCLUDE_EDGES) ? "excluded." : "included."));
    return String.join("; ", parts);
  }

  private boolean isChanged(Option<?> option) {
    return !Set.of(option.defaultText()).containsAll(values(option));
  }

  private Set<String> values(Option<?> option) {
    return uses.getOrDefault(option.key(), Map.of()).keySet();
  }

  private String withShares(String key) {
    Map<String, Integer> counts = uses.get(key);
    if (counts.size() > MOST_VALUES_LISTED) {
      return counts.size() + " different values";
    }
    return counts.entrySet().stream()
        .map(
            use ->
                use.getKey()
                    + (use.getValue() == images.size()
                        ? ""
                        : " (" + Html.counted(use.getValue(), "image") + ")"))
        .collect(Collectors.joining(", "));
  }
}
