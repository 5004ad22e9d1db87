package org.fuzzyseg.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.fuzzyseg.feature.ShadingField;
import org.fuzzyseg.numeric.Vectors;

/** The terms of a shading field at some places, and the pairs of those places that lie close. */
final class FieldBasis {
  private static final int CELLS = 8;

  /** Pulls the coefficients gently to 0, which settles those that the places leave open. */
  private static final double RIDGE = 1e-4;

  /** The indices in {@link ShadingField#TERMS} of the terms that vary here. */
  private final int[] used;

  /** By used term, then place. */
  private final double[][] terms;

  private final int[] partners;

  FieldBasis(double[][] places) {
    double[][] all = new double[ShadingField.TERMS.size()][places.length];
    for (int t = 0; t < all.length; t++) {
      for (int i = 0; i < places.length; i++) {
        all[t][i] = ShadingField.term(ShadingField.TERMS.get(t), places[i]);
      }
    }
    used =
        IntStream.range(1, all.length)
            .filter(t -> all[t][Vectors.highest(all[t])] > all[t][Vectors.lowest(all[t])])
            .toArray();
    terms = Arrays.stream(used).mapToObj(t -> all[t]).toArray(double[][]::new);
    partners = partners(places);
  }

  /** Another place in the same cell of a coarse grid, or the place itself. */
  int partner(int place) {
    return partners[place];
  }

  /** The terms up to a degree, by term and then place. They must not be changed. */
  double[][] terms(int degree) {
    return Arrays.copyOf(
        terms,
        (int)
            Arrays.stream(used)
                .filter(t -> Arrays.stream(ShadingField.TERMS.get(t)).sum() <= degree)
                .count());
  }

  /** The coefficients of all terms, from a constant and those of the first used ones. */
  double[] expand(double constant, double[] coefficients) {
    double[] all = new double[ShadingField.TERMS.size()];
    all[0] = constant;
    for (int t = 0; t < coefficients.length; t++) {
      all[used[t]] = coefficients[t];
    }
    return all;
  }

  /** The weighted sum of the first terms, at every place. */
  double[] evaluate(double[] coefficients) {
    double[] sums = new double[partners.length];
    for (int t = 0; t < coefficients.length; t++) {
      Vectors.addScaled(sums, terms[t], coefficients[t]);
    }
    return sums;
  }

  /** Weighted least squares: the factors of the columns that come closest to the targets. */
  static double[] solve(double[][] columns, double[] weights, double[] targets) {
    int size = columns.length;
    double[][] normal = new double[size][size];
    double[] moments = new double[size];
    double[] weighted = new double[weights.length];
    double ridge = RIDGE * Vectors.sum(weights) / (CELLS * CELLS);
    for (int a = 0; a < size; a++) {
      System.arraycopy(columns[a], 0, weighted, 0, weighted.length);
      Vectors.multiply(weighted, weights);
      moments[a] = Vectors.dot(weighted, targets);
      for (int b = 0; b <= a; b++) {
        normal[a][b] = Vectors.dot(weighted, columns[b]);
        normal[b][a] = normal[a][b];
      }
      normal[a][a] += ridge;
    }
    return size == 0 || !(ridge > 0 && Double.isFinite(ridge))
        ? new double[size]
        : new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 1, 0)
            .getSolver()
            .solve(new ArrayRealVector(moments, false))
            .toArray();
  }

  private static int[] partners(double[][] places) {
    List<List<Integer>> cells =
        Stream.<List<Integer>>generate(ArrayList::new).limit(CELLS * CELLS * CELLS).toList();
    for (int i = 0; i < places.length; i++) {
      int cell = 0;
      for (double position : places[i]) {
        cell = cell * CELLS + (int) ((position + 1) / 2 * CELLS);
      }
      cells.get(cell).add(i);
    }
    int[] partners = new int[places.length];
    Random random = new Random(0);
    for (List<Integer> cell : cells) {
      Collections.shuffle(cell, random);
      for (int i = 0; i < cell.size(); i++) {
        partners[cell.get(i)] = cell.get((i + 1) % cell.size());
      }
    }
    return partners;
  }
}
