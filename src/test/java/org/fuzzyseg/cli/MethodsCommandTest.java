package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.method.Standing;
import org.junit.jupiter.api.Test;

class MethodsCommandTest {
  @Test
  void listsEachIdOnceWithTheRecommendedFirst() {
    List<String> lines = CommandLineRun.of("methods").out().lines().toList();
    List<String> ids = lines.stream().map(line -> line.split(" ")[0]).toList();
    assertThat(ids)
        .doesNotHaveDuplicates()
        .containsAll(Catalogue.ids())
        .contains("afcs", "fces", "fcqs", "mfcqs")
        .hasSize(Catalogue.ids().size() + 4);
    assertThat(ids)
        .startsWith(
            Standing.recommendations().stream()
                .map(Standing.Recommendation::id)
                .toArray(String[]::new));
    for (String id : Catalogue.ids()) {
      assertThat(lines.get(ids.indexOf(id)).contains("experimental"))
          .as(id)
          .isEqualTo(Standing.of(id) == Standing.EXPERIMENTAL);
    }
  }

  @Test
  void describesOneMethodWithItsOwnOptions() {
    assertThat(CommandLineRun.of("methods", "mfcm").out())
        .startsWith("mfcm ")
        .contains("Liu", "--loss ")
        .doesNotContain("--kernel");
    assertThat(CommandLineRun.of("methods", "infinite-bayesian-fcm").out())
        .contains("finds the number of classes");
    assertThat(CommandLineRun.of("methods", "multivariate-fcm").out())
        .contains("Experimental: One feature");
    assertThat(CommandLineRun.of("methods", "fces").out())
        .contains("fuzzyseg shells", "--min-radius");
    assertThat(CommandLineRun.of("methods", "strokes").out()).contains("--match-exposure true");
  }

  @Test
  void suggestsTheNearestId() {
    CommandLineRun run = CommandLineRun.of("methods", "gmm-en");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean gmm-em?");
  }
}
