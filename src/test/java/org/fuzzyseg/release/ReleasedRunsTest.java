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

  /** Its centred windows gave the outline of a bright shape to the middle class. */
  private static final String CORRECTED = "intervals";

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
    if (name.equals(CORRECTED)) {
      float[] truth = Disk.values(Path.of("test-images/truth/shapes.png"));
      assertThat(Disk.agreement(today(image, options), truth))
          .isGreaterThan(Disk.agreement(then(name, release), truth));
    } else {
      assertLabels(name, image, release, options);
    }
  }

  private void assertLabels(String name, String image, Path release, String options) {
    assertThat(Disk.agreement(today(image, options), then(name, release)))
        .isGreaterThanOrEqualTo(LEAST_AGREEMENT);
  }

  private float[] today(String image, String options) {
    Releases.succeed("segment " + image + " --outputs labels " + options, "--out", out);
    return Disk.values(out.resolve(Disk.names(out).get(0)));
  }

  private static float[] then(String name, Path release) {
    return Disk.values(release.resolve("runs").resolve(name + ".tif"));
  }
}
