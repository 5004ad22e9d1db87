package org.fuzzyseg.imagej;

import ij.IJ;
import ij.measure.ResultsTable;
import ij.plugin.BrowserLauncher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fuzzyseg.batch.BatchReport;
import org.fuzzyseg.batch.Outcome;
import org.fuzzyseg.io.FileErrors;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/** Ends a user's run over a folder: opens what sums it up, and says which files failed. */
final class FolderResults {
  private static final int MOST_FAILURES_NAMED = 5;

  /** In bytes: some 30,000 objects, beyond which a window of ImageJ takes long to fill. */
  private static final int LARGEST_TABLE_SHOWN = 8 << 20;

  private FolderResults() {}

  /** Throws if a file failed, after it has opened the summary, the objects and any report. */
  static void show(BatchReport report, Path input) {
    report.gathered().stream()
        .filter(file -> file.toString().endsWith(".csv") && suitsAWindow(file))
        .forEach(table -> showTable(table, input));
    report.summaryFile().ifPresent(summary -> showTable(summary, input));
    report.gathered().stream()
        .filter(file -> file.toString().endsWith(".html"))
        .forEach(FolderResults::browse);
    IJ.showStatus(report.sentence());
    List<String> reasons =
        report.outcomes().stream()
            .filter(outcome -> outcome.status() == Outcome.Status.FAILED)
            .map(
                outcome ->
                    outcome.messages().stream()
                        .reduce((earlier, last) -> last)
                        .orElseGet(outcome::sentence))
            .toList();
    if (!reasons.isEmpty()) {
      throw new FuzzySegException(
          report.sentence()
              + "\n \n"
              + reasons.stream().limit(MOST_FAILURES_NAMED).collect(Collectors.joining("\n"))
              + (reasons.size() > MOST_FAILURES_NAMED ? "\nThe summary has the others." : ""));
    }
  }

  /** Without the folders that the user has just named, which would push the figures out of view. */
  private static void showTable(Path csv, Path input) {
    ResultsTable table = ResultsTables.of(TableReader.read(csv, Options.NONE));
    if (table.columnExists("results")) {
      table.deleteColumn("results");
    }
    for (int row = 0; row < table.size(); row++) {
      Path file = Path.of(table.getStringValue("file", row));
      if (file.startsWith(input) && !file.equals(input)) {
        table.setValue("file", row, input.relativize(file).toString());
      }
    }
    Windows.showTable(csv.getFileName().toString(), table);
  }

  private static boolean suitsAWindow(Path csv) {
    try {
      return Files.size(csv) <= LARGEST_TABLE_SHOWN && Files.readAllLines(csv).size() > 1;
    } catch (IOException e) {
      throw FileErrors.cannotRead(csv, e);
    }
  }

  private static void browse(Path page) {
    try {
      BrowserLauncher.openURL(page.toUri().toString());
    } catch (IOException e) {
      IJ.log("No browser would start. Open " + page + " yourself.");
    }
  }
}
