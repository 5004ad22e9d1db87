package org.fuzzyseg.method.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyseg.method.robust.UnequalClasses.SAMPLES;
import static org.fuzzyseg.method.robust.UnequalClasses.START;
import static org.fuzzyseg.method.robust.UnequalClasses.X;
import static org.fuzzyseg.testing.Equations.fuzzyCMeans;
import static org.fuzzyseg.testing.Equations.gap;
import static org.fuzzyseg.testing.Equations.like;
import static org.fuzzyseg.testing.Equations.means;

import java.util.Arrays;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the robust methods have in common, also on the data that they are meant for. */
class RobustPropertiesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"pfcm", "renyi-fcm", "kernel-renyi-fcm", "sparse-fcm", "robust-sparse-fcm"})
  void theObjectiveNeverRises(String id) {
    MethodContract.of(Catalogue.find(id)).neverRaisesItsObjective(MethodContract.mixture(0.7), 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rfcm",
        "si-rfcm",
        "pfcm",
        "noise-fcm",
        "renyi-fcm",
        "kernel-renyi-fcm",
        "sparse-fcm",
        "robust-sparse-fcm"
      })
  void shiftingTurningAndScalingChangeNoMembership(String id) {
    Samples moved =
        Samples.of(
            like(
                X,
                (i, f) -> f == 0 ? 500 + 80 * X[i][0] - 6 * X[i][1] : 6 * X[i][0] + 80 * X[i][1]));
    assertThat(
            gap(
                Fitted.after(20, id, moved, 3, "").memberships(),
                Fitted.after(20, id, SAMPLES, 3, "").memberships()))
        .isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rfcm", "si-rfcm", "renyi-fcm", "kernel-renyi-fcm"})
  void aSmallClassKeepsItsCentreBesideALargeOne(String id) {
    Blobs blobs = new Blobs(1).round(1000, 1, 1, 1.5).round(30, 8, 1, 1);
    double[][] plain = fuzzyCMeans(blobs.points(), new double[][] {{1, 1}, {8, 1}}, 2);
    assertThat(plain[1][0]).as("fuzzy c-means, even from the true means").isLessThan(4);
    assertThat(Fitted.of(id, blobs.samples(), 2, "").against(blobs.truth()).accuracy())
        .isGreaterThan(0.95);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rfcm", "noise-fcm", "robust-sparse-fcm"})
  void scatteredOutliersDoNotMoveTheCentres(String id) {
    Blobs blobs = new Blobs(1).round(300, 0, 0, 0.3).round(200, 6, 0, 0.3).round(40, 3, 9, 9);
    double[][] centres = Fitted.of(id, blobs.samples(), 2, "").centres();
    Arrays.sort(centres, Arrays::compare);
    double[][] means = {{0, 0}, {6, 0}};
    assertThat(gap(fuzzyCMeans(blobs.points(), means, 2), means)).isGreaterThan(0.3);
    assertThat(gap(centres, means)).isLessThan(0.15);
  }

  @ParameterizedTest
  @CsvSource({
    "pfcm, typicality-weight=1e-6",
    "noise-fcm, noise-scale=1e6",
    "sparse-fcm, nearest-classes=3"
  })
  void inTheLimitItIsFuzzyCMeans(String id, String option) {
    assertThat(gap(Fitted.after(150, id, SAMPLES, 3, option).centres(), fuzzyCMeans(X, START, 2)))
        .isLessThan(1e-4);
  }
}
