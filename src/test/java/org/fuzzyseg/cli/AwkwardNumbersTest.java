package org.fuzzyseg.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.testing.Disk;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each awkward image, through the real command: it works, or it is explained. */
class AwkwardNumbersTest {
  private static final Phantom SHAPES = Phantom.shapes(48, 40).withGaussianNoise(10, 1);

  @TempDir Path folder;

  private CommandLineRun segment(Phantom image, String options) {
    Path file = Disk.write(folder.resolve("a.tif"), image);
    return CommandLineRun.of(
        Stream.concat(
                Stream.of("segment", file, "--out", folder.resolve("out")),
                Stream.of(options.split(" ")))
            .toArray());
  }

  private static Phantom line(long width, long height) {
    return Phantom.draw((x, y, z) -> (x + y) / 30, new float[] {0, 100, 200}, width, height)
        .withGaussianNoise(5, 1);
  }

  static Stream<Arguments> workable() {
    return Stream.of(
            "--classes 3",
            "--classes 3 --method pkmfcm",
            "--classes 3 --method fcm",
            "--classes 3 --block 32")
        .flatMap(
            options ->
                Stream.of(
                    Arguments.of("one row", line(90, 1), options),
                    Arguments.of("one column", line(1, 90), options),
                    Arguments.of("tiny", SHAPES.map(value -> value * 1e-11), options),
                    Arguments.of("huge", SHAPES.map(value -> value * 1e28), options),
                    Arguments.of("offset", SHAPES.map(value -> value - 1e7), options),
                    Arguments.of(
                        "saturated",
                        SHAPES.map(value -> Math.max(0, Math.min(150, value))),
                        options),
                    Arguments.of("as many values as classes", Phantom.shapes(48, 40), options),
                    Arguments.of("nearly crisp", SHAPES, options + " --fuzziness 1.001")));
  }

  @ParameterizedTest(name = "{0}, {2}")
  @MethodSource
  void workable(String name, Phantom image, String options) {
    CommandLineRun run = segment(image, options + " --outputs default,uncertainty");
    assertThat(run.status()).as(run.err()).isZero();
    float[] labels = Disk.values(folder.resolve("out/a-labels.tif"));
    assertThat(IntStream.range(0, labels.length).filter(i -> labels[i] == image.truth()[i]).count())
        .as(run.err())
        .isGreaterThan(labels.length * 97L / 100);
    float[] memberships = Disk.values(folder.resolve("out/a-memberships.tif"));
    int area = labels.length;
    assertThat(
            IntStream.range(0, area)
                .allMatch(
                    i ->
                        Math.abs(
                                memberships[i]
                                    + memberships[area + i]
                                    + memberships[2 * area + i]
                                    - 1)
                            < 1e-4))
        .isTrue();
    assertThat(Disk.column(folder.resolve("out/a-classes.csv"), "sd_1")).doesNotContain("");
  }

  static Stream<Arguments> refused() {
    return Stream.of("--seed 0", "--block 32")
        .flatMap(
            options ->
                Stream.of(
                    Arguments.of(SHAPES.map(value -> 5), options, "only 1 distinct value"),
                    Arguments.of(line(1, 1), options, "only 1 distinct value"),
                    Arguments.of(
                        Phantom.halves(), options + " --classes 3", "only 2 distinct values"),
                    Arguments.of(
                        SHAPES.map(value -> Double.NaN), options, "masked, NaN or infinite")));
  }

  @ParameterizedTest(name = "{2}, {1}")
  @MethodSource
  void refused(Phantom image, String options, String message) {
    CommandLineRun run = segment(image, options);
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).contains("a.tif: ", message);
    assertThat(Disk.names(folder.resolve("out"))).isEmpty();
  }

  @Test
  void anEmptyOrMisfittingMaskIsExplained() {
    Path mask = Disk.write(folder.resolve("m.tif"), SHAPES.map(value -> 0));
    assertThat(segment(SHAPES, "--mask " + mask).err()).contains("every pixel is masked");
    assertThat(segment(Phantom.halves(), "--mask " + mask).err())
        .contains("mask is 48x40 but the image is 64x64");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fcm", "gmm-em", "pmfcm"})
  void aFitThatHasNotConvergedSaysSo(String method) {
    CommandLineRun run = segment(SHAPES, "--classes 5 --iterations 1 --method " + method);
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("not converged");
  }

  @Test
  void centresThatCoincideAreReported() {
    CommandLineRun run = segment(SHAPES, "--classes 6 --method pcm --stray-classes merge");
    assertThat(run.status()).isZero();
    assertThat(run.err()).contains("nearly the same centre");
  }
}
