package org.fuzzyseg.reports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fuzzyseg.io.CsvWriter;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.reports.published.BayesianFigures;
import org.fuzzyseg.reports.published.ClassicalFigures;
import org.fuzzyseg.reports.published.Figure;
import org.fuzzyseg.reports.published.GraphFigures;
import org.fuzzyseg.reports.published.KernelFigures;
import org.fuzzyseg.reports.published.PenalisedFigures;
import org.fuzzyseg.reports.published.RelationalFigures;
import org.fuzzyseg.reports.published.RobustFigures;
import org.fuzzyseg.reports.published.SymbolicFigures;
import org.fuzzyseg.reports.published.WeightedFigures;

/**
 * Repeats the papers' experiments, writes each figure to docs/published-figures.csv, and prints how
 * many of each paper are met. Arguments such as {@code kernel} repeat only those families.
 *
 * <p>The class of each family's figures says why some are missed. Numbers in those notes that are
 * not in the file come from one-off trials, some with separate implementations.
 */
public final class PublishedReport {
  private static final Path FILE = Path.of("docs/published-figures.csv");

  private static final List<String> COLUMNS =
      List.of("paper", "method", "data", "quantity", "published", "obtained");
  private static final Map<String, Supplier<List<Figure>>> FAMILIES =
      new TreeMap<>(
          Map.of(
              "penalised",
              PenalisedFigures::all,
              "classical",
              ClassicalFigures::all,
              "robust",
              RobustFigures::all,
              "weighted",
              WeightedFigures::all,
              "kernel",
              KernelFigures::all,
              "relational",
              RelationalFigures::all,
              "symbolic",
              SymbolicFigures::all,
              "bayesian",
              BayesianFigures::all,
              "graph",
              GraphFigures::all));

  private PublishedReport() {}

  public static void main(String[] families) {
    if (!FAMILIES.keySet().containsAll(List.of(families))) {
      throw new IllegalArgumentException("The families are " + FAMILIES.keySet());
    }
    List<Figure> fresh =
        (families.length > 0 ? List.of(families) : FAMILIES.keySet())
            .parallelStream().flatMap(family -> FAMILIES.get(family).get().stream()).toList();
    Map<String, List<Figure>> byPaper = byPaper(Files.exists(FILE) ? stored() : List.of());
    byPaper.putAll(byPaper(fresh));
    CsvWriter.write(
        FILE,
        csv -> {
          csv.texts(COLUMNS).endRow();
          byPaper.values().stream()
              .flatMap(List::stream)
              .forEach(
                  figure ->
                      csv.texts(
                              List.of(
                                  figure.paper(),
                                  figure.method(),
                                  figure.data(),
                                  figure.quantity()))
                          .number(figure.published())
                          .number(Numbers.round(figure.obtained(), 5))
                          .endRow());
        });
    counts().forEach(System.out::println);
  }

  /** The start of each paper's row in the docs: its figures, and those that are close. */
  static List<String> counts() {
    return byPaper(stored()).entrySet().stream()
        .map(
            paper ->
                "| "
                    + paper.getKey()
                    + " | "
                    + paper.getValue().size()
                    + " | "
                    + paper.getValue().stream().filter(Figure::isClose).count()
                    + " |")
        .toList();
  }

  private static Map<String, List<Figure>> byPaper(List<Figure> figures) {
    return figures.stream()
        .collect(Collectors.groupingBy(Figure::paper, TreeMap::new, Collectors.toList()));
  }

  private static List<Figure> stored() {
    return TableReader.read(FILE, Options.NONE).rows().stream()
        .map(Table.Row::cells)
        .map(
            cells ->
                new Figure(
                    cells.get(0),
                    cells.get(1),
                    cells.get(2),
                    cells.get(3),
                    Double.parseDouble(cells.get(4)),
                    Double.parseDouble(cells.get(5))))
        .toList();
  }
}
