package org.fuzzyseg.method.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.Agreement;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.reports.published.SymbolicFigures;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KModesTest {
  private static final Samples RECORDS = records(300, 8, 0.55);

  static List<String> ids() {
    return List.of("k-modes", "nwkm", "mwkm");
  }

  @ParameterizedTest
  @MethodSource("ids")
  void keepsTheContractOnCategories(String id) {
    MethodContract contract =
        MethodContract.of(
            new Encoded(Catalogue.find(id), 1, value -> value < -0.6 ? 0 : value < 0.6 ? 1 : 2));
    contract.checkAll();
    contract.rejectsDamagedParameters();
    MethodContract.of(Catalogue.find(id)).neverRaisesItsObjective(RECORDS, 5);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void segmentsAnEasyImageAfterBinning(String id) {
    Segmentation result =
        new Segmenter(Settings.defaults().withMethod(id).withClasses(3)).segment(EasyImage.image());
    assertThat(EasyImage.accuracy(result)).isGreaterThan(0.99);
    assertThat(result.notes()).anyMatch(note -> note.contains("3 bins"));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void segmentsASingleChannel(String id) {
    Phantom phantom = Phantom.shapes(64, 64).withGaussianNoise(6, 0);
    Settings settings = Settings.defaults().withMethod(id).withClasses(3);
    assertThat(phantom.accuracy(new Segmenter(settings).segment(phantom.image())))
        .isGreaterThan(99);
  }

  @Test
  void findsTheConsensusOfSegmentationsThatNumberTheirClassesDifferently() {
    Samples votes = records(64 * 64, 7, 0.75);
    float[] pixels = new float[votes.size() * votes.features()];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = 50 * (float) votes.point(i % votes.size())[i / votes.size()];
    }
    SourceImage stack = SourceImage.of(ArrayImgs.floats(pixels, 64, 64, votes.features()), "XYC");
    byte[] labels =
        Phantom.labels(
            new Segmenter(Settings.defaults().withMethod("mwkm").withClasses(3)).segment(stack));
    Agreement agreement =
        Agreement.of(
            IntStream.range(0, labels.length).map(i -> labels[i]).toArray(),
            IntStream.range(0, labels.length).map(i -> i % 3).toArray());
    assertThat(agreement.accuracy()).isGreaterThan(0.98);
  }

  @Test
  void givesTheWeightsOfThePapersExample() {
    Samples table = Samples.of(new double[][] {{0, 0}, {0, 0}, {0, 1}, {1, 2}, {0, 3}});
    Fitted matches = Fitted.of("nwkm", table, 1, "");
    assertThat(matches.findingsByFeature("agreement")[0]).containsExactly(0.8, 0.4);
    assertThat(matches.findingsByFeature("match_weight")[0])
        .containsExactly(new double[] {1 / 3.0, 2 / 3.0}, within(1e-12));
    Fitted both = Fitted.of("mwkm", table, 1, "");
    assertThat(both.findingsByFeature("weight")[0])
        .containsExactly(new double[] {2 / 3.0, 1 / 3.0}, within(1e-12));
    assertThat(both.findingsByFeature("match_weight")[0])
        .containsExactly(new double[] {3 / 8.0, 5 / 8.0}, within(1e-12));
  }

  /** With a large exponent the weights are far below what a float can add to a count. */
  @ParameterizedTest
  @ValueSource(ints = {2, 10})
  void labelsAndObjectiveFollowEquations31To33(int exponent) {
    Fitted fitted = Fitted.of("mwkm", RECORDS, 3, "attribute-exponent=" + exponent);
    double[][] modes = fitted.parameter("modes");
    double[][] match = fitted.parameter("match-weights");
    double[][] mismatch = fitted.parameter("mismatch-weights");
    double objective =
        Stream.of(match, mismatch)
            .flatMap(Stream::of)
            .flatMapToDouble(DoubleStream::of)
            .map(weight -> Math.pow(weight, exponent))
            .sum();
    int[] labels = fitted.labels();
    for (int i = 0; i < RECORDS.size(); i++) {
      double[] costs = new double[3];
      for (int k = 0; k < 3; k++) {
        for (int j = 0; j < RECORDS.features(); j++) {
          costs[k] +=
              RECORDS.point(i)[j] == modes[k][j]
                  ? Math.pow(match[k][j], exponent)
                  : 1 + Math.pow(mismatch[k][j], exponent);
        }
      }
      assertThat(labels[i]).isEqualTo(Vectors.lowest(costs));
      objective += costs[labels[i]];
    }
    assertThat(fitted.objective()).isCloseTo(objective, within(1e-9));
  }

  @Test
  void withoutAPriorPureAttributesShareTheWeight() {
    Samples table = Samples.of(new double[][] {{0, 0, 5}, {0, 1, 5}, {0, 0, 5}});
    assertThat(Fitted.of("mwkm", table, 1, "mismatch-prior=0").findingsByFeature("weight")[0])
        .containsExactly(new double[] {0.5, 0, 0.5}, within(1e-9));
  }

  @Test
  void renamingTheCategoriesChangesNothing() {
    Samples renamed =
        Samples.of(
            Stream.of(RECORDS.points())
                .map(p -> DoubleStream.of(p).map(code -> (3 * code + 2) % 5 * 7).toArray())
                .toArray(double[][]::new));
    assertThat(Fitted.of("mwkm", renamed, 3, "").labels())
        .isEqualTo(Fitted.of("mwkm", RECORDS, 3, "").labels());
  }

  @Test
  void anUnseenCategoryMatchesNothing() {
    Model model = Fitted.of("k-modes", Samples.of(new double[][] {{0, 0}, {1, 1}}), 2, "").model();
    assertThat(model.costsOf(Samples.of(new double[][] {{2, 2}})))
        .isDeepEqualTo(new float[][] {{2}, {2}});
  }

  @Test
  void reproducesThePublishedResultsOnSoybean() {
    // The mean of 100 starts has a standard error of 0.022, in the paper as here.
    assertThat(SymbolicFigures.soybean())
        .hasSize(6)
        .allSatisfy(
            figure ->
                assertThat(figure.obtained())
                    .isCloseTo(figure.published(), within(figure.published() == 1 ? 0 : 0.07)));
  }

  @Test
  void theFirstStartTakesRecordsThatAreCommonAndFarApart() {
    Samples samples =
        new Samples(
            new double[][] {{3, 3, 3}, {0, 0, 1}, {0, 0, 0}, {2, 2, 2}}, new double[] {1, 2, 9, 6});
    Problem problem = Problem.of(Catalogue.find("k-modes"), samples, 2, Options.NONE);
    assertThat(new Categories(samples).seeds(problem, 0))
        .isDeepEqualTo(new double[][] {{0, 0, 0}, {2, 2, 2}});
  }

  /** Record i is of class i % 3; an attribute shows its class's code or else any of five. */
  private static Samples records(int size, int attributes, double reliability) {
    Random random = new Random(0);
    double[][] records = new double[size][attributes];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < attributes; j++) {
        records[i][j] = random.nextDouble() < reliability ? (i % 3 + j) % 5 : random.nextInt(5);
      }
    }
    return Samples.of(records);
  }
}
