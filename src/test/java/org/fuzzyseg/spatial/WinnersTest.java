package org.fuzzyseg.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.run.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WinnersTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 255})
  void theFirstOfTheLargestWinsEvenByOneBit(int classes) {
    Extent extent = new Extent(61, 47, 1, 1);
    float share = 1f / classes;
    float[] choices = {0, share, Math.nextUp(share), Math.nextDown(share)};
    Random random = new Random(classes);
    float[][] plane = new float[classes][extent.area()];
    byte[] expected = new byte[extent.area()];
    for (int i = 1; i < expected.length; i++) {
      float best = 0;
      for (int k = i % classes; k < classes; k++) {
        plane[k][i] = choices[random.nextInt(choices.length)];
        if (plane[k][i] > best) {
          best = plane[k][i];
          expected[i] = (byte) (k + 1);
        }
      }
    }

    assertThat(Winners.of(extent, new float[][][] {plane}, Job.serial())[0]).isEqualTo(expected);
  }
}
