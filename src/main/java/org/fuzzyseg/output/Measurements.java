package org.fuzzyseg.output;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.ClassTable;
import org.fuzzyseg.io.CsvWriter;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/**
 * A class table as it is kept in {@code NAME-classes.csv}.
 *
 * @param values by column and class
 * @param names those of the classes; empty if the user gave none
 */
public record Measurements(List<String> columns, double[][] values, String unit, List<String> names)
    implements Serializable {
  public static final String UNIT = "size_unit";
  public static final String NAME = "name";

  /** For an image that has no table. */
  public static final Measurements NONE =
      new Measurements(List.of(), new double[0][], "", List.of());

  public static Measurements of(ClassTable table) {
    return new Measurements(
        table.columns(),
        table.columns().stream().map(table::column).toArray(double[][]::new),
        plain(table.sizeUnit()),
        table.names());
  }

  /** Spreadsheets garble the micro sign in a file without a byte-order mark. */
  static String plain(String unit) {
    return unit.replace('µ', 'u');
  }

  /** Reads back what an earlier run wrote; {@link #NONE} if that is gone or was edited. */
  public static Measurements read(Path file) {
    try {
      Table table = TableReader.read(file, Options.NONE);
      int unit = table.indexOf(UNIT);
      double[][] values = new double[unit][];
      Arrays.setAll(
          values,
          column ->
              table.cells(column).stream()
                  .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                  .toArray());
      return new Measurements(
          List.copyOf(table.columns().subList(0, unit)),
          values,
          table.cells(unit).get(0),
          table.columns().contains(NAME)
              ? List.copyOf(table.cells(table.indexOf(NAME)))
              : List.of());
    } catch (FuzzySegException | NumberFormatException e) {
      return NONE;
    }
  }

  public int classes() {
    return values.length == 0 ? 0 : values[0].length;
  }

  /** The value for a class counted from 0; NaN if there is no such class or column. */
  public double value(String column, int k) {
    return columns.contains(column) && k < classes()
        ? values[columns.indexOf(column)][k]
        : Double.NaN;
  }

  /** The name of a class counted from 0; empty if it has none. */
  public String name(int k) {
    return k < names.size() ? names.get(k) : "";
  }

  void write(CsvWriter csv) {
    csv.texts(columns).text(UNIT).texts(names.isEmpty() ? List.of() : List.of(NAME)).endRow();
    for (int k = 0; k < classes(); k++) {
      for (double[] column : values) {
        csv.number(column[k]);
      }
      csv.text(unit).texts(names.isEmpty() ? List.of() : List.of(name(k))).endRow();
    }
  }
}
