package org.fuzzyseg.method.bayesian;

import java.util.List;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BayesianMethodsTest {
  static List<Method> methods() {
    return BayesianMethods.ALL.stream()
        .filter(method -> method.input() == Method.Input.NUMERIC)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void keepsTheContract(Method method) {
    MethodContract.of(method).checkAll();
  }
}
