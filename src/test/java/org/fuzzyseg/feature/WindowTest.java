package org.fuzzyseg.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowTest {
  @ParameterizedTest
  @CsvSource({"9,7,1,0", "1,6,1,0", "30,20,1,0.05", "8,7,5,0", "12,9,4,0.02", "2500,4,1,0.001"})
  void statisticsAreThoseOfTheValidPixelsAround(int width, int height, int depth, double masked) {
    Random random = new Random(width);
    float[][][] values = new float[depth][1][width * height];
    byte[][] valid = new byte[depth][width * height];
    for (int z = 0; z < depth; z++) {
      for (int i = 0; i < width * height; i++) {
        valid[z][i] = (byte) (random.nextDouble() < masked ? 0 : 1);
        values[z][0][i] = valid[z][i] * random.nextInt(100);
      }
    }
    FeatureStack stack =
        new FeatureStack(
            new Extent(width, height, depth, 1),
            Spacing.PIXELS,
            values,
            masked > 0 ? valid : new byte[depth][]);
    Map<Window.Statistic, float[][]> filtered =
        Arrays.stream(Window.Statistic.values())
            .collect(
                Collectors.toMap(
                    statistic -> statistic,
                    statistic -> new Window(stack).filter(0, statistic, Job.serial())));

    for (int z = 0; z < depth; z++) {
      for (int i = 0; i < width * height; i++) {
        double[] around =
            valid[z][i] == 0 ? new double[1] : sortedAround(stack, i % width, i / width, z);
        int size = around.length;
        assertThat((double) filtered.get(Window.Statistic.MEAN)[z][i])
            .isCloseTo(Arrays.stream(around).sum() / size, within(1e-4));
        assertThat((double) filtered.get(Window.Statistic.MEDIAN)[z][i])
            .isBetween(around[(size - 1) / 2], around[size / 2]);
        assertThat((double) filtered.get(Window.Statistic.MINIMUM)[z][i]).isEqualTo(around[0]);
        assertThat((double) filtered.get(Window.Statistic.MAXIMUM)[z][i])
            .isEqualTo(around[size - 1]);
      }
    }
  }

  private static double[] sortedAround(FeatureStack stack, int x, int y, int z) {
    Extent extent = stack.extent();
    return IntStream.range(0, 27)
        .mapToObj(
            code ->
                new PixelPair.Place(x + code % 3 - 1, y + code / 3 % 3 - 1, z + code / 9 - 1, 0))
        .filter(
            place ->
                extent.contains(place)
                    && stack.isValid(place.slice(), place.y() * extent.width() + place.x()))
        .mapToDouble(
            place -> stack.values()[place.slice()][0][place.y() * extent.width() + place.x()])
        .sorted()
        .toArray();
  }
}
