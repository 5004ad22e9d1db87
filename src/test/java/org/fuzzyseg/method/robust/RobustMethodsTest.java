package org.fuzzyseg.method.robust;

import java.util.List;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RobustMethodsTest {
  static List<Method> methods() {
    return RobustMethods.ALL;
  }

  @ParameterizedTest
  @MethodSource("methods")
  void keepsTheContract(Method method) {
    MethodContract.of(method).checkAll();
  }
}
