package org.fuzzyseg.method.graph;

import java.util.stream.Stream;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.testing.MethodContract;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GraphMethodsTest {
  static Stream<Named<Method>> methods() {
    return GraphMethods.ALL.stream().map(method -> Named.of(method.info().id(), method));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void keepsTheContract(Method method) {
    MethodContract.of(method).checkAll();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void rejectsDamagedParameters(Method method) {
    MethodContract.of(method).rejectsDamagedParameters();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void segmentsAPhantom(Method method) {
    MethodContract.of(method).segmentsAPhantom();
  }
}
