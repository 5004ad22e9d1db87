package org.fuzzyseg.shell;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.imglib2.img.array.ArrayImgs;
import org.fuzzyseg.image.SourceImage;

/** Masks of known curves. */
public final class Drawings {
  public static final int SIDE = 200;

  /** The arrangement of the book's example 14.8, ten times the size and with one ellipse tilted. */
  public static final List<Ellipse> OVERLAPPING =
      List.of(
          new Ellipse(80, 100, 40, 20, 0),
          new Ellipse(130, 100, 20, 10, 0),
          new Ellipse(90, 110, 28, 20, 1));

  private Drawings() {}

  /** Two points per pixel of outline, each moved by Gaussian noise, and a share of stray pixels. */
  public static byte[] edges(
      List<Ellipse> ellipses, int side, double noise, double clutter, long seed) {
    Random random = new Random(seed);
    byte[] pixels = new byte[side * side];
    for (Ellipse ellipse : ellipses) {
      for (Point p : ellipse.outline((int) (2 * ellipse.perimeter()))) {
        int x = (int) Math.floor(p.x() + noise * random.nextGaussian());
        int y = (int) Math.floor(p.y() + noise * random.nextGaussian());
        if (x >= 0 && y >= 0 && x < side && y < side) {
          pixels[y * side + x] = -1;
        }
      }
    }
    random.ints((long) (clutter * pixels.length), 0, pixels.length).forEach(i -> pixels[i] = -1);
    return pixels;
  }

  public static byte[] filled(List<Ellipse> ellipses, int side) {
    List<Conic> conics = ellipses.stream().map(Ellipse::conic).toList();
    return where(side, p -> conics.stream().anyMatch(conic -> conic.valueAt(p) < 0));
  }

  static byte[] where(int side, Predicate<Point> marked) {
    byte[] pixels = new byte[side * side];
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        pixels[y * side + x] = (byte) (marked.test(new Point(x + 0.5, y + 0.5)) ? -1 : 0);
      }
    }
    return pixels;
  }

  public static SourceImage image(byte[] pixels) {
    int side = (int) Math.sqrt(pixels.length);
    return SourceImage.of(ArrayImgs.unsignedBytes(pixels, side, side));
  }

  /** The furthest that any true outline strays from its best match, or that match from it. */
  public static double worstError(List<Ellipse> truth, List<Shell> shells) {
    List<Ellipse> fitted =
        shells.stream().flatMap(shell -> shell.curve().ellipse().stream()).toList();
    return truth.stream()
        .mapToDouble(
            real ->
                fitted.stream()
                    .filter(
                        fit -> Math.hypot(fit.x() - real.x(), fit.y() - real.y()) < real.major())
                    .mapToDouble(fit -> Math.max(furthest(real, fit), furthest(fit, real)))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY))
        .max()
        .orElseThrow();
  }

  private static double furthest(Ellipse from, Ellipse to) {
    return Math.sqrt(
        from.outline(90).stream().mapToDouble(to.conic()::squaredDistanceTo).max().orElseThrow());
  }
}
