package org.fuzzyseg.method.relational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.fuzzyseg.testing.Phantom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelationalMethodsTest {
  static List<String> ids() {
    return RelationalMethods.ALL.stream().map(method -> method.info().id()).toList();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void keepsTheContract(String id) {
    MethodContract contract = MethodContract.of(Catalogue.find(id));
    contract.checkAll();
    contract.rejectsDamagedParameters();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mfcmdd-rwl-p", "prototype-less", "pam"})
  void keepsTheContractWithAMatrix(String id) {
    MethodContract.of(Catalogue.find(id), "dissimilarity", "manhattan").checkAll();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void neverRaisesItsObjective(String id) {
    // A swap within CLARA's subsample could raise the whole, but these samples all fit into it.
    MethodContract.of(Catalogue.find(id)).neverRaisesItsObjective(MethodContract.mixture(0.8), 4);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void segmentsAnEasyImage(String id) {
    MethodContract.of(Catalogue.find(id)).segmentsAPhantom();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sfcmdd", "prototype-less"})
  void saysWhenItSamplesToAvoidALargeMatrix(String id) {
    Settings settings =
        Settings.defaults().withMethod(id).withClasses(3).with("dissimilarity", "euclidean");
    Phantom phantom = Phantom.shapes(64, 64).withGaussianNoise(6, 0);
    Segmentation result = new Segmenter(settings).segment(phantom.image());
    assertThat(result.notes()).anyMatch(note -> note.contains("used a sample of at most"));
    assertThat(phantom.accuracy(result)).isGreaterThan(99);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void aMatrixOfSquaredDistancesGivesTheResultOfTheFeatures(String id) {
    Samples points = MethodContract.mixture(0.3);
    Fitted direct = Fitted.of(id, points, 3, "dissimilarity=squared tolerance=1e-10");
    Fitted fromMatrix =
        id.startsWith("mfcmdd")
            ? Fitted.of(
                id,
                matrices(points, 1),
                3,
                "dissimilarity=precomputed tolerance=1e-10 views=180,180")
            : Fitted.of(id, matrices(points, 2), 3, "dissimilarity=precomputed tolerance=1e-10");
    assertThat(fromMatrix.objective()).isCloseTo(direct.objective(), withinPercentage(1e-4));
    assertThat(fromMatrix.against(direct.labels()).accuracy()).isEqualTo(1);
  }

  @Test
  void namesTheMedoidsOfAMatrix() {
    Samples line = Samples.of(new double[][] {{0}, {1}, {2}, {10}, {11}, {12}});
    Fitted fitted = Fitted.of("pam", matrices(line, 1), 2, "dissimilarity=precomputed");
    assertThat(fitted.finding("medoid_1")).containsExactlyInAnyOrder(2, 5);
  }

  @Test
  void refusesMatricesThatHoldNoDissimilarities() {
    assertThatThrownBy(() -> fitMatrix(new double[][] {{0, -1}, {-1, 0}}))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("negative");
    assertThatThrownBy(() -> fitMatrix(new double[][] {{1, 0.2}, {0.2, 1}}))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("diagonal");
  }

  @Test
  void refusesAModelWhoseMedoidIsNoColumn() {
    Method pam = Catalogue.find("pam");
    Parameters damaged = Parameters.NONE.with("medoids", new double[][] {{0}, {4}});
    assertThatThrownBy(
            () -> pam.restore(damaged, Options.NONE.with("dissimilarity", "precomputed"), 2, 4))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("medoids");
  }

  private static Fitted fitMatrix(double[][] matrix) {
    return Fitted.of("pam", Samples.of(matrix), 2, "dissimilarity=precomputed");
  }

  /** Side by side, a matrix of squared distances for each run of so many features. */
  private static Samples matrices(Samples points, int run) {
    int size = points.size();
    double[][] rows = new double[size][size * points.features() / run];
    for (int i = 0; i < size; i++) {
      for (int other = 0; other < size; other++) {
        for (int f = 0; f < points.features(); f++) {
          rows[i][f / run * size + other] +=
              Math.pow(points.point(i)[f] - points.point(other)[f], 2);
        }
      }
    }
    return Samples.of(rows);
  }
}
