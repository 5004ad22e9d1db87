package org.fuzzyseg.object.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.Spacing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepthMapTest {
  @ParameterizedTest
  @CsvSource({"31,23,1,0.3", "40,17,1,0.01", "11,9,8,0.01", "7,12,9,0.2"})
  void depthsAreThoseOfASearchThroughAllPixels(int width, int height, int depth, double outside) {
    Random random = new Random(width);
    boolean[] mask = new boolean[width * height * depth];
    for (int pixel = 0; pixel < mask.length; pixel++) {
      mask[pixel] = random.nextDouble() > outside;
    }
    float[] expected = new float[mask.length];
    for (int from = 0; from < mask.length; from++) {
      expected[from] = Float.MAX_VALUE;
      for (int to = 0; to < mask.length; to++) {
        int x = from % width - to % width;
        int y = from / width % height - to / width % height;
        int z = from / width / height - to / width / height;
        if (!mask[to]) {
          expected[from] =
              Math.min(expected[from], (float) Math.hypot(Math.hypot(x, 1.5 * y), 3 * z));
        }
      }
    }
    Lattice lattice = new Lattice(new Extent(width, height, depth, 1), Spacing.of(2, 3, 6, "um"));
    assertThat(DepthMap.of(mask, lattice)).containsExactly(expected, within(1e-4f));
  }
}
