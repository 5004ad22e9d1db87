package org.fuzzyseg.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.run.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShellFinderTest {
  private static List<Shell> find(byte[] mask, String... keysAndValues) {
    Options options = Options.NONE;
    for (int i = 0; i < keysAndValues.length; i += 2) {
      options = options.with(keysAndValues[i], keysAndValues[i + 1]);
    }
    return new ShellFinder(options).find(Drawings.image(mask), Job.serial());
  }

  private static byte[] overlapping(double noise, double clutter) {
    return Drawings.edges(Drawings.OVERLAPPING, Drawings.SIDE, noise, clutter, 1);
  }

  @ParameterizedTest
  @CsvSource({"FCES, 1, 0.005", "AFCS, 0.5, 0", "FCQS, 0.5, 0", "MFCQS, 0.5, 0"})
  void recoversThreeOverlappingNoisyEllipsesWithinAPixel(
      ShellMethod method, double noise, double clutter) {
    List<Shell> shells = find(overlapping(noise, clutter), "method", method.id());
    assertThat(shells).hasSize(3);
    assertThat(Drawings.worstError(Drawings.OVERLAPPING, shells)).isLessThan(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"AFCS", "FCES", "FCQS"})
  void objectiveNeverRisesWhenEveryPointCounts(ShellMethod method) {
    EdgePoints edges =
        new EdgeMask(Drawings.image(overlapping(1, 0)), 0, 0)
            .edges(ShellOptions.Marks.EDGES, Job.serial());
    List<Conic> starts = Drawings.OVERLAPPING.stream().map(e -> e.conic().moved(3, 3)).toList();
    ShellClustering clustering =
        new ShellClustering(
            edges,
            starts,
            Double.MAX_VALUE,
            Options.NONE.with(ShellOptions.METHOD, method),
            Job.serial());
    double start = clustering.objective();
    for (int step = 0; step < 15; step++) {
      double before = clustering.objective();
      clustering.step();
      assertThat(clustering.objective()).isLessThanOrEqualTo(before * (1 + 1e-9));
    }
    assertThat(clustering.objective()).isLessThan(start / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"circle", "ellipse"})
  void splitsAClumpOfTouchingCells(String shape) {
    List<Ellipse> cells =
        List.of(
            new Ellipse(60, 60, 20, 20, 0),
            new Ellipse(92, 66, 17, 17, 0),
            new Ellipse(70, 92, 18, 18, 0),
            new Ellipse(195, 150, 25, 25, 0),
            new Ellipse(30, 160, 6, 6, 0));
    List<Shell> shells = find(Drawings.filled(cells, Drawings.SIDE), "shape", shape);
    assertThat(shells).hasSameSizeAs(cells);
    assertThat(Drawings.worstError(cells, shells)).isLessThan(1);
  }

  @Test
  void findsAHyperbolaThroughACircle() {
    Conic hyperbola = Conic.of(1, 0.4, -2, 0, 0, -150).moved(60, 60);
    Conic circle = new Ellipse(70, 50, 25, 25, 0).conic();
    byte[] mask =
        Drawings.where(
            120, p -> Math.min(hyperbola.squaredDistanceTo(p), circle.squaredDistanceTo(p)) < 0.4);
    List<Shell> shells = find(mask, "shape", "conic", "method", "mfcqs");
    assertThat(shells).hasSize(2);
    assertThat(shells.get(0).curve().trace(120, 120))
        .hasSize(2)
        .allSatisfy(branch -> assertThat(branch).allMatch(p -> hyperbola.squaredDistanceTo(p) < 1));
    assertThat(shells.get(1).curve().ellipse().orElseThrow().major()).isCloseTo(25, within(0.5));
  }

  @Test
  void honoursACountAndTheRadii() {
    assertThat(find(overlapping(0.5, 0), "count", "2")).hasSize(2);
    assertThat(
            Drawings.worstError(
                Drawings.OVERLAPPING.subList(0, 1),
                find(overlapping(0.5, 0), "count", "1", "min-radius", "15")))
        .isLessThan(1);
    assertThat(find(overlapping(0.5, 0), "min-radius", "15")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 0.05})
  void findsNothingInStrayPixels(double clutter) {
    Job job = Job.serial();
    assertThat(
            new ShellFinder(Options.NONE)
                .find(Drawings.image(Drawings.edges(List.of(), 120, 0, clutter, 2)), job))
        .isEmpty();
    assertThat(job.notes()).singleElement().asString().startsWith("No shape");
  }

  @Test
  void isTheSameOnAnyThreads() {
    try (Job job = new Job(3, Progress.NONE)) {
      assertThat(new ShellFinder(Options.NONE).find(Drawings.image(overlapping(1, 0)), job))
          .isEqualTo(find(overlapping(1, 0)));
    }
  }

  @Test
  void refusesAGreyImageAndOptionsThatClash() {
    assertThatThrownBy(() -> find(Drawings.where(20, p -> true))).hasMessageContaining("Threshold");
    assertThatThrownBy(() -> find(new byte[4], "shape", "conic"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("fcqs");
    assertThatThrownBy(() -> find(new byte[4], "max-radius", "3"))
        .hasMessageContaining("min-radius");
  }
}
