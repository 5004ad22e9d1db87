package org.fuzzyseg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.testing.ChildJvm;
import org.junit.jupiter.api.Test;

/**
 * Smooths many classes in a JVM of its own, whose heap scratch rows for each pair would overflow.
 */
class ManyClassesTest {
  private static final int CLASSES = 150;

  public static void main(String[] arguments) {
    float[] ramp = new float[2048 * 4];
    for (int i = 0; i < ramp.length; i++) {
      ramp[i] = i % 2048;
    }
    Settings settings =
        Settings.defaults()
            .withMethod("k-means")
            .withClasses(CLASSES)
            .with("smoothness", 1)
            .with("threads", 1);
    Segmentation result =
        new Segmenter(settings).segment(SourceImage.of(ArrayImgs.floats(ramp, 2048, 4)));
    System.out.println("Brightest: " + Byte.toUnsignedInt(result.labelPlane(0, 0)[2047]));
  }

  @Test
  void scratchSpaceIsLinearInTheClasses() throws IOException, InterruptedException {
    try (ChildJvm run =
        ChildJvm.start(List.of("-Xmx128m", "-XX:+ExitOnOutOfMemoryError"), ManyClassesTest.class)) {
      assertThat(run.finish(0)).contains("Brightest: " + CLASSES);
    }
  }
}
