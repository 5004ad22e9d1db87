package org.fuzzyseg.feature.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpeningsTest {
  @ParameterizedTest
  @CsvSource({"37, 29, 1, 0", "37, 29, -1, 0.3", "1, 9, 1, 0", "5, 1, -1, 0.3"})
  void equalTheDefinitionOnTheValidPixels(int width, int height, float sign, double masked) {
    Random random = new Random(width);
    float[] plane = new float[width * height];
    byte[] valid = new byte[plane.length];
    for (int i = 0; i < plane.length; i++) {
      plane[i] = random.nextInt(1000) + 1;
      valid[i] = (byte) (random.nextDouble() < masked ? 0 : 1);
    }
    Openings openings = new Openings(plane, width, masked > 0 ? valid : null, sign);
    for (int radius : new int[] {3, 8, 20}) {
      float[] expected =
          extreme(extreme(plane, valid, width, radius, -sign), valid, width, radius, sign);
      float[] found = openings.at(radius);
      assertThat(
              IntStream.range(0, plane.length)
                  .filter(i -> valid[i] == 1 && found[i] != expected[i]))
          .isEmpty();
    }
  }

  /** The highest value in each square, or for a negative sign the lowest. */
  private static float[] extreme(float[] plane, byte[] valid, int width, int radius, float sign) {
    float[] result = new float[plane.length];
    for (int i = 0; i < plane.length; i++) {
      float best = -Float.MAX_VALUE;
      for (int j = 0; j < plane.length; j++) {
        if (valid[j] == 1
            && Math.abs(i % width - j % width) <= radius
            && Math.abs(i / width - j / width) <= radius) {
          best = Math.max(best, sign * plane[j]);
        }
      }
      result[i] = sign * best;
    }
    return result;
  }
}
