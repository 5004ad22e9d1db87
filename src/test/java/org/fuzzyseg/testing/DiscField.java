package org.fuzzyseg.testing;

import java.util.Random;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;

/** Noisy images of bright discs in pairs that overlap, five pairs to a row. */
public final class DiscField {
  public static final int WIDTH = 200;
  public static final int HEIGHT = 90;
  public static final int RADIUS = 8;

  private DiscField() {}

  /** One frame, with the first channel alone. */
  public static SourceImage grey(int pairs) {
    return SourceImage.of(Views.hyperSlice(of(pairs).pixels(), 2, 0), "XYZT");
  }

  /** One frame for each number of pairs, up to 15. A second channel holds each pixel's X. */
  public static SourceImage of(int... pairs) {
    Random random = new Random(pairs[0]);
    float[] values = new float[2 * WIDTH * HEIGHT * pairs.length];
    for (int i = 0; i < values.length; i++) {
      int x = i % WIDTH;
      int y = i / WIDTH % HEIGHT;
      int plane = i / (WIDTH * HEIGHT);
      boolean inside =
          y / 30 * 5 + x / 40 < pairs[plane / 2]
              && Math.hypot(Math.abs(x % 40 - 20) - 7, y % 30 - 15) <= RADIUS;
      values[i] = plane % 2 == 1 ? x : (float) ((inside ? 150 : 30) + 8 * random.nextGaussian());
    }
    return SourceImage.of(ArrayImgs.floats(values, WIDTH, HEIGHT, 2, pairs.length), "XYCT")
        .withSpacing(Spacing.of(0.5, 0.5, 1, "micron"));
  }
}
