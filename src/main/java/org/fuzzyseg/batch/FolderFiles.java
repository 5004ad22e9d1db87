package org.fuzzyseg.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.output.FolderOutput;

/**
 * The files about a whole run: its summary, and what outputs gather. Where those of an earlier run
 * have to stay, all of this run's get the same number, as in {@code summary-2.csv}.
 */
final class FolderFiles {
  private final BatchRequest request;
  private final List<Outcome> outcomes;
  private final boolean several;
  private final List<FolderOutput> gatherers;

  FolderFiles(BatchRequest request, List<Outcome> outcomes) {
    this.request = request;
    this.outcomes = outcomes;
    several = outcomes.size() > 1 || request.paths().stream().anyMatch(InputFinder::isCollection);
    gatherers =
        request.get(BatchOptions.OUTPUTS).chosen().stream()
            .filter(FolderOutput.class::isInstance)
            .map(FolderOutput.class::cast)
            .filter(
                output ->
                    several || (output.suitsOneImage() && outcomes.get(0).member().finished()))
            .toList();
  }

  /** Whether a file in the output folder may be one of them. */
  static boolean mayBeNamed(String name) {
    return name.matches("(summary|objects|report)(-\\d+)?\\.\\w+");
  }

  BatchReport write() {
    int number = 1;
    while (!isFree(number)) {
      number++;
    }
    Path summary = path(SummaryFile.NAME, number);
    if (several) {
      SummaryFile.write(summary, request, outcomes);
    }
    List<FolderOutput.Member> members = outcomes.stream().map(Outcome::member).toList();
    for (FolderOutput output : gatherers) {
      AtomicFile.write(path(output.fileName(), number), output.gather(members));
    }
    return new BatchReport(
        outcomes, several ? Optional.of(summary) : Optional.empty(), files(number).toList());
  }

  private boolean isFree(int number) {
    Path summary = path(SummaryFile.NAME, number);
    boolean replace = request.get(BatchOptions.OVERWRITE) || request.get(BatchOptions.RESUME);
    if (Files.exists(summary)) {
      return replace && SummaryFile.isCoveredBy(summary, outcomes);
    }
    // Without a summary, only one image's own report is known to hold nothing more.
    return (replace && !several) || files(number).noneMatch(Files::exists);
  }

  private Stream<Path> files(int number) {
    return gatherers.stream().map(output -> path(output.fileName(), number));
  }

  private Path path(String name, int number) {
    return request.out().resolve(number == 1 ? name : name.replace(".", "-" + number + "."));
  }
}
