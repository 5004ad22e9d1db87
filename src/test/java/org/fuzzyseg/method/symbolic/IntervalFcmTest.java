package org.fuzzyseg.method.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.reports.published.Figure;
import org.fuzzyseg.reports.published.SymbolicFigures;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntervalFcmTest {
  private static final String PLAIN = "interval-fcm";
  private static final String ADAPTIVE = "interval-fcm-adc";
  private static final Samples BOXES = boxes(1);

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, ADAPTIVE})
  void keepsTheContractOnIntervals(String id) {
    MethodContract contract = MethodContract.of(new Encoded(Catalogue.find(id), 2, value -> value));
    contract.checkAll();
    contract.rejectsDamagedParameters();
    MethodContract.of(Catalogue.find(id)).neverRaisesItsObjective(BOXES, 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, ADAPTIVE})
  void segmentsAnEasyImage(String id) {
    assertThat(EasyImage.accuracyOf(id)).isEqualTo(1);
  }

  /** Centred windows give the outline of the brightest shape to the middle class. */
  @ParameterizedTest
  @ValueSource(strings = {PLAIN, ADAPTIVE})
  void keepsTheOutlinesOfFlatShapes(String id) {
    Phantom shapes = Phantom.shapes(64, 64).map(level -> 50 + level * 70 / 85);
    float[] pixels = Arrays.copyOf(shapes.withGaussianNoise(6, 1).pixels(), 2 * 64 * 64);
    System.arraycopy(shapes.withGaussianNoise(6, 2).pixels(), 0, pixels, 64 * 64, 64 * 64);
    Segmenter segmenter = new Segmenter(Settings.defaults().withMethod(id).withClasses(3));

    assertThat(
            shapes.accuracy(
                segmenter.segment(SourceImage.of(ArrayImgs.floats(pixels, 64, 64, 2), "XYC"))))
        .isGreaterThan(99.8);
  }

  @Test
  void thePlainMethodIsFuzzyCMeansOnTheBounds() {
    assertThat(converged(PLAIN, BOXES).objective())
        .isCloseTo(
            BOXES.size() * Fitted.of("fcm", BOXES, 3, "tolerance=1e-7").objective(),
            withinPercentage(1e-3));
  }

  @Test
  void theAdaptiveMethodEndsAtAFixedPointOfEquations5And6() {
    Fitted fitted = converged(ADAPTIVE, BOXES);
    double[][] centres = fitted.parameter("centres");
    double objective = 0;
    for (int k = 0; k < 3; k++) {
      double[] pulls = pulls(fitted, k);
      double[] sums = {squares(pulls, centres[k], 0), squares(pulls, centres[k], 1)};
      double mean = Math.sqrt(sums[0] * sums[1]);
      assertThat(centres[k])
          .containsExactly(new Samples(BOXES.points(), pulls).mean(), within(1e-5));
      assertThat(new double[] {fitted.finding("weight_1")[k], fitted.finding("weight_2")[k]})
          .containsExactly(new double[] {mean / sums[0], mean / sums[1]}, within(1e-5));
      objective += 2 * mean;
    }
    assertThat(fitted.objective()).isCloseTo(objective, withinPercentage(1e-3));
  }

  @Test
  void theAdaptiveMethodIgnoresTheUnitsOfAVariable() {
    assertThat(converged(ADAPTIVE, boxes(4)).objective())
        .isCloseTo(4 * converged(ADAPTIVE, BOXES).objective(), withinPercentage(1e-4));
  }

  /** R of eq. 20, with the total T summed directly as in eq. 11. */
  @Test
  void reportsTheShareOfTheDispersionThatItExplains() {
    Fitted fitted = converged(PLAIN, BOXES);
    double[] pulls =
        Vectors.total(new double[][] {pulls(fitted, 0), pulls(fitted, 1), pulls(fitted, 2)});
    double[] overall = new Samples(BOXES.points(), pulls).mean();
    double total = squares(pulls, overall, 0) + squares(pulls, overall, 1);
    assertThat(Vectors.sum(fitted.finding("explained")))
        .isCloseTo(1 - fitted.objective() / total, within(1e-5));
    assertThat(fitted.finding("ctr_1")[0] + fitted.finding("ctr_2")[0]).isCloseTo(1, within(1e-12));
  }

  @Test
  void tellsRoughFromSmoothAtTheSameBrightness() {
    int side = 64;
    Random random = new Random(0);
    float[] pixels = new float[side * side];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (float) random.nextGaussian(100, i < pixels.length / 2 ? 2 : 20);
    }
    byte[] labels =
        Phantom.labels(
            new Segmenter(Settings.defaults().withMethod(PLAIN).withClasses(2))
                .segment(SourceImage.of(ArrayImgs.floats(pixels, side, side))));
    Agreement agreement =
        Agreement.of(
            IntStream.range(0, labels.length).map(i -> labels[i]).toArray(),
            IntStream.range(0, labels.length).map(i -> 2 * i / labels.length).toArray());
    assertThat(agreement.accuracy()).isGreaterThan(0.95);
  }

  @Test
  void theAdaptiveMethodWinsOnThePapersRectangles() {
    List<Figure> figures = SymbolicFigures.separateRectangles(20);
    assertThat(figures.get(1).obtained())
        .isGreaterThan(0.89)
        .isGreaterThan(figures.get(0).obtained() + 0.2);
  }

  @Test
  void refusesBoundsThatAreReversedOrUnpaired() {
    assertThatThrownBy(() -> Fitted.of(PLAIN, Samples.of(new double[][] {{0, 1, 3, 2}}), 1, ""))
        .hasMessageContaining("variable 2");
    assertThatThrownBy(() -> Fitted.of(PLAIN, Samples.of(new double[][] {{0, 1, 2}}), 1, ""))
        .hasMessageContaining("in pairs");
  }

  private static Fitted converged(String id, Samples samples) {
    return Fitted.of(id, samples, 3, "tolerance=1e-10 iterations=1000");
  }

  private static Samples boxes(double stretch) {
    Random random = new Random(0);
    return Samples.of(
        Stream.of(MethodContract.mixture(0.4).points())
            .map(
                p ->
                    new double[] {
                      stretch * p[0],
                      stretch * (p[0] + random.nextDouble()),
                      p[1],
                      p[1] + random.nextDouble()
                    })
            .toArray(double[][]::new));
  }

  private static double[] pulls(Fitted fitted, int classIndex) {
    return Stream.of(fitted.memberships())
        .mapToDouble(row -> Math.pow(row[classIndex], 2))
        .toArray();
  }

  private static double squares(double[] pulls, double[] centre, int variable) {
    double sum = 0;
    for (int i = 0; i < pulls.length; i++) {
      for (int bound = 2 * variable; bound < 2 * variable + 2; bound++) {
        sum += pulls[i] * Math.pow(BOXES.point(i)[bound] - centre[bound], 2);
      }
    }
    return sum;
  }
}
