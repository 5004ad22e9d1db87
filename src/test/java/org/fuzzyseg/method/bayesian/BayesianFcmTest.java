package org.fuzzyseg.method.bayesian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Guidance;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BayesianFcmTest {
  private static final Samples POINTS = MethodContract.mixture(0.3);

  /** As in Fig. 1. */
  @Test
  void theBestStateFallsTowardsTheMode() {
    Problem problem =
        Problem.of(new BayesianFcm(), POINTS, 2, Options.NONE.with("class-variance", "0.2"));
    Chain chain =
        new Chain(
            Posterior.of(problem),
            new MembershipPosterior(2, 1),
            POINTS.weights(),
            Seeding.centres(problem, 0),
            problem.random(0));
    for (int sweep = 0; sweep < 1000; sweep++) {
      double before = chain.bestObjective();
      chain.sweep();
      assertThat(chain.bestObjective()).isLessThanOrEqualTo(before + 1e-9);
    }
    double mode =
        Fitted.of("map-fcm", POINTS, 2, "class-variance=0.2 tolerance=1e-10 iterations=1000")
            .objective();
    assertThat(chain.bestObjective()).isBetween(mode, 1.001 * mode);
  }

  @Test
  void withManyClassesOnlyThePolishReachesTheMode() {
    Random random = new Random(0);
    Samples grid =
        Samples.of(
            IntStream.range(0, 360)
                .mapToObj(
                    i ->
                        new double[] {
                          random.nextGaussian(i % 3, 0.1), random.nextGaussian(i % 9 / 3, 0.1)
                        })
                .toArray(double[][]::new));
    double mode = Fitted.of("map-fcm", grid, 9, "").objective();
    assertThat(Fitted.of("bayesian-fcm", grid, 9, "").objective()).isGreaterThan(1.1 * mode);
    assertThat(Fitted.of("bayesian-fcm", grid, 9, "polish=true").objective())
        .isCloseTo(mode, withinPercentage(0.01));
  }

  @Test
  void centresAreDrawnFromTheirPosterior() {
    Samples line = Samples.of(new double[][] {{8}, {12}});
    CentrePrior prior = new CentrePrior(line, 1, new double[] {9});
    SplittableRandom random = new SplittableRandom(0);
    double[] draws =
        DoubleStream.generate(() -> prior.draw(new double[] {20}, 6.75, random)[0])
            .limit(20_000)
            .toArray();
    // The precisions are 1 / 4 from the prior and 6.75 / 9 from the data.
    assertThat(StatUtils.mean(draws)).isCloseTo(0.25 * 10 + 0.75 * 20, within(0.03));
    assertThat(StatUtils.variance(draws)).isCloseTo(1, within(0.03));
  }

  /** At the optimum of a point's objective its slope is the same for every class. */
  @ParameterizedTest
  @CsvSource({"2, 1.5", "1, 3", "3, 1.01"})
  void aConcentrationAboveOneGivesTheLikeliestMemberships(double fuzziness, double concentration) {
    double[][] centres = {{-1, -1}, {0, 1}, {1, 0}};
    Parameters parameters =
        Parameters.NONE.with("centres", centres).with("class-variances", new double[] {0.1, 0.1});
    float[][] memberships =
        new MembershipPosterior(fuzziness, concentration)
            .model(parameters, 3, 2)
            .membershipsOf(POINTS);
    for (int i = 0; i < POINTS.size(); i++) {
      double[] slopes = new double[3];
      for (int k = 0; k < 3; k++) {
        double u = memberships[k][i];
        slopes[k] =
            fuzziness
                    * Math.pow(u, fuzziness - 1)
                    * Samples.squaredDistance(POINTS.point(i), centres[k])
                    / 0.1
                - 2 * (concentration - 1) / u;
      }
      assertThat(StatUtils.max(slopes) - StatUtils.min(slopes)).isLessThan(0.01);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "0.5, 1", "2, 0.5", "2, 1.2"})
  void worksWithOtherFuzzinessAndConcentration(String fuzziness, String concentration) {
    MethodContract contract =
        MethodContract.of(
            new BayesianFcm(),
            "fuzziness",
            fuzziness,
            "concentration",
            concentration,
            "iterations",
            "50");
    contract.findsEasyClasses();
    contract.restoresTheSameBits();
    contract.survivesDegenerateData();
  }

  @Test
  void warnsWhenAHighConcentrationMergesClasses() {
    Job job = Job.serial();
    new BayesianFcm()
        .fit(new Problem(POINTS, 3, Options.NONE.with("concentration", "50"), Guidance.NONE, job));
    assertThat(job.notes()).anyMatch(note -> note.contains("lower concentration"));
  }

  @Test
  void refusesSettingsWithoutOneOptimum() {
    Settings settings =
        Settings.defaults()
            .withMethod("bayesian-fcm")
            .with("fuzziness", 0.5)
            .with("concentration", 2);
    assertThatThrownBy(settings::check)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("several optima");
  }
}
