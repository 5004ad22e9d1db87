package org.fuzzyseg.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.test.ImgLib2Assert;
import org.fuzzyseg.Segmenter;
import org.fuzzyseg.Settings;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.internal.Bridge;
import org.fuzzyseg.run.Job;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlabLabellerTest {
  private static final int WIDTH = 21;
  private static final int HEIGHT = 17;

  @TempDir Path folder;

  /** In pure noise under a strong penalty, a margin that is one slice short changes labels. */
  @ParameterizedTest
  @CsvSource({
    "1, 36, 1, seed, 0",
    "1, 49, 2, sensitivity, 0.5",
    "2, 97, 1, merge, 1+3",
    "3, 110, 1, penalty, s2"
  })
  void slabsGiveTheResultOfTheWhole(int sweeps, int depth, int frames, String key, String value) {
    SourceImage image = noiseWithHoles(depth, frames);
    Settings settings =
        Settings.defaults()
            .withMethod("pmfcm")
            .withClasses(3)
            .with("gamma", 0.1)
            .with("sweeps", sweeps)
            .with(key, value);
    Result whole = Bridge.get().unwrap(new Segmenter(settings).segment(image));
    assertThat(SlabLabeller.of(whole.model(), image)).isPresent();

    try (ImageRun run = new ImageRun(image, folder, Job::serial)) {
      Result slabs = run.keepLabels(whole.model());

      ImgLib2Assert.assertImageEquals(whole.labels(), slabs.labels());
      assertThat(slabs.sums().pixels()).isEqualTo(whole.sums().pixels());
      assertThat(slabs.sums().memberships())
          .containsExactly(whole.sums().memberships(), within(1e-6));
      assertThat(slabs.sums().deviation(1, 0))
          .isCloseTo(whole.sums().deviation(1, 0), within(1e-9));
      ImgLib2Assert.assertImageEquals(whole.map(Result.MEMBERSHIPS), slabs.map(Result.MEMBERSHIPS));
    }
  }

  private static SourceImage noiseWithHoles(int depth, int frames) {
    Random random = new Random(depth);
    float[] pixels = new float[WIDTH * HEIGHT * depth * frames];
    for (int i = 0; i < pixels.length; i++) {
      boolean isHole = i / (WIDTH * HEIGHT) % 5 == 0 && random.nextInt(4) == 0;
      pixels[i] = isHole ? Float.NaN : random.nextFloat();
    }
    return SourceImage.of(ArrayImgs.floats(pixels, WIDTH, HEIGHT, depth, frames), "XYZT");
  }
}
