package org.fuzzyseg.measure;

import java.util.Arrays;

/** The one-to-one pairing of rows and columns with the greatest sum (the Hungarian method). */
final class Assignment {
  /** Marks a row or column without a partner. */
  static final int NONE = -1;

  private final long[][] gains;
  private final int columns;
  private final long[] rowPrices;

  /** Both have a spare last column, which holds the row that is being placed. */
  private final long[] columnPrices;

  private final int[] rowOf;

  private Assignment(long[][] gains) {
    this.gains = gains;
    columns = gains[0].length;
    rowPrices = new long[gains.length];
    columnPrices = new long[columns + 1];
    rowOf = new int[columns + 1];
    Arrays.fill(rowOf, NONE);
  }

  /** The column of each row, or {@link #NONE} for the rows that are left over. */
  static int[] maximise(long[][] gains) {
    int rows = gains.length;
    int columns = gains[0].length;
    if (rows > columns) {
      long[][] transposed = new long[columns][];
      Arrays.setAll(transposed, c -> Arrays.stream(gains).mapToLong(row -> row[c]).toArray());
      return new Assignment(transposed).rowOfEachColumn();
    }
    int[] owners = new Assignment(gains).rowOfEachColumn();
    int[] columnOf = new int[rows];
    for (int column = 0; column < columns; column++) {
      if (owners[column] != NONE) {
        columnOf[owners[column]] = column;
      }
    }
    return columnOf;
  }

  private int[] rowOfEachColumn() {
    for (int row = 0; row < gains.length; row++) {
      place(row);
    }
    return Arrays.copyOf(rowOf, columns);
  }

  /** Finds the cheapest chain of moves that frees a column for the row, and makes them. */
  private void place(int row) {
    long[] slack = new long[columns];
    Arrays.fill(slack, Long.MAX_VALUE);
    int[] previous = new int[columns];
    boolean[] visited = new boolean[columns + 1];
    int current = columns;
    rowOf[current] = row;
    while (rowOf[current] != NONE) {
      visited[current] = true;
      int next = tightest(current, visited, slack, previous);
      reprice(slack[next], visited, slack);
      current = next;
    }
    for (; current != columns; current = previous[current]) {
      rowOf[current] = rowOf[previous[current]];
    }
  }

  private int tightest(int current, boolean[] visited, long[] slack, int[] previous) {
    int row = rowOf[current];
    int best = NONE;
    for (int column = 0; column < columns; column++) {
      if (visited[column]) {
        continue;
      }
      long reduced = -gains[row][column] - rowPrices[row] - columnPrices[column];
      if (reduced < slack[column]) {
        slack[column] = reduced;
        previous[column] = current;
      }
      if (best == NONE || slack[column] < slack[best]) {
        best = column;
      }
    }
    return best;
  }

  private void reprice(long step, boolean[] visited, long[] slack) {
    for (int column = 0; column <= columns; column++) {
      if (visited[column]) {
        rowPrices[rowOf[column]] += step;
        columnPrices[column] -= step;
      } else {
        slack[column] -= step;
      }
    }
  }
}
