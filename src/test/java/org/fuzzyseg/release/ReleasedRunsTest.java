package org.fuzzyseg.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.fuzzyseg.testing.Disk;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Models that a release wrote, with every kind of step, and the labels that it gave with them. */
class ReleasedRunsTest {
  private static final double LEAST_AGREEMENT = 99.95;

  @TempDir Path out;

  static Stream<Arguments> runs() {
    return Releases.rows("runs.tsv");
  }

  static Stream<Arguments> runsWithNamedMethods() {
    return runs().filter(row -> row.get()[2].toString().contains("--method"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void itsModelGivesTheLabelsThatItGave(String name, String image, String options, Path release) {
    Path model = release.resolve("runs").resolve(name + ".json");
    assertLabels(name, image, release, "--model " + model);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runsWithNamedMethods")
  void itsOptionsGiveTheLabelsThatTheyGave(
      String name, String image, String options, Path release) {
    assertLabels(name, image, release, options);
  }

  private void assertLabels(String name, String image, Path release, String options) {
    Releases.succeed("segment " + image + " --outputs labels " + options, "--out", out);
    float[] today = Disk.values(out.resolve(Disk.names(out).get(0)));
    float[] then = Disk.values(release.resolve("runs").resolve(name + ".tif"));
    assertThat(Disk.agreement(today, then)).isGreaterThanOrEqualTo(LEAST_AGREEMENT);
  }
}
