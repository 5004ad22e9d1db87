package org.fuzzyseg.io.csv;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** Facts about whole columns. */
public final class ColumnFacts {
  /** Fewer rows may count up by chance. */
  private static final int FEWEST_NUMBERED = 3;

  private ColumnFacts() {}

  /** Whether the cells count up in ones from 0 or 1. */
  public static boolean isRowNumbers(List<String> cells) {
    int first = cells.get(0).equals("0") ? 0 : 1;
    return cells.size() >= FEWEST_NUMBERED
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
  }

  /** The name itself, or with the first number after it that makes it new. */
  public static String unusedName(String name, Collection<String> taken) {
    String unused = name;
    for (int number = 2; taken.contains(unused); number++) {
      unused = name + "_" + number;
    }
    return unused;
  }
}
