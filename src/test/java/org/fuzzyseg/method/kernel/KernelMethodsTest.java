package org.fuzzyseg.method.kernel;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.UsageException;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KernelMethodsTest {
  static List<String> ids() {
    return KernelMethods.ALL.stream().map(method -> method.info().id()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "akfcm, kernel-degree, 3, kernel, poly, rbf",
    "cks-ewfc-k, kernel-floors, 0.2, kernel-bank, mixed, poly",
    "cks-ewfc-k, kernel-floors, 0.2, kernel-bank, gaussian, linear"
  })
  void anOptionWithoutEffectIsRefused(
      String id, String key, String value, String choice, String using, String ignoring) {
    Method method = Catalogue.find(id);
    Options options = Options.NONE.with(key, value).withDefaults(method.options());
    method.check(options.with(choice, using));
    assertThatThrownBy(() -> method.check(options.with(choice, ignoring)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(key + " needs");
  }

  @ParameterizedTest
  @MethodSource("ids")
  void keepsTheContract(String id) {
    MethodContract contract = MethodContract.of(Catalogue.find(id));
    contract.checkAll();
    contract.rejectsDamagedParameters();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void segmentsAPhantom(String id) {
    MethodContract.of(Catalogue.find(id)).segmentsAPhantom();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void neverRaisesItsObjective(String id) {
    MethodContract.of(Catalogue.find(id)).neverRaisesItsObjective(MethodContract.mixture(0.7), 3);
  }
}
