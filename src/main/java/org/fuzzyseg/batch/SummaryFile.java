package org.fuzzyseg.batch;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.io.CsvWriter;
import org.fuzzyseg.io.csv.Table;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.Measurements;
import org.fuzzyseg.output.ObjectsOutput;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Note;

/** The table with a row for each input: its status, and the measurements of each class. */
final class SummaryFile {
  static final String NAME = "summary.csv";

  private static final Pattern PER_CLASS = Pattern.compile("pixels|size|fraction|mean_\\d+");

  private SummaryFile() {}

  static void write(Path file, BatchRequest request, List<Outcome> outcomes) {
    boolean counted = request.get(BatchOptions.OUTPUTS).has(ObjectsOutput.OUTPUT);
    CsvWriter.write(file, csv -> write(csv, outcomes, counted));
  }

  /** Whether a file is a summary of these inputs or of some of them, so that no row is lost. */
  static boolean isCoveredBy(Path file, List<Outcome> outcomes) {
    Set<String> names =
        outcomes.stream().map(outcome -> lastName(outcome.results())).collect(Collectors.toSet());
    try {
      Table earlier = TableReader.read(file, Options.NONE);
      return earlier.cells(earlier.indexOf("results")).stream()
          .map(SummaryFile::lastName)
          .allMatch(names::contains);
    } catch (FuzzySegException notASummary) {
      return false;
    }
  }

  private static String joined(Outcome outcome, Predicate<Note> wanted) {
    return outcome.notes().stream().filter(wanted).map(Note::line).collect(Collectors.joining(" "));
  }

  private static String lastName(String path) {
    return path.substring(path.lastIndexOf(File.separatorChar) + 1).strip();
  }

  private static void write(CsvWriter csv, List<Outcome> outcomes, boolean counted) {
    List<Measurements> tables = outcomes.stream().map(Outcome::measurements).toList();
    int classes = tables.stream().mapToInt(Measurements::classes).max().orElse(0);
    List<String> columns =
        tables.stream()
            .flatMap(table -> table.columns().stream())
            .distinct()
            .filter(PER_CLASS.asMatchPredicate())
            .toList();
    csv.texts(List.of("file", "status", "results", "classes", Measurements.UNIT));
    if (counted) {
      csv.text(ObjectsOutput.OUTPUT.word());
    }
    for (int k = 1; k <= classes; k++) {
      for (String column : columns) {
        csv.text("class_" + k + "_" + column);
      }
    }
    csv.text("message").text("warning");
    int named = tables.stream().mapToInt(table -> table.names().size()).max().orElse(0);
    IntStream.rangeClosed(1, named).forEach(k -> csv.text("class_" + k + "_" + Measurements.NAME));
    csv.endRow();
    for (Outcome outcome : outcomes) {
      Measurements table = outcome.measurements();
      csv.texts(List.of(outcome.file(), Domain.word(outcome.status()), outcome.results()));
      csv.number(table.classes() > 0 ? table.classes() : Double.NaN).text(table.unit());
      if (counted) {
        ObjectsOutput.count(outcome.member()).ifPresentOrElse(csv::number, () -> csv.text(""));
      }
      for (int k = 0; k < classes; k++) {
        for (String column : columns) {
          csv.number(table.value(column, k));
        }
      }
      csv.text(joined(outcome, note -> true))
          .text(joined(outcome, note -> note.kind() == Note.Kind.WARNING));
      IntStream.range(0, named).forEach(k -> csv.text(table.name(k)));
      csv.endRow();
    }
  }
}
