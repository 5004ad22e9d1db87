package org.fuzzyseg.imagej;

import ij.IJ;
import java.util.List;
import java.util.stream.Collectors;
import org.fuzzyseg.batch.BatchReport;
import org.fuzzyseg.batch.Outcome;
import org.fuzzyseg.io.csv.TableReader;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/** Ends a user's run over a folder: opens what sums it up, and says which files failed. */
final class FolderResults {
  private static final int MOST_FAILURES_NAMED = 5;

  private FolderResults() {}

  /** Throws if a file failed, after it has opened the summary. */
  static void show(BatchReport report) {
    report
        .summaryFile()
        .ifPresent(
            summary ->
                Windows.showTable(
                    summary.getFileName().toString(),
                    ResultsTables.of(TableReader.read(summary, Options.NONE))));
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
}
