package org.fuzzyseg.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConicTest {
  private static final List<Ellipse> TABLE_14_2 =
      List.of(new Ellipse(0, 0, 4, 2, 0), new Ellipse(8, 0, 2, 1, 0));

  /** The book prints C as (0, 2), but its distances are those of (0, 3); D is printed rounded. */
  @ParameterizedTest
  @CsvSource({
    "5,0,0,1,0.06,1", "5,0,1,1,0.25,1", "3,0,0,1,0.06,1", "3,0,1,9,2.25,9",
    "0,3,0,1,0.25,1", "0,3,1,44.32,16,46.72", "5.25,1.45,0,2.78,0.25,3.30",
        "5.25,1.45,1,1.93,1,2.42"
  })
  void givesTheDistancesOfTheBooksTable(
      double x, double y, int shell, double perpendicular, double normalised, double radial) {
    Conic conic = TABLE_14_2.get(shell).conic();
    Point point = new Point(x, y);
    assertThat(ShellMethod.MFCQS.dissimilarityFrom(conic).applyAsDouble(point))
        .isCloseTo(perpendicular, within(0.015));
    assertThat(ShellMethod.AFCS.dissimilarityFrom(conic).applyAsDouble(point))
        .isCloseTo(normalised, within(0.015));
    assertThat(ShellMethod.FCES.dissimilarityFrom(conic).applyAsDouble(point))
        .isCloseTo(radial, within(0.015));
  }

  @Test
  void perpendicularDistanceIsThatToTheNearestPointOfTheOutline() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      Ellipse ellipse = new Ellipse(3, -2, 6, 1 + 5 * random.nextDouble(), trial % 5 * 0.7);
      // The first lie at the centre, where the foot point is not unique.
      Point point =
          trial < 5
              ? new Point(3, -2)
              : new Point(8 * random.nextGaussian(), 8 * random.nextGaussian());
      double nearest =
          ellipse.outline(20_000).stream().mapToDouble(point::distanceTo).min().orElseThrow();
      assertThat(Math.sqrt(ellipse.conic().squaredDistanceTo(point)))
          .isCloseTo(nearest, within(1e-3));
    }
  }

  @Test
  void measuresAndTracesAHyperbola() {
    Conic hyperbola = Conic.of(1, 0, -1, 0, 0, -100).moved(50, 50);
    assertThat(hyperbola.ellipse()).isEmpty();
    assertThat(hyperbola.squaredDistanceTo(new Point(50, 50))).isCloseTo(100, within(1e-6));
    assertThat(hyperbola.trace(100, 100))
        .hasSize(2)
        .allSatisfy(
            branch ->
                assertThat(branch)
                    .hasSizeGreaterThan(100)
                    .allMatch(p -> hyperbola.squaredDistanceTo(p) < 0.1));
  }

  @Test
  void algebraicFitIsExactOnAnArcFarFromTheOrigin() {
    Ellipse truth = new Ellipse(5000, 3000, 40, 15, 0.6);
    Ellipse fitted =
        AlgebraicFit.of(truth.outline(60).subList(0, 20), Shape.ELLIPSE)
            .flatMap(Conic::ellipse)
            .orElseThrow();
    assertThat(
            new double[] {fitted.x(), fitted.y(), fitted.major(), fitted.minor(), fitted.angle()})
        .containsExactly(new double[] {5000, 3000, 40, 15, 0.6}, within(1e-5));
  }

  @Test
  void pointsOnALineHaveNoFit() {
    assertThat(
            AlgebraicFit.of(
                IntStream.range(0, 9).mapToObj(i -> new Point(i, 2 * i)).toList(), Shape.CONIC))
        .isEmpty();
  }
}
