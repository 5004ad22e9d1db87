package org.fuzzyseg.method.weighted;

import java.util.List;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WeightedMethodsTest {
  static List<Method> methods() {
    return WeightedMethods.ALL;
  }

  @ParameterizedTest
  @MethodSource("methods")
  void keepsTheContract(Method method) {
    MethodContract.of(method).checkAll();
  }
}
