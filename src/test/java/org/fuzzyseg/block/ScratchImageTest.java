package org.fuzzyseg.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.type.numeric.real.FloatType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.testing.Disk;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchImageTest {
  @TempDir Path folder;

  @RepeatedTest(10)
  void givesBackWhatWasWrittenInAnyRectangles(RepetitionInfo repetition) {
    Random random = new Random(repetition.getCurrentRepetition());
    Extent extent = new Extent(1 + random.nextInt(200), 1 + random.nextInt(200), 2, 2);
    Grid pieces =
        new Grid(extent, new Extent(1 + random.nextInt(150), 1 + random.nextInt(150), 1, 1));
    try (ScratchImage<FloatType, float[]> image =
        new ScratchImage<>(ScratchType.FLOATS, extent, 2, folder)) {
      for (long index = 2 * pieces.count() - 1; index >= 0; index--) {
        Interval box = pieces.box(index / 2);
        int layer = (int) index % 2;
        image.write(
            layer,
            Boxes.corner(box),
            Boxes.size(box).width(),
            Boxes.size(box).height(),
            positions(extent, box, layer));
      }
      float[] values = Disk.values(image.pixels());
      assertThat(IntStream.range(0, values.length).allMatch(i -> values[i] == i)).isTrue();
      assertThat(Layers.floats(image.pixels(), 1, Layers.plane(image.pixels(), 0, 1)))
          .isEqualTo(Arrays.copyOfRange(values, 6 * extent.area(), 7 * extent.area()));
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anImageThatNoDiskCouldHoldIsRefusedAtOnce() {
    assertThatThrownBy(
            () ->
                new ScratchImage<>(
                    ScratchType.FLOATS, new Extent(1 << 20, 1 << 20, 1 << 16, 1), 1, folder))
        .isInstanceOf(FuzzySegException.class)
        .hasMessageContaining("GB on the disk of " + folder);
  }

  private static float[] positions(Extent extent, Interval box, int layer) {
    Place at = Boxes.corner(box);
    int start = (layer * extent.planes() + extent.plane(at.slice(), at.frame())) * extent.area();
    float[] values = new float[Boxes.size(box).area()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          start
              + (at.y() + i / Boxes.size(box).width()) * extent.width()
              + at.x()
              + i % Boxes.size(box).width();
    }
    return values;
  }
}
