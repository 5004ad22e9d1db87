package org.fuzzyseg.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fuzzyseg.io.csv.Table;

/** Reads a list of columns whose names may hold commas themselves. */
final class ColumnNames {
  private ColumnNames() {}

  /**
   * The table's own spelling of each name, once. A comma parts two names wherever the table allows
   * that reading, unless it stands between double quotes.
   */
  static List<String> in(String text, Table table) {
    List<String> parts = List.of(text.split(",", -1));
    int longest =
        1 + table.columns().stream().mapToInt(name -> name.split(",", -1).length).max().orElse(0);
    // For each count of leading parts that can be read as whole names, those names.
    TreeMap<Integer, List<String>> readings = new TreeMap<>(Map.of(0, List.of()));
    for (int end = 1; end <= parts.size(); end++) {
      for (int start = end - 1;
          start >= Math.max(0, end - longest) && !readings.containsKey(end);
          start--) {
        String name = String.join(",", parts.subList(start, end)).strip();
        Optional<String> column = find(name, table);
        if (readings.containsKey(start) && (name.isEmpty() || column.isPresent())) {
          readings.put(end, Stream.concat(readings.get(start).stream(), column.stream()).toList());
        }
      }
    }
    if (readings.lastKey() < parts.size()) {
      throw table.noColumn(parts.get(readings.lastKey()).strip());
    }
    return readings.lastEntry().getValue().stream().distinct().toList();
  }

  private static Optional<String> find(String name, Table table) {
    return table.find(name).or(() -> table.find(name.replaceFirst("^\"(.*)\"$", "$1")));
  }
}
