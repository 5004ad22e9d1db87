package org.fuzzyseg.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.fuzzyseg.PixelMap;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.csv.ColumnFacts;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.Wording;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.run.FuzzySegException;

/** The result for one table. Clusters count from 1; a row that lacks a value is in cluster 0. */
public final class Clustering {
  /** What the segmenter made of some features. */
  record Outcome(Segmentation result, List<Coding> codings) {}

  /** How the names of the result files end. */
  public static final List<String> ENDINGS = List.of("clusters.csv", "classes.csv", "model.json");

  private static final int DIGITS = 12;
  private static final String CLUSTER = "cluster";
  private static final String MEMBERSHIP = "membership_";

  private final Table input;
  private final Segmentation result;
  private final List<Coding> codings;
  private final Optional<Column> truth;
  private final boolean withMaps;
  private final List<String> notes;
  private final int[] clusters;

  Clustering(
      Table input, Outcome outcome, Optional<Column> truth, boolean withMaps, List<String> notes) {
    this.input = input;
    this.result = outcome.result();
    this.codings = outcome.codings();
    this.truth = truth;
    this.withMaps = withMaps;
    this.notes = List.copyOf(notes);
    byte[] labels = result.labelPlane(0, 0);
    clusters =
        IntStream.range(0, labels.length).map(row -> Byte.toUnsignedInt(labels[row])).toArray();
  }

  /** Those columns that an earlier clustering added: the cluster, its memberships and maps. */
  public static List<String> earlierResults(List<String> columns) {
    int first = columns.indexOf(MEMBERSHIP + 1) - 1;
    if (first < 0 || !columns.get(first).equals(CLUSTER)) {
      return List.of();
    }
    return columns.stream()
        .skip(first)
        .takeWhile(name -> name.equals(CLUSTER) || name.matches(MEMBERSHIP + "\\d+|map_.*"))
        .toList();
  }

  /** What an input column is called in the output if a new column takes its name. */
  public static String renamed(String name, List<String> columns) {
    return ColumnFacts.unusedName("input_" + name, columns);
  }

  /** In an earlier run's output, gives back their names to fitted columns that it had renamed. */
  static Table asFitted(Table table, List<Coding> codings) {
    List<String> names = new ArrayList<>(table.columns());
    for (String taken : earlierResults(table.columns())) {
      int renamed = names.indexOf(renamed(taken, List.of()));
      if (renamed >= 0 && codings.stream().anyMatch(coding -> coding.column().equals(taken))) {
        Collections.swap(names, renamed, names.indexOf(taken));
      }
    }
    return new Table(names, table.rows(), table.notes());
  }

  /** The new columns: the cluster, a membership for each, and any maps. */
  public Table added() {
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put(CLUSTER, row -> Integer.toString(clusters[row]));
    for (int k = 0; k < result.classes(); k++) {
      columns.put(MEMBERSHIP + (k + 1), cellsOf(result.membershipPlane(k, 0, 0)));
    }
    if (withMaps) {
      for (PixelMap map :
          Stream.concat(Stream.of(result.uncertainty()), result.maps().stream()).toList()) {
        for (int layer = 0; layer < map.layers().size(); layer++) {
          String suffix = map.layers().size() == 1 ? "" : " " + map.layers().get(layer);
          columns.put(
              ("map_" + map.name() + suffix).replaceAll("[ ,]+", "_"),
              cellsOf(map.plane(layer, 0, 0)));
        }
      }
    }
    return Table.of(columns, clusters.length);
  }

  /** The input rows with the new columns, which replace those of an earlier run. */
  public Table rows() {
    Table added = added();
    List<String> earlier = earlierResults(input.columns());
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    for (String name : input.columns()) {
      if (!earlier.contains(name)
          || truth.filter(column -> column.name().equals(name)).isPresent()) {
        String free = added.columns().contains(name) ? renamed(name, input.columns()) : name;
        columns.put(free, Column.of(input, name).cells()::get);
      }
    }
    added.columns().forEach(name -> columns.put(name, Column.of(added, name).cells()::get));
    return Table.of(columns, clusters.length);
  }

  /** A row for each cluster: its size, each column's typical value, and what the method learned. */
  public Table classes() {
    int[][] members = new int[result.classes()][];
    Arrays.setAll(
        members,
        k -> IntStream.range(0, clusters.length).filter(row -> clusters[row] == k + 1).toArray());
    double assigned = (double) Arrays.stream(clusters).filter(cluster -> cluster > 0).count();
    Map<String, IntFunction<String>> columns = new LinkedHashMap<>();
    columns.put(CLUSTER, k -> Integer.toString(k + 1));
    if (result.model().hasClassNames()) {
      columns.put("name", result.model().classNames()::get);
    }
    columns.put("rows", k -> Integer.toString(members[k].length));
    columns.put("fraction", k -> cell(members[k].length / assigned));
    for (Coding coding :
        Matrices.areUsed(result.model().settings()) ? List.<Coding>of() : codings) {
      Column column = Column.of(asFitted(input, codings), coding.column());
      if (coding instanceof Coding.Quantity || coding instanceof Coding.Bins) {
        double[] numbers = column.numbers();
        IntFunction<double[]> ofCluster =
            k ->
                Arrays.stream(members[k])
                    .mapToDouble(row -> numbers[row])
                    .filter(Double::isFinite)
                    .toArray();
        columns.put("mean_" + column.name(), k -> cell(StatUtils.mean(ofCluster.apply(k))));
        columns.put(
            "sd_" + column.name(), k -> cell(Math.sqrt(StatUtils.variance(ofCluster.apply(k)))));
      } else {
        List<String> categories = column.categories();
        columns.put(
            "mode_" + column.name(),
            k -> commonest(Arrays.stream(members[k]).mapToObj(categories::get)));
      }
    }
    for (Model.Finding finding : Bridge.get().unwrap(result.model()).findings()) {
      columns.putIfAbsent(finding.column(), k -> cell(finding.byClass()[k]));
    }
    return Table.of(columns, members.length);
  }

  /** The agreement with the true classes, over the rows that have a class and a cluster. */
  public List<String> scores() {
    if (truth.isEmpty()) {
      return List.of();
    }
    int[] codes = truth.get().codes();
    int[] scored =
        IntStream.range(0, codes.length)
            .filter(row -> codes[row] > 0 && clusters[row] > 0)
            .toArray();
    if (scored.length == 0) {
      throw new FuzzySegException(
          "The column "
              + truth.get().name()
              + " gives no clustered row a class. Name another as the truth.");
    }
    Agreement agreement =
        Agreement.of(
            Arrays.stream(scored).map(row -> clusters[row]).toArray(),
            Arrays.stream(scored).map(row -> codes[row]).toArray());
    return List.of(
        score("accuracy", agreement.accuracy()),
        score("purity", agreement.purity()),
        score("rand", agreement.rand()),
        score("adjusted_rand", agreement.adjustedRand()),
        score("nmi", agreement.nmi()),
        "scored_rows " + scored.length);
  }

  /** One sentence on what was found. */
  public String summary() {
    return Wording.count(Arrays.stream(clusters).filter(cluster -> cluster > 0).count(), "row")
        + " in "
        + Wording.count(result.classes(), CLUSTER)
        + " by "
        + result.model().settings().asMap().get(GeneralOptions.METHOD.key())
        + ".";
  }

  /** What the user should know: how the table was read, choices made, and warnings. */
  public List<String> notes() {
    return notes;
  }

  /** The content of a file for each of the {@link #ENDINGS}. */
  public List<AtomicFile.Content> files() {
    String json = new TableModel(result.model(), codings).toJson();
    return List.of(
        OutputFolder.csv(rows()),
        OutputFolder.csv(classes()),
        out -> out.write(json.getBytes(StandardCharsets.UTF_8)));
  }

  private static IntFunction<String> cellsOf(float[] values) {
    return row -> Float.toString(values[row]);
  }

  private static String cell(double value) {
    return Double.isFinite(value) ? Numbers.exact(Numbers.round(value, DIGITS)) : "";
  }

  private static String commonest(Stream<String> categories) {
    return categories
        .collect(Collectors.groupingBy(category -> category, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private static String score(String name, double value) {
    return String.format(Locale.ROOT, "%s %.4f", name, value);
  }
}
