package org.fuzzyseg.method.relational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.reports.published.RelationalFigures;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.fuzzyseg.testing.Uci;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrototypeLessTest {
  private static final Samples POINTS = MethodContract.mixture(0.5);

  @ParameterizedTest
  @CsvSource({"2, 0", "2, 0.05", "1.5, 0.1"})
  void endsAtAFixedPointOfThePapersUpdate(double fuzziness, double sharpening) {
    Fitted fitted = fit(POINTS, fuzziness, sharpening);
    double[][] memberships = fitted.memberships();
    double objective = 0;
    for (int i = 0; i < POINTS.size(); i++) {
      double[] costs = new double[3];
      for (int k = 0; k < 3; k++) {
        for (int other = 0; other < POINTS.size(); other++) {
          double squared = Samples.squaredDistance(POINTS.point(i), POINTS.point(other));
          double power = Math.pow(memberships[other][k], fuzziness);
          costs[k] += (power - sharpening) * squared;
          objective += Math.pow(memberships[i][k], fuzziness) * (power / 2 - sharpening) * squared;
        }
      }
      int best = Vectors.lowest(costs);
      double sum =
          DoubleStream.of(costs)
              .map(cost -> Math.pow(costs[best] / cost, 1 / (fuzziness - 1)))
              .sum();
      assertThat(memberships[i][best]).isCloseTo(costs[best] <= 0 ? 1 : 1 / sum, within(1e-4));
    }
    assertThat(fitted.objective()).isCloseTo(objective, withinPercentage(1e-2));
  }

  @Test
  void fullSharpeningIsCrisp() {
    double[][] memberships = fit(POINTS, 2, 1).memberships();
    assertThat(crispPoints(memberships)).isEqualTo(POINTS.size());
  }

  @Test
  void theUnitsDoNotMatter() {
    Samples large =
        Samples.of(
            Stream.of(POINTS.points())
                .map(p -> new double[] {500 * p[0], 500 * p[1]})
                .toArray(double[][]::new));
    assertThat(fit(large, 2, 0.05).model().membershipsOf(large)[0])
        .containsExactly(fit(POINTS, 2, 0.05).model().membershipsOf(POINTS)[0], within(1e-4f));
  }

  @Test
  void reproducesThePublishedFigures() {
    assertThat(RelationalFigures.prototypeLess())
        .hasSize(2)
        .allSatisfy(
            figure -> assertThat(figure.obtained()).isCloseTo(figure.published(), within(1e-3)));
  }

  /** The values are those of a separate program. */
  @Test
  void givesIrisCrispCores() {
    Fitted fitted = fit(Uci.fisherIris().zScored().samples(), 2, 0.05);
    assertThat(fitted.objective()).isCloseTo(-3154.27, within(0.01));
    assertThat(crispPoints(fitted.memberships())).isEqualTo(55);
  }

  @Test
  void warnsWhenAllMembershipsBecomeEqual() {
    Job job = Job.serial();
    Options options = Options.of(Map.of("sharpening", "-1"));
    new PrototypeLess().fit(new Problem(POINTS, 3, options, Guidance.NONE, job));
    assertThat(job.notes()).anyMatch(note -> note.contains("nearly the same"));
  }

  private static Fitted fit(Samples samples, double fuzziness, double sharpening) {
    return Fitted.of(
        "prototype-less",
        samples,
        3,
        "fuzziness="
            + fuzziness
            + " sharpening="
            + sharpening
            + " tolerance=1e-10 iterations=1000");
  }

  private static long crispPoints(double[][] memberships) {
    return Stream.of(memberships).filter(row -> row[Vectors.highest(row)] > 1 - 1e-6).count();
  }
}
