package org.fuzzyseg.io.csv;

import java.util.List;
import java.util.stream.Collectors;

/** Pieces of the sentences that users read. */
public final class Wording {
  private static final int MOST_LISTED = 12;

  private Wording() {}

  /** The first items with commas, and how many more there are. */
  public static String list(List<?> items) {
    String shown =
        items.stream().limit(MOST_LISTED).map(String::valueOf).collect(Collectors.joining(", "));
    return items.size() > MOST_LISTED
        ? shown + " and " + (items.size() - MOST_LISTED) + " more"
        : shown;
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  public static String lines(List<Table.Row> rows) {
    return (rows.size() == 1 ? "line " : "lines ")
        + list(rows.stream().map(Table.Row::line).toList());
  }
}
