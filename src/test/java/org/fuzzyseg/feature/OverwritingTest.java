package org.fuzzyseg.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverwritingTest {
  @ParameterizedTest
  @CsvSource({
    "2500, 40, 1, 1, 3",
    "700, 130, 1, 2, 5",
    "90, 70, 9, 2, 2",
    "300, 20, 4, 1, 7",
    "3, 2, 2, 1, 4"
  })
  void givesWhatFreshPlanesWould(int width, int height, int depth, int frames, int reach) {
    Extent extent = new Extent(width, height, depth, frames);
    SplittableRandom random = new SplittableRandom(1);
    float[][] planes = new float[extent.planes()][extent.area()];
    for (float[] plane : planes) {
      for (int i = 0; i < plane.length; i++) {
        plane[i] = random.nextInt(100);
      }
    }
    try (Job job = new Job(3, Progress.NONE)) {
      for (int axis : new int[] {Shifts.X, Shifts.Y, Shifts.Z}) {
        float[][] fresh = Shifts.filter(extent, planes, axis, -1, lopsidedSum(reach), job);
        new Overwriting(extent, planes, axis, reach).filter(-1, lopsidedSum(reach), job);
        assertThat(Arrays.deepEquals(planes, fresh)).as("axis %d", axis).isTrue();
      }
    }
  }

  private static IntFunction<Shifts.RowFilter> lopsidedSum(int reach) {
    return capacity -> {
      float[] shifted = new float[capacity];
      return (shifts, sums, length) -> {
        Arrays.fill(sums, 0);
        for (int offset = -reach; offset <= reach; offset++) {
          shifts.copy(offset, shifted);
          Rows.addScaled(sums, shifted, offset + 0.5f, length);
        }
      };
    };
  }
}
