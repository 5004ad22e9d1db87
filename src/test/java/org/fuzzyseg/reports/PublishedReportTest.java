package org.fuzzyseg.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.Standing;
import org.junit.jupiter.api.Test;

class PublishedReportTest {
  @Test
  void theSummaryCountsWhatTheFileHolds() throws IOException {
    assertThat(Files.readString(Path.of("docs/method-comparison.md")))
        .contains(PublishedReport.counts());
  }

  @Test
  void theDocsGiveEachRecommendationAndFault() throws IOException {
    String page = Files.readString(Path.of("docs/methods.md"));
    assertThat(page)
        .containsSubsequence(
            Standing.recommendations().stream()
                .map(top -> "| " + top.use() + " | `" + top.id() + "` |")
                .toList());
    assertThat(page)
        .contains(Catalogue.ids().stream().flatMap(id -> Standing.fault(id).stream()).toList());
  }
}
