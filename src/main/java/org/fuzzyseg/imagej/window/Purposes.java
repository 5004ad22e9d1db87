package org.fuzzyseg.imagej.window;

import java.util.Map;
import org.fuzzyseg.method.Family;

/** What each family of methods is for, in the words of those who have not read its papers. */
public final class Purposes {
  private static final Map<String, String> BY_TITLE =
      Map.of(
          "Spatial fuzzy c-means", "For noise and outliers",
          "Classical", "For clean images",
          "Robust and size-aware", "For small classes beside large ones",
          "Weighted", "For many channels, of which few matter",
          "Kernel", "For classes of uneven brightness or colour",
          "Relational", "For classes shown by real pixels",
          "Graph and nonlinear", "For classes that shade into one another",
          "Bayesian", "For few pixels, or an unknown count",
          "Constrained", "For pairs marked as alike or unlike",
          "Intervals and categories", "For ranges and categories");

  private Purposes() {}

  public static String of(Family family) {
    return BY_TITLE.getOrDefault(family.title(), family.title());
  }
}
