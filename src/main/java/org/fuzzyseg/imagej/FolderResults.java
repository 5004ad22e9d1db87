package org.fuzzyseg.imagej;

import ij.IJ;
import ij.measure.ResultsTable;
import ij.plugin.BrowserLauncher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.fuzzyseg.batch.BatchReport;
import org.fuzzyseg.batch.Outcome;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.ReportOutput;
import org.fuzzyseg.run.FuzzySegException;

/** Ends a user's run over a folder: opens what sums it up, and says which files failed. */
final class FolderResults {
  private static final int MOST_FAILURES_NAMED = 5;

  private FolderResults() {}

  /** Throws if a file failed, after it has opened the summary and any report. */
  static void show(BatchReport report, Path input) {
    report.summaryFile().ifPresent(summary -> showSummary(summary, input));
    report.gathered().stream()
        .filter(file -> file.endsWith(ReportOutput.OUTPUT.fileName()))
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
  private static void showSummary(Path summary, Path input) {
    ResultsTable table = ResultsTables.of(TableReader.read(summary, Options.NONE));
    table.deleteColumn("results");
    for (int row = 0; row < table.size(); row++) {
      Path file = Path.of(table.getStringValue("file", row));
      if (file.startsWith(input) && !file.equals(input)) {
        table.setValue("file", row, input.relativize(file).toString());
      }
    }
    Windows.showTable(summary.getFileName().toString(), table);
  }

  private static void browse(Path page) {
    try {
      BrowserLauncher.openURL(page.toUri().toString());
    } catch (IOException e) {
      IJ.log("No browser would start. Open " + page + " yourself.");
    }
  }
}
