package org.fuzzyseg.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.LongStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PixelReaderTest {
  @ParameterizedTest
  @ValueSource(strings = {"XY", "YX", "XYZ", "XYC", "XYT", "XYCZ", "XYZT", "XYZCT"})
  void anImageOfAnyAxesIsCopiedInBlocksAndRightly(String axes) {
    long[] sizes = LongStream.range(0, axes.length()).map(axis -> 7 - axis).toArray();
    Img<UnsignedShortType> pixels = ArrayImgs.unsignedShorts(sizes);
    Random random = new Random(1);
    pixels.forEach(pixel -> pixel.set(random.nextInt(1 << 16)));
    SourceImage image = SourceImage.of(pixels, axes);
    Extent extent = image.extent();

    PixelReader reader = new PixelReader(image);
    float[] last = new float[extent.area()];
    reader.read(image.channels() - 1, new Span(extent.planes() - 1, 0, last.length), last);

    assertThat(reader.copiesBlocks()).isTrue();
    for (int i = 0; i < last.length; i++) {
      int[] at = {
        i % extent.width(),
        i / extent.width(),
        image.channels() - 1,
        extent.depth() - 1,
        extent.frames() - 1
      };
      assertThat(last[i]).isEqualTo(image.pixels().getAt(at).getRealFloat());
    }
  }

  @Test
  void theSignedNumbersOfACtScanAreCopiedInBlocksToo() {
    short[] units = {Short.MIN_VALUE, -1024, -1, 0, 3071, Short.MAX_VALUE};
    PixelReader reader = new PixelReader(SourceImage.of(ArrayImgs.shorts(units, 3, 2)));
    float[] read = new float[units.length];

    reader.read(0, new Span(0, 0, read.length), read);

    assertThat(reader.copiesBlocks()).isTrue();
    assertThat(read).containsExactly(-32768, -1024, -1, 0, 3071, 32767);
  }
}
