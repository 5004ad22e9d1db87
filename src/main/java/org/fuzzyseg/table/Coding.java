package org.fuzzyseg.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** How a column becomes one number for each row. It is fitted once and saved with the model. */
sealed interface Coding {
  String column();

  /** The numbers that the segmenter sees; NaN leaves a row out. */
  double[] values(Column from);

  /**
   * A measurement.
   *
   * @param origin is subtracted, so that values such as times keep their differences as floats
   * @param fill stands in for a missing value; null if such a row is left out
   * @param limits what values beyond them count as; null if the fitted column had no wild value
   */
  record Quantity(String column, double origin, Double fill, UsualRange limits) implements Coding {
    @Override
    public double[] values(Column from) {
      return Arrays.stream(from.numbers())
          .map(value -> Double.isNaN(value) && fill != null ? fill : value)
          .map(value -> (limits == null ? value : limits.clamp(value)) - origin)
          .toArray();
    }
  }

  /** 1 for the rows of one category and 0 for the others. */
  record Indicator(String column, String level) implements Coding {
    public Indicator {
      Objects.requireNonNull(level);
    }

    @Override
    public double[] values(Column from) {
      String own = Column.category(level);
      return from.categories().stream()
          .mapToDouble(category -> category.equals(own) ? 1 : 0)
          .toArray();
    }
  }

  /** The place of a category in a list; one that is not listed comes after the last. */
  record Category(String column, List<String> levels) implements Coding {
    public Category {
      levels = List.copyOf(levels);
    }

    @Override
    public double[] values(Column from) {
      Map<String, Integer> codes = new HashMap<>();
      IntStream.range(0, levels.size())
          .forEach(code -> codes.putIfAbsent(Column.category(levels.get(code)), code));
      return from.categories().stream()
          .mapToDouble(category -> codes.getOrDefault(category, levels.size()))
          .toArray();
    }
  }

  /** A measurement as a category: the number of edges below it. Missing comes after the last. */
  record Bins(String column, List<Double> edges) implements Coding {
    public Bins {
      edges = List.copyOf(edges);
    }

    @Override
    public double[] values(Column from) {
      return Arrays.stream(from.numbers())
          .map(
              value ->
                  Double.isNaN(value)
                      ? edges.size() + 1.0
                      : (double) edges.stream().filter(edge -> edge < value).count())
          .toArray();
    }
  }
}
