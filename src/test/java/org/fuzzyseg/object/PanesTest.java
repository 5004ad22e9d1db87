package org.fuzzyseg.object;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fuzzyseg.object.Sketch.PLAIN;
import static org.fuzzyseg.object.Sketch.column;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import net.imglib2.view.Views;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.option.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An image that is read in many panes has the objects of one that is read whole. */
class PanesTest {
  @ParameterizedTest
  @CsvSource({"90,70,1,0.4", "61,83,1,0.55", "1,300,1,0.8", "24,20,17,0.1", "30,9,11,0.2"})
  void plainObjectsAreThoseOfAFloodFill(int width, int height, int depth, double density) {
    Random random = new Random(width);
    Sketch speckle =
        new Sketch(width, height, depth).draw(100, (x, y, z) -> random.nextDouble() < density);
    int[] expected = floodFill(speckle);
    assertThat(Sketch.numbers(speckle.objects(PLAIN))).isEqualTo(expected);
    FoundObjects inPanes = speckle.objectsInPanesOf(200, PLAIN);
    assertThat(Sketch.numbers(inPanes)).isEqualTo(expected);
    assertThat(
            Views.flatIterable(inPanes.image().pixels()).stream()
                .mapToInt(number -> number.get())
                .toArray())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"300,260,1,10000", "70,60,50,110000"})
  void splitObjectsAndTheirTableAreTheSame(int width, int height, int depth, int panePixels) {
    Random random = new Random(depth);
    Sketch pairs = new Sketch(width, height, depth);
    for (int y = 12; y < height; y += 27) {
      for (int x = 10; x < width; x += 33) {
        double z = random.nextInt(depth);
        pairs.ball(100, x, y, z, 7).ball(100, x + 11, y + random.nextInt(6), z, 7);
      }
    }
    FoundObjects whole = pairs.noise(3, 0).objects(Options.NONE);
    FoundObjects inPanes = pairs.objectsInPanesOf(panePixels, Options.NONE);
    assertThat(whole.image().count()).isGreaterThan(pairs.count(PLAIN) * 3 / 2);
    assertThat(Sketch.numbers(inPanes)).isEqualTo(Sketch.numbers(whole));
    whole
        .table()
        .columns()
        .forEach(
            (name, values) ->
                assertThat(column(inPanes, name)).as(name).containsExactly(values, within(1e-6)));
  }

  @Test
  void aFibreThatWindsThroughManyPanesIsOneObject() {
    Sketch spiral =
        new Sketch(240, 240, 1)
            .draw(
                100,
                (x, y, z) -> {
                  double radius = Math.hypot(x - 120, y - 120);
                  double turns = Math.atan2(y - 120, x - 120) / (2 * Math.PI);
                  double arm = Math.rint(radius / 24 - turns) + turns;
                  return arm > 0.8 && arm < 4.4 && Math.abs(radius - 24 * arm) < 5;
                });
    assertThat(spiral.objectsInPanesOf(5000, Options.NONE).image().count()).isEqualTo(1);
  }

  @Test
  void thereMayBeMoreObjectsThanSixteenBitsCanNumber() {
    Sketch dots = new Sketch(800, 780, 1).draw(100, (x, y, z) -> x % 3 < 2 && y % 3 < 2);
    FoundObjects found = dots.objectsInPanesOf(200_000, Options.NONE);
    assertThat(found.image().count()).isEqualTo(267 * 260);
    assertThat(Sketch.numbers(found)[778 * 800 + 799]).isEqualTo(267 * 260);
    assertThat(column(found, "pixels")).containsOnly(4);
  }

  private static int[] floodFill(Sketch sketch) {
    int[] numbers = new int[sketch.values.length];
    int count = 0;
    for (int seed = 0; seed < numbers.length; seed++) {
      if (sketch.values[seed] > 0 && numbers[seed] == 0) {
        numbers[seed] = ++count;
        for (Deque<Integer> open = new ArrayDeque<>(List.of(seed)); !open.isEmpty(); ) {
          int pixel = open.pop();
          for (int cell = 0; cell < 27; cell++) {
            int next = neighbour(sketch.extent, pixel, cell);
            if (next >= 0 && sketch.values[next] > 0 && numbers[next] == 0) {
              numbers[next] = count;
              open.push(next);
            }
          }
        }
      }
    }
    return numbers;
  }

  private static int neighbour(Extent size, int pixel, int cell) {
    int x = pixel % size.width() + cell % 3 - 1;
    int y = pixel / size.width() % size.height() + cell / 3 % 3 - 1;
    int z = pixel / size.area() + cell / 9 - 1;
    boolean inside =
        Math.min(x, Math.min(y, z)) >= 0
            && x < size.width()
            && y < size.height()
            && z < size.depth();
    return inside ? z * size.area() + y * size.width() + x : -1;
  }
}
