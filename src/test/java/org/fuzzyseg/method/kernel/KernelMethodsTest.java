package org.fuzzyseg.method.kernel;

import java.util.List;
import org.fuzzyseg.method.Catalogue;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelMethodsTest {
  static List<String> ids() {
    return KernelMethods.ALL.stream().map(method -> method.info().id()).toList();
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
