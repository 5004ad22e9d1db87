package org.fuzzyseg.object;

import java.util.List;
import java.util.stream.Collectors;
import org.fuzzyseg.option.Numbers;

/**
 * The objects of an image.
 *
 * @param classes those of which they consist
 * @param leastSize below it candidates were dropped, in the unit of sizes
 * @param dropped the candidates that were too small, too large or on the edge
 */
public record FoundObjects(
    ObjectImage image,
    ObjectTable table,
    List<Integer> classes,
    double leastSize,
    int dropped,
    String sizeUnit) {

  /** What was counted and what was left out. */
  public List<String> notes() {
    String counted =
        "Found %d %s of class %s."
            .formatted(
                image.count(),
                image.count() == 1 ? "object" : "objects",
                classes.stream().map(String::valueOf).collect(Collectors.joining(" and ")));
    if (classes.isEmpty()) {
      return List.of("Found no objects, since the image has only one class.");
    }
    if (dropped == 0) {
      return List.of(counted);
    }
    return List.of(
        counted,
        "Left out %d more as debris, or by size or place; the least size was %s %s."
            .formatted(dropped, Numbers.exact(Numbers.round(leastSize, 3)), sizeUnit));
  }
}
