package org.fuzzyseg.method.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.testing.Blobs;
import org.fuzzyseg.testing.Fitted;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the constants and schedules of Chen et al. (2026). */
class PowerKMeansTest {
  private static final Samples SAMPLES = MethodContract.mixture(0.5);

  @ParameterizedTest
  @CsvSource({"rff-kpkm, 2", "rff-mkpkm, 3", "ip-rff-mkpkm, 3"})
  void thePowerFallsEverySecondOrThirdIteration(String id, int falls) {
    Fitted fitted = Fitted.after(7, id, SAMPLES, 3, "power=-2 annealing=1.5");
    double power = -2 * Math.pow(1.5, falls);
    assertThat(fitted.parameter("power")[0]).containsExactly(power);
    assertThat(fitted.model().rule().exponent()).isEqualTo(1 - 1 / power);
  }

  @ParameterizedTest
  @CsvSource({"rff-kpkm, 10, 108", "rff-kpkm, 2, 64", "rff-mkpkm, 2, 32"})
  void thereAreThePapersFrequenciesOrSixtyFourInAll(String id, int classes, int frequencies) {
    assertThat(Fitted.after(1, id, SAMPLES, classes, "").parameter("frequencies-1"))
        .hasNumberOfRows(frequencies);
  }

  /** Under a narrow kernel a sample is at 0 from its own centre, and at 2 from the other two. */
  @Test
  void theRadiusIsTheMeanDistanceFromTheStartingCentres() {
    Samples tight =
        new Blobs(1).round(5, 0, 0, 1e-6).round(5, 9, 0, 1e-6).round(5, 0, 9, 1e-6).samples();
    Fitted fitted =
        Fitted.after(1, "ip-rff-mkpkm", tight, 3, "views=all kernel-width=1 frequencies=4000");
    assertThat(fitted.parameter("radii")[0][0]).isCloseTo(4.0 / 3, within(0.03));
  }

  @Test
  void theRowSineAndCosineAreAccurate() {
    float[] sines = new float[1000];
    float[] cosines = new float[sines.length];
    for (int i = 0; i < sines.length; i++) {
      sines[i] = (i - 500) / 128f;
    }
    FourierFeatures.toSineAndCosine(sines, cosines, sines.length);
    for (int i = 0; i < sines.length; i++) {
      double angle = 2 * Math.PI * (i - 500) / 128;
      assertThat((double) sines[i]).isCloseTo(Math.sin(angle), within(1e-5));
      assertThat((double) cosines[i]).isCloseTo(Math.cos(angle), within(1e-5));
    }
  }
}
