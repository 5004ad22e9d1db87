package org.fuzzyseg.method.classical;

import java.util.List;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClassicalMethodsTest {
  static List<Method> methods() {
    return ClassicalMethods.ALL;
  }

  @ParameterizedTest
  @MethodSource("methods")
  void keepsTheContractAndDescends(Method method) {
    MethodContract.of(method).checkAll();
    MethodContract.of(method).neverRaisesItsObjective(MethodContract.mixture(0.6), 3);
  }
}
