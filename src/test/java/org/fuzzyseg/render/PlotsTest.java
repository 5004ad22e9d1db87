package org.fuzzyseg.render;

import static org.assertj.core.api.Assertions.assertThat;

import ij.gui.Plot;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;
import org.junit.jupiter.api.Test;

class PlotsTest {
  private static final SourceImage IMAGE =
      SourceImage.of(ArrayImgs.floats(new float[] {10, 10, 12, 20, 21, 22, 90, 999}, 8, 1));
  private static final LabelPlanes LABELS = (z, t) -> new byte[] {1, 1, 1, 2, 2, 2, 4, 0};

  @Test
  void boundariesLieBetweenTheClassesThatArePresent() {
    ClassHistogram histogram = ClassHistogram.of(IMAGE, 4, LABELS, Job.serial());
    assertThat(histogram.boundaries()).containsExactly(16.0, 56.0);
    assertThat(histogram.counts()[0]).startsWith(2, 0, 1, 0).hasSize(81);
  }

  @Test
  void plotsAreDrawnInTheClassColours() throws IOException {
    List<Plot> plots =
        List.of(
            Plots.histogram("h", IMAGE, List.of("a", "b", "c", "d"), LABELS, Job.serial()),
            Plots.convergence("c", List.of(0.5, 0.01, 1e-5, 0.0)),
            Plots.classCounts("k", new int[] {2, 3, 4}, Map.of("a", new double[] {3, 1, 2}), 3));
    int blue = 0xFF000000 | Palette.blend(Palette.rgb(1), 0, 0.15f);
    for (Plot plot : plots) {
      Picture picture = Plots.picture(plot);
      int width = picture.width();
      assertThat(
              OverlayPictureTest.decode(picture)
                  .getRGB(0, 0, width, picture.height(), null, 0, width))
          .contains(blue);
    }
  }
}
