package org.fuzzyseg.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fuzzyseg.cluster.Samples;

/**
 * A table of the UCI Machine Learning Repository. The calling test is skipped if it is absent.
 *
 * @param columns the names of the features
 * @param points indexed by row, then feature
 * @param truth the class of each row, counted from 0 in order of first appearance
 */
public record Uci(List<String> columns, double[][] points, int[] truth) {
  private static final String MISSING = "?";

  /** The numeric table of this name, such as "wine", without the rows that lack a value. */
  public static Uci load(String name) {
    List<List<String>> lines = read(name);
    List<List<String>> rows = lines.stream().skip(1).filter(row -> !row.contains(MISSING)).toList();
    List<String> columns = withoutClass(lines.get(0));
    double[][] points =
        rows.stream()
            .map(row -> withoutClass(row).stream().mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    return new Uci(columns, points, codes(rows, columns.size()));
  }

  /** A table with each column coded 0, 1, 2...; a missing value is a category of its own. */
  public static Uci categorical(String name) {
    List<List<String>> lines = read(name);
    List<List<String>> rows = lines.subList(1, lines.size());
    List<String> columns = withoutClass(lines.get(0));
    double[][] points = new double[rows.size()][columns.size()];
    for (int column = 0; column < columns.size(); column++) {
      int[] codes = codes(rows, column);
      for (int row = 0; row < codes.length; row++) {
        points[row][column] = codes[row];
      }
    }
    return new Uci(columns, points, codes(rows, columns.size()));
  }

  /** Iris as the repository has it, with errors in rows 35 and 38. */
  public static Uci iris() {
    return load("iris");
  }

  /** Iris as Fisher printed it. */
  public static Uci fisherIris() {
    Uci iris = iris();
    iris.points[34] = new double[] {4.9, 3.1, 1.5, 0.2};
    iris.points[37] = new double[] {4.9, 3.6, 1.4, 0.1};
    return iris;
  }

  public int classes() {
    return Arrays.stream(truth).max().orElseThrow() + 1;
  }

  public Samples samples() {
    return Samples.of(points);
  }

  /** Z-scores with the population standard deviation (divisor n). */
  public Uci zScored() {
    return standardised(points.length);
  }

  /** Z-scores with the sample standard deviation (divisor n - 1). */
  public Uci sampleZScored() {
    return standardised(points.length - 1);
  }

  /** Each column brought to the range 0 to 1. */
  public Uci minMax() {
    return rescaled(
        Uci::smallest, values -> Arrays.stream(values).max().orElseThrow() - smallest(values));
  }

  private Uci standardised(int divisor) {
    return rescaled(
        Uci::mean,
        values -> {
          double mean = mean(values);
          return Math.sqrt(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).sum() / divisor);
        });
  }

  private Uci rescaled(ToDoubleFunction<double[]> origin, ToDoubleFunction<double[]> unit) {
    double[][] scaled = new double[points.length][columns.size()];
    for (int column = 0; column < columns.size(); column++) {
      int index = column;
      double[] values = Arrays.stream(points).mapToDouble(point -> point[index]).toArray();
      double zero = origin.applyAsDouble(values);
      double one = unit.applyAsDouble(values);
      for (int row = 0; row < values.length; row++) {
        scaled[row][column] = one > 0 ? (values[row] - zero) / one : 0;
      }
    }
    return new Uci(columns, scaled, truth);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double smallest(double[] values) {
    return Arrays.stream(values).min().orElseThrow();
  }

  private static List<String> withoutClass(List<String> row) {
    return row.subList(0, row.size() - 1);
  }

  private static int[] codes(List<List<String>> rows, int column) {
    List<String> values = rows.stream().map(row -> row.get(column)).toList();
    List<String> categories = values.stream().distinct().toList();
    return values.stream().mapToInt(categories::indexOf).toArray();
  }

  private static List<List<String>> read(String name) {
    try {
      return Files.readAllLines(SharedData.path("uci/" + name + ".csv")).stream()
          .filter(line -> !line.isBlank())
          .map(line -> List.of(line.strip().split(",", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
