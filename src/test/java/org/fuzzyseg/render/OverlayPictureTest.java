package org.fuzzyseg.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.SourceImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlayPictureTest {
  private static final byte[] LABELS = {
    1, 1, 1, 1, 0,
    1, 2, 2, 2, 1,
    1, 2, 2, 2, 1,
    1, 2, 2, 2, 1,
  };

  static BufferedImage decode(Picture picture) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    picture.writePng(png);
    return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
  }

  @Test
  void outlinesLieOnTheHigherSideOfEachBorder() {
    assertThat(Outlines.of(LABELS, 5))
        .containsExactly(0, 0, 0, 1, 0, 0, 2, 2, 2, 1, 0, 2, 0, 2, 0, 0, 2, 0, 2, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 6, 7, 255})
  void showsOutlinesInFullAndTheRestTinted(int classes) throws IOException {
    float[] values = new float[LABELS.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = LABELS[i] == 0 ? Float.NaN : LABELS[i] * 1e-9f;
    }
    SourceImage image = SourceImage.of(ArrayImgs.floats(values, 5, 4));
    BufferedImage shown =
        decode(OverlayPicture.of(image, classes, ClassColours.PLAIN, (z, t) -> LABELS));

    assertThat(shown.getRGB(1, 1)).isEqualTo(0xFFE69F00);
    assertThat(shown.getRGB(2, 2)).as("70% white, 30% orange").isEqualTo(0xFFF7E2B3);
    assertThat(shown.getRGB(0, 0)).as("70% black, 30% blue").isEqualTo(0xFF002134);
    assertThat(shown.getRGB(4, 0)).isEqualTo(0xFF000000);
  }

  @Test
  void imageIoReadsBackEveryPixelOfAPictureOfManyChunks() throws IOException {
    int[] noise = new Random(1).ints(301 * 200).map(v -> v | 0xFF000000).toArray();
    BufferedImage read = decode(Picture.ofRgb(301, 200, noise));
    assertThat(read.getRGB(0, 0, 301, 200, null, 0, 301)).isEqualTo(noise);
  }

  @Test
  void everyLabelHasItsOwnColour() {
    assertThat(Palette.table()).doesNotHaveDuplicates();
  }
}
