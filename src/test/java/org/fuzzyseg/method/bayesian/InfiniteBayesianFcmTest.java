package org.fuzzyseg.method.bayesian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.reports.published.BayesianFigures;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InfiniteBayesianFcmTest {
  private static final String ID = "infinite-bayesian-fcm";

  @Test
  void reproducesTheLikelihoodsOfFigure10() {
    assertThat(BayesianFigures.fourClasses())
        .hasSize(6)
        .allSatisfy(
            figure ->
                assertThat(figure.obtained()).isCloseTo(figure.published(), withinPercentage(3)));
  }

  @Test
  void findsTheCountAsOftenAsPublished() {
    assertThat(BayesianFigures.randomClasses(3, 3, 0.97, 0.991))
        .hasSize(2)
        .allSatisfy(
            figure -> assertThat(figure.obtained()).isCloseTo(figure.published(), within(0.05)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e3})
  void findsTheCountInAnyUnits(double unit) {
    double[][] points =
        Stream.of(BayesianFigures.fourClassSamples().points())
            .map(p -> new double[] {unit * p[0], p[1]})
            .toArray(double[][]::new);
    assertThat(count(Samples.of(points))).isEqualTo(4);
  }

  @Test
  void keepsALargeBackgroundWhole() {
    Random random = new Random(0);
    double[][] points =
        IntStream.range(0, 1000)
            .mapToObj(i -> new double[] {random.nextGaussian(10 * Math.max(0, i % 8 - 5), 1)})
            .toArray(double[][]::new);
    assertThat(count(Samples.of(points))).isEqualTo(3);
  }

  @Test
  void ignoresAFeatureThatIsOnlyNoise() {
    Random random = new Random(0);
    double[][] points =
        IntStream.range(0, 600)
            .mapToObj(i -> new double[] {random.nextGaussian(i % 3, 0.1), random.nextGaussian()})
            .toArray(double[][]::new);
    Fitted fitted = Fitted.of(ID, Samples.of(points), Problem.UNKNOWN, "");
    assertThat(fitted.against(IntStream.range(0, 600).map(i -> i % 3).toArray()).accuracy())
        .isEqualTo(1);
  }

  @Test
  void aHighPriceLeavesOneClassAtTheMean() {
    Samples samples = MethodContract.mixture(0.2);
    double[][] centres =
        Fitted.of(ID, samples, Problem.UNKNOWN, "class-price=1e6").parameter("centres");
    assertThat(centres).hasNumberOfRows(1);
    assertThat(centres[0]).containsExactly(samples.mean(), within(1e-9));
  }

  @Test
  void theResolvedOptionsGiveTheSameModel() {
    Problem problem =
        Problem.of(
            new InfiniteBayesianFcm(), MethodContract.mixture(0.2), Problem.UNKNOWN, Options.NONE);
    Fit first = new InfiniteBayesianFcm().fit(problem);
    Fit second =
        new InfiniteBayesianFcm()
            .fit(problem.withOptions(problem.options().with(first.resolved())));
    assertThat(Centres.in(second.model().parameters()))
        .isDeepEqualTo(Centres.in(first.model().parameters()));
  }

  @Test
  void countsTheClassesOfAnImageAndSaysSo() {
    Phantom phantom = Phantom.shapes(64, 64).withGaussianNoise(6, 0);
    Segmentation result =
        new Segmenter(Settings.defaults().withMethod(ID)).segment(phantom.image());
    assertThat(phantom.accuracy(result)).isGreaterThan(99);
    assertThat(result.notes()).anyMatch(note -> note.startsWith("The likeliest class count is 3"));
  }

  /** The classes have a variance of 0.25 in each feature. */
  @ParameterizedTest
  @CsvSource({"1, 2", "2, 2.5", "5, 5"})
  void theVarianceAndThePriceComeFromTheData(int features, double price) {
    Random random = new Random(1);
    Samples samples =
        Samples.of(Equations.matrix(600, features, (i, f) -> random.nextGaussian(i % 2 * 9, 0.5)));
    Options resolved = Fitted.of(ID, samples, 2, "particles=1").fit().resolved();
    assertThat(resolved.get(InfiniteBayesianFcm.CLASS_PRICE).number()).hasValue(price);
    assertThat(resolved.get(ClassVariance.OPTION).get(0).number().orElseThrow())
        .isCloseTo(0.25, within(0.03));
  }

  @Test
  void thePriorOnMembershipsIsDirichlets() {
    assertThat(new MembershipPosterior(2, 3).penalty(new double[] {0.2, 0.8}))
        .isCloseTo(-4 * Math.log(0.16), within(1e-12));
  }

  private static int count(Samples samples) {
    return Fitted.of(ID, samples, Problem.UNKNOWN, "").model().classes();
  }
}
