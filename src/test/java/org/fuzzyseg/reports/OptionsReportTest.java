package org.fuzzyseg.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OptionsReportTest {
  @Test
  void thePageOfOptionsIsCurrent() throws IOException {
    assertThat(Files.readString(Path.of("docs/options.md")))
        .as("run: docs/measure options > docs/options.md")
        .isEqualToNormalizingNewlines(OptionsReport.page());
  }
}
