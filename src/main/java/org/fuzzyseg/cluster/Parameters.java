package org.fuzzyseg.cluster;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.FuzzySegException;

/**
 * The learned numbers of a model, as named matrices. Names and shapes are the model file's format,
 * so they stay as they are once released. Immutable.
 */
public final class Parameters {
  public static final Parameters NONE = new Parameters(Map.of());

  /** In place of a size: whatever was stored. */
  public static final int ANY = -1;

  private final Map<String, double[][]> matrices;

  private Parameters(Map<String, double[][]> matrices) {
    this.matrices = matrices;
  }

  public Parameters with(String name, double value) {
    return with(name, new double[] {value});
  }

  public Parameters with(String name, double[] vector) {
    return with(name, new double[][] {vector});
  }

  public Parameters with(String name, double[][] matrix) {
    return with(new Parameters(Map.of(name, copy(matrix))));
  }

  public Parameters with(Parameters others) {
    Map<String, double[][]> merged = new LinkedHashMap<>(matrices);
    merged.putAll(others.matrices);
    return new Parameters(merged);
  }

  public List<String> names() {
    return List.copyOf(matrices.keySet());
  }

  public boolean has(String name) {
    return matrices.containsKey(name);
  }

  public double scalar(String name) {
    return vector(name, 1)[0];
  }

  public double[] vector(String name, int length) {
    return matrix(name, 1, length)[0];
  }

  /** A vector of radii, sizes or the like, which only damage could bring to 0 or below. */
  public double[] positiveVector(String name, int length) {
    double[] vector = vector(name, length);
    if (!Arrays.stream(vector).allMatch(value -> value > 0)) {
      throw new FuzzySegException("its parameter '" + name + "' must be above 0");
    }
    return vector;
  }

  /** Rows of weights: none is negative, and each row has one above 0. */
  public double[][] weights(String name, int rows, int columns) {
    double[][] matrix = matrix(name, rows, columns);
    for (double[] row : matrix) {
      if (Arrays.stream(row).anyMatch(value -> value < 0) || !(Vectors.sum(row) > 0)) {
        throw new FuzzySegException(
            "its parameter '" + name + "' must hold weights that are not negative, nor all 0");
      }
    }
    return matrix;
  }

  /** A scalar that is 0 or more. */
  public double magnitude(String name) {
    double value = scalar(name);
    if (value < 0) {
      throw new FuzzySegException("its parameter '" + name + "' must not be negative");
    }
    return value;
  }

  /** A copy of a matrix; a missing or misshapen one is reported as damage to the model. */
  public double[][] matrix(String name, int rows, int columns) {
    double[][] matrix = rows(name, rows);
    if (!Arrays.stream(matrix)
        .allMatch(row -> row.length == (columns == ANY ? matrix[0].length : columns))) {
      throw wrongSize(name);
    }
    return matrix;
  }

  /** Like {@link #matrix}, for rows that may differ in length. */
  public double[][] rows(String name, int rows) {
    double[][] matrix = matrices.get(name);
    if (matrix == null) {
      throw new FuzzySegException("its parameter '" + name + "' is missing");
    }
    if (rows != ANY && matrix.length != rows) {
      throw wrongSize(name);
    }
    return copy(matrix);
  }

  private static FuzzySegException wrongSize(String name) {
    return new FuzzySegException("its parameter '" + name + "' has the wrong size");
  }

  private static double[][] copy(double[][] matrix) {
    return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
  }
}
