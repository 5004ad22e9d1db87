package org.fuzzyseg.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each method does what it is for, and plain fuzzy c-means of the same fuzziness does not. */
class DistinctionTest {
  /** A trait, the methods that must have it, and any options that they are given. */
  private static final String CLAIMS =
      """
      CURVED | afcm-spectral afcm-graph gmpcl fgmpcl meap psvc coll |
      CURVED | rff-kpkm | kernel-width=1.5
      RARE | rfcm si-rfcm renyi-fcm kernel-renyi-fcm |
      ELONGATED | gmm-em gustafson-kessel |
      SELECTIVE | kfcm-w-global kfcm-w-local kfcm-ew-global kfcm-ew-local mkfc mkkm |
      SELECTIVE | rff-mkpkm cks-ewfc-k cks-ewfc-f |
      SELECTIVE | essc | fuzziness=1.3 weight-evenness=0.2
      SELECTIVE | essc-wbpa | evenness-grid=0.1,0.2
      SELECTIVE | vkfcm-k-ls vkfcm-k-gs vkfcm-k-lp vkfcm-k-gp fwcw-fcm | fuzziness=1.3
      SELECTIVE | vkfcm-f-ls vkfcm-f-gs vkfcm-f-lp vkfcm-f-gp | fuzziness=1.3
      SELECTIVE | mfcmdd-rwl-p mfcmdd-rwl-s mfcmdd-rwg-p mfcmdd-rwg-s | fuzziness=1.3
      ROBUST | mfcm kmfcm minkowski-fcm pfcm noise-fcm robust-sparse-fcm |
      ROBUST | vkfcm-k vkfcm-f akfcm akpcm ip-rff-mkpkm |
      ROBUST | pcm pcm-exp | radius-scale=0.5
      CATEGORICAL | k-modes nwkm mwkm |
      SPARSE | k-means sparse-fcm robust-sparse-fcm pam clara clarans |
      SPARSE | prototype-less | sharpening=0.1
      MEDOID | sfcmdd mfcmdd | medoids=1
      CALIBRATED | afcm-degenerate gmm-em |
      SHRUNK | map-fcm bayesian-fcm infinite-bayesian-fcm | prior-width=1 class-variance=1
      BY_FEATURE | multivariate-fcm multivariate-fcm-wm multivariate-fcm-wd |
      GUIDED | cmkipcm |
      SPATIAL | pmfcm pkmfcm |
      ROUGHNESS | interval-fcm interval-fcm-adc |
      """;

  record Claim(String id, Trait trait, String options) {}

  static Stream<Claim> claims() {
    return CLAIMS
        .lines()
        .map(line -> line.split(" \\| ?", -1))
        .flatMap(
            cells ->
                Stream.of(cells[1].split(" "))
                    .map(id -> new Claim(id, Trait.valueOf(cells[0]), cells[2])));
  }

  @ParameterizedTest
  @MethodSource("claims")
  void theMethodHasATraitThatFuzzyCMeansLacks(Claim claim) {
    String fuzziness =
        claim.options.startsWith("fuzziness=")
            ? claim.options.split(" ")[0]
            : Catalogue.find(claim.id).options().stream()
                .filter(option -> option.key().equals("fuzziness"))
                .map(option -> "fuzziness=" + option.defaultText())
                .findAny()
                .orElse("");

    assertThat(claim.trait.score(claim.id, claim.options))
        .as("%s", claim)
        .isGreaterThanOrEqualTo(claim.trait.least());
    assertThat(claim.trait.score("fcm", fuzziness))
        .as("fcm for %s", claim)
        .isLessThan(claim.trait.least());
  }

  /** The method that learns from strokes has no paper, and tests of its own. */
  @Test
  void everyPapersMethodHasAClaim() {
    assertThat(claims().map(Claim::id))
        .containsAll(
            Catalogue.ids().stream().filter(id -> !Set.of("fcm", "strokes").contains(id)).toList());
  }
}
