package org.fuzzyseg.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyseg.option.Domain;

/**
 * What became of a whole batch.
 *
 * @param summaryFile absent when a single file was named
 * @param gathered the other files about the whole run, such as {@code report.html}
 */
public record BatchReport(List<Outcome> outcomes, Optional<Path> summaryFile, List<Path> gathered) {
  public long count(Outcome.Status status) {
    return outcomes.stream().filter(outcome -> outcome.status() == status).count();
  }

  /** Such as "12 done, 1 failed. See out/summary.csv". */
  public String sentence() {
    List<String> files =
        Stream.concat(summaryFile.stream(), gathered.stream()).map(Path::toString).toList();
    return Stream.of(Outcome.Status.values())
            .filter(status -> count(status) > 0)
            .map(status -> count(status) + " " + Domain.word(status))
            .collect(Collectors.joining(", "))
        + "."
        + (files.isEmpty() ? "" : " See " + String.join(", ", files));
  }
}
