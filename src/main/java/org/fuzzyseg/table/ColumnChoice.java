package org.fuzzyseg.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.io.csv.Cells;
import org.fuzzyseg.io.csv.ColumnFacts;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.Wording;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.UsageException;

/** Chooses the columns to cluster by, and says why it leaves out the others. */
final class ColumnChoice {
  /** The names of columns that number, date or classify the rows, whatever they hold. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?i:row|index|no\\.?|nr\\.?|#|unnamed: 0|(image|object)number|(.*[ _.-])?(id|date)|label|class|truth|target)|.*[a-z]I[Dd]");

  /** ImageJ's columns that say where a particle lies and which way it points. */
  private static final Set<String> POSITIONS =
      Set.of(
          "X",
          "Y",
          "XM",
          "YM",
          "BX",
          "BY",
          "XStart",
          "YStart",
          "FeretX",
          "FeretY",
          "Angle",
          "FeretAngle",
          "Ch",
          "Slice",
          "Frame",
          "MinThr",
          "MaxThr");

  /** The columns by which ImageJ's measurements are known. */
  private static final Set<String> MEASUREMENTS =
      Set.of("Area", "Mean", "IntDen", "Perim.", "Circ.", "Major", "Feret");

  /** Those of our own table of objects. */
  private static final Pattern OBJECT_POSITIONS =
      Pattern.compile("(centroid|bounds)_[xyz]|angle|frame|touches_edge");

  private final Table table;
  private final Method.Input input;

  private ColumnChoice(Table table, Method.Input input) {
    this.table = table;
    this.input = input;
  }

  static List<Column> of(Table table, Options options, Method.Input input, Consumer<String> notes) {
    Set<String> reserved =
        Stream.concat(
                TableOptions.columns(options, TableOptions.IGNORE, table).stream(),
                Stream.of(options.get(TableOptions.TRUTH), options.get(TableOptions.EXAMPLES)))
            .filter(name -> !name.isEmpty())
            .map(name -> table.columns().get(table.indexOf(name)))
            .collect(Collectors.toSet());
    List<Column> named =
        TableOptions.columns(options, TableOptions.COLUMNS, table).stream()
            .map(name -> Column.of(table, name))
            .toList();
    for (Column column : named) {
      if (reserved.contains(column.name())) {
        throw new UsageException(
            "The column "
                + column.name()
                + " is to be clustered by, but is also given as truth, examples or ignore. Name it once.");
      }
    }
    return named.isEmpty() ? new ColumnChoice(table, input).measurements(reserved, notes) : named;
  }

  private List<Column> measurements(Set<String> reserved, Consumer<String> notes) {
    List<Column> chosen = new ArrayList<>();
    Map<String, List<String>> leftOut = new LinkedHashMap<>();
    List<String> earlier = Clustering.earlierResults(table.columns());
    for (String name : table.columns()) {
      if (!reserved.contains(name) && !earlier.contains(name)) {
        Column column = Column.of(table, name);
        objection(column)
            .ifPresentOrElse(
                reason -> leftOut.computeIfAbsent(reason, key -> new ArrayList<>()).add(name),
                () -> chosen.add(column));
      }
    }
    String reasons =
        leftOut.entrySet().stream()
            .map(
                entry ->
                    " Left out as " + entry.getKey() + ": " + Wording.list(entry.getValue()) + ".")
            .collect(Collectors.joining());
    if (chosen.isEmpty()) {
      throw new FuzzySegException(
          "No column holds measurements that differ between rows."
              + reasons
              + " Name some with the option columns"
              + (leftOut.containsKey("text")
                  ? ", or choose a method for categories, such as k-modes."
                  : "."));
    }
    notes.accept(
        "Clustered by " + Wording.list(chosen.stream().map(Column::name).toList()) + "." + reasons);
    return chosen;
  }

  private Optional<String> objection(Column column) {
    if (BOOKKEEPING.matcher(column.name()).matches()
        || (column.name().equals(table.columns().get(0))
            && ColumnFacts.isRowNumbers(column.cells()))) {
      return Optional.of("identifiers");
    }
    if (isPosition(column.name())) {
      return Optional.of("positions");
    }
    int rows = column.cells().size();
    if (input == Method.Input.CATEGORICAL) {
      long distinct = column.categories().stream().distinct().count();
      return reasonIf(distinct == 1, "constant")
          .or(() -> reasonIf(distinct == rows && !column.isNumeric(), "identifiers"));
    }
    // Two bounds must stay together, even if one never changes.
    return reasonIf(
            2 * column.cells().stream().filter(Cells::isMissing).count() > rows, "mostly empty")
        .or(() -> reasonIf(!column.isNumeric(), "text"))
        .or(() -> reasonIf(input == Method.Input.NUMERIC && isConstant(column), "constant"));
  }

  private boolean isPosition(String name) {
    List<String> all = table.columns();
    return (POSITIONS.contains(name) && all.stream().anyMatch(MEASUREMENTS::contains))
        || (OBJECT_POSITIONS.matcher(name).matches()
            && all.containsAll(List.of("centroid_x", "weighted_size")));
  }

  private static boolean isConstant(Column column) {
    DoubleSummaryStatistics range =
        Arrays.stream(column.numbers()).filter(Double::isFinite).summaryStatistics();
    return range.getMin() == range.getMax();
  }

  private static Optional<String> reasonIf(boolean holds, String reason) {
    return holds ? Optional.of(reason) : Optional.empty();
  }
}
