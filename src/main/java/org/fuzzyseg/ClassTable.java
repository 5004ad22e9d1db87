package org.fuzzyseg;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.run.UsageException;

/**
 * Measurements with a row for each class, in the image's own units.
 *
 * <p>The columns are {@code class}, {@code pixels}, {@code size} (in {@link #sizeUnit}, over all
 * frames), {@code fraction} (of the labelled pixels), {@code weighted_size} (the size, counting
 * each pixel by its membership), {@code mean_1}, {@code sd_1} and so on for each channel, and then
 * what the method learned. The mean of an empty class is NaN.
 */
public final class ClassTable {
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private final String sizeUnit;

  private final List<String> names;

  private ClassTable(String sizeUnit, List<String> names) {
    this.names = names;
    this.sizeUnit = sizeUnit;
  }

  /** The table for sums over an image, which may have been added up block by block. */
  static ClassTable of(ClassSums sums, SegmentationModel model, SourceImage image) {
    Spacing spacing = image.spacing();
    boolean volume = image.origin().whole().depth() > 1;
    double voxel = spacing.x() * spacing.y() * (volume ? spacing.z() : 1);
    double labelled = Math.max(1, Arrays.stream(sums.pixels()).sum());
    ClassTable table =
        new ClassTable(
            spacing.unit() + (volume ? "^3" : "^2"),
            model.hasClassNames() ? model.classNames() : List.of());
    table.add("class", sums, k -> k + 1);
    table.add("pixels", sums, k -> (double) sums.pixels()[k]);
    table.add("size", sums, k -> sums.pixels()[k] * voxel);
    table.add("fraction", sums, k -> sums.pixels()[k] / labelled);
    table.add("weighted_size", sums, k -> sums.memberships()[k] * voxel);
    for (int c = 0; c < sums.channels(); c++) {
      int channel = c;
      table.add("mean_" + (c + 1), sums, k -> sums.mean(k, channel));
      table.add("sd_" + (c + 1), sums, k -> sums.deviation(k, channel));
    }
    model
        .trained()
        .findings()
        .forEach(finding -> table.columns.putIfAbsent(finding.column(), finding.byClass()));
    return table;
  }

  public int classes() {
    return columns.get("class").length;
  }

  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  /** A column's values, from class 1 on. */
  public double[] column(String name) {
    if (!columns.containsKey(name)) {
      throw new UsageException(
          "The class table has no column '"
              + name
              + "'. It has "
              + String.join(", ", columns())
              + ".");
    }
    return columns.get(name).clone();
  }

  /** The name of each class; empty unless {@code class-names} were given. */
  public List<String> names() {
    return names;
  }

  /** The unit of the sizes, such as {@code micron^2}. */
  public String sizeUnit() {
    return sizeUnit;
  }

  private void add(String name, ClassSums sums, IntToDoubleFunction value) {
    columns.put(name, IntStream.range(0, sums.classes()).mapToDouble(value).toArray());
  }
}
