package org.fuzzyseg.method.penalised;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.FuzzyKMeansClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.testing.Equations;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.fuzzyseg.testing.PaperImage;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MfcmFamilyTest {
  private static final Phantom NOISY = Phantom.shapes(60, 50).withGaussianNoise(25, 1);

  @ParameterizedTest
  @ValueSource(doubles = {1.4, 2, 3})
  void fcmAgreesWithCommonsMath(double fuzziness) {
    List<DoublePoint> points =
        IntStream.range(0, NOISY.pixels().length)
            .mapToObj(i -> new DoublePoint(new double[] {NOISY.pixels()[i]}))
            .toList();
    FuzzyKMeansClusterer<DoublePoint> peer =
        new FuzzyKMeansClusterer<>(
            3, fuzziness, 1000, new EuclideanDistance(), 1e-8, new JDKRandomGenerator(1));
    double[] centres =
        peer.cluster(points).stream().mapToDouble(c -> c.getCenter().getPoint()[0]).toArray();
    List<Integer> darkFirst =
        IntStream.range(0, 3).boxed().sorted(Comparator.comparingDouble(k -> centres[k])).toList();

    Segmentation ours = segment(NOISY, "fcm", "fuzziness", String.valueOf(fuzziness));

    double[][] theirs = peer.getMembershipMatrix().transpose().getData();
    for (int k = 0; k < 3; k++) {
      assertThat(widened(ours.membershipPlane(k, 0, 0)))
          .containsExactly(theirs[darkFirst.get(k)], within(2e-4));
    }
  }

  @ParameterizedTest
  @EnumSource(PaperImage.class)
  void automaticSettingsReachThePapersBest(PaperImage image) {
    for (String method : List.of("pmfcm", "pkmfcm")) {
      assertThat(image.meanAccuracy(Settings.defaults().withMethod(method)))
          .as(method)
          .isGreaterThanOrEqualTo(image.publishedBest(false));
    }
  }

  @Test
  void variantsReduceToEachOther() {
    assertSame(segment(NOISY, "mfcm", "loss", "l2"), segment(NOISY, "fcm"));
    assertSame(segment(NOISY, "pkmfcm", "gamma", "0"), segment(NOISY, "kmfcm"));
    assertSame(segment(NOISY, "pmfcm", "smoothness", "0"), segment(NOISY, "mfcm"));
    assertSame(
        segment(NOISY, "pkmfcm", "kernel", "poly", "kernel-degree", "1", "kernel-width", "1"),
        segment(NOISY, "pmfcm"));
  }

  @Test
  void crossValidationSmoothsHeavyNoiseAway() {
    Phantom noisy = Phantom.shapes(96, 96).withGaussianNoise(35, 2);
    assertThat(noisy.accuracy(segment(noisy, "fcm"))).isLessThan(88);
    assertThat(noisy.accuracy(segment(noisy, "pmfcm", "gamma", "cv"))).isGreaterThan(98);
  }

  @Test
  void impulsesTakeNoClassOfTheirOwn() {
    Phantom noisy = Phantom.shapes(128, 128).withSaltAndPepper(0.3, 0, 255, 3);
    assertThat(noisy.accuracy(segment(noisy, "pkmfcm"))).isGreaterThan(97);
  }

  @Test
  void smallClassOfNoisyVolumeIsFound() {
    Phantom noisy = Phantom.shapes(40, 40, 40).withGaussianNoise(35, 4);
    assertThat(noisy.accuracy(segment(noisy, "pmfcm"))).isGreaterThan(98);
  }

  @ParameterizedTest
  @ValueSource(strings = {"huber", "geman-mcclure", "welsch", "cauchy"})
  void robustLossKeepsHotPixelsFromMovingTheCentres(String loss) {
    Phantom hot = Phantom.halves().withGaussianNoise(12, 5).withSaltAndPepper(0.01, 700, 700, 6);
    Samples samples =
        Samples.of(
            Arrays.stream(widened(hot.pixels()))
                .mapToObj(v -> new double[] {v})
                .toArray(double[][]::new));
    assertThat(brightCentre(samples, "l2")).isGreaterThan(132);
    assertThat(brightCentre(samples, loss)).isCloseTo(128, within(1.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zscore", "unit", "none"})
  void automaticScalesFollowTheUnits(String scaling) {
    for (String kernel : List.of("rbf", "poly", "tanh")) {
      for (double unit : new double[] {1e-4, 1, 300}) {
        Phantom scaled = NOISY.map(value -> value * unit);
        assertThat(scaled.accuracy(segment(scaled, "pkmfcm", "scaling", scaling, "kernel", kernel)))
            .as("%s in units of %s", kernel, unit)
            .isGreaterThan(98.5);
      }
    }
  }

  @Test
  void optionThatTheKernelIgnoresIsRefused() {
    assertThatThrownBy(() -> segment(NOISY, "pkmfcm", "kernel-degree", "3"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("poly kernel");
  }

  @Test
  void theObjectiveIsTheMeanOfTheFuzzyCosts() {
    Samples samples = MethodContract.mixture(0.5);
    Fitted fitted = Fitted.of("fcm", samples, 3, "tolerance=1e-7");
    double[][] d = Equations.squaredDistances(samples.points(), fitted.centres());
    double[][] u = Equations.fuzzy(d, 2);
    assertThat(fitted.objective())
        .isCloseTo(
            Equations.sum(d.length, i -> Equations.sum(3, k -> u[i][k] * u[i][k] * d[i][k]))
                / d.length,
            within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "loss-scale, loss, cauchy, l2",
    "kernel-offset, kernel, poly, rbf",
    "kernel-degree, kernel, poly, tanh"
  })
  void anOptionWithoutEffectIsRefused(String key, String choice, String using, String ignoring) {
    Options options = Options.NONE.with(key, "3");
    MfcmOptions.rejectUnused(options.with(choice, using));
    assertThatThrownBy(() -> MfcmOptions.rejectUnused(options.with(choice, ignoring)))
        .hasMessageContaining(key + " needs");
  }

  private static double brightCentre(Samples samples, String loss) {
    Method mfcm = Catalogue.find("mfcm");
    MfcmModel model =
        (MfcmModel)
            mfcm.fit(Problem.of(mfcm, samples, 2, Options.of(Map.of("loss", loss)))).model();
    return Math.max(model.centres()[0][0], model.centres()[1][0]);
  }

  private static void assertSame(Segmentation one, Segmentation other) {
    for (int k = 0; k < one.classes(); k++) {
      assertThat(one.membershipPlane(k, 0, 0))
          .containsExactly(other.membershipPlane(k, 0, 0), within(2e-3f));
    }
  }

  private static Segmentation segment(Phantom phantom, String method, String... keysAndValues) {
    Settings settings = Settings.defaults().withClasses(3).withMethod(method);
    for (int i = 0; i < keysAndValues.length; i += 2) {
      settings = settings.with(keysAndValues[i], keysAndValues[i + 1]);
    }
    return new Segmenter(settings).segment(phantom.image());
  }

  private static double[] widened(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }

  @Test
  void crossValidationLeavesAloneWhatNeighboursDoNotPredict() {
    Random random = new Random(1);
    for (Phantom.Shape fine :
        List.<Phantom.Shape>of(
            (x, y, z) -> x % 2, (x, y, z) -> x / 2 % 2, (x, y, z) -> random.nextInt(4) / 3)) {
      Phantom detail = Phantom.draw(fine, new float[] {0, 100}, 64, 64).withGaussianNoise(20, 1);
      Segmentation result =
          new Segmenter(Settings.defaults().withMethod("pmfcm").withClasses(2).with("gamma", "cv"))
              .segment(detail.image());
      assertThat(result.model().settings().asMap()).containsEntry("gamma", "0");
      assertThat(detail.accuracy(result)).isGreaterThan(99);
    }
  }
}
