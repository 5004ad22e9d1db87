package org.fuzzyseg.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.testing.Disk;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttemptsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "32"})
  void attemptsAtOneFileAllReportItDone(String block) {
    Input input = new Input(Disk.shapes(folder.resolve("a.tif"), 1), Path.of("a"));
    Path out = folder.resolve("out");
    Options options =
        Options.of(Map.of("out", out.toString(), "method", "fcm", "classes", "3", "block", block));
    FileSegmenter segmenter =
        new FileSegmenter(BatchRequest.of(List.of(), options), Optional.empty(), Set.of());
    Attempts attempts = Attempts.in(out);

    try (Job job = new Job(3, Progress.NONE)) {
      Supplier<Outcome> work = () -> segmenter.segment(input, Progress.NONE, note -> {});
      assertThat(job.map(4, attempt -> attempts.once(0, Progress.NONE, work)))
          .allMatch(outcome -> outcome.status() == Outcome.Status.DONE)
          .allMatch(outcome -> outcome.measurements().classes() == 3);
    }
    attempts.forget();
    assertThat(Disk.names(out)).contains("a-labels.tif").noneMatch(name -> name.startsWith("."));
  }
}
