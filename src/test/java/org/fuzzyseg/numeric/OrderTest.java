package org.fuzzyseg.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 9, 5000})
  void agreesWithAStableSort(int size) {
    Random random = new Random(size);
    double[] odd = {
      0,
      -1,
      1,
      Double.MIN_VALUE,
      -Double.MAX_VALUE,
      Double.POSITIVE_INFINITY,
      Double.NEGATIVE_INFINITY,
      Double.NaN
    };
    double[] values = new double[size];
    Arrays.setAll(
        values,
        i ->
            i % 3 == 2
                ? odd[random.nextInt(odd.length)]
                : Math.scalb(random.nextGaussian(), random.nextInt(-40, 40)));

    assertThat(Order.sorted(values)).isEqualTo(Arrays.stream(values).sorted().toArray());
    assertThat(Order.of(Order.sorted(values))).isEqualTo(IntStream.range(0, size).toArray());
    assertThat(Order.of(values))
        .isEqualTo(
            IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray());
  }

  @Test
  void equalValuesFollowTheGivenOrder() {
    assertThat(Order.of(new double[] {5, 0, 5, -0.0}, new int[] {2, 1, 0, 3}))
        .containsExactly(1, 3, 2, 0);
  }
}
