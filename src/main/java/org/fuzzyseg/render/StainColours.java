package org.fuzzyseg.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.ClassTable;

/** Gives each class of a colour image the palette's colour that is nearest to its own in hue. */
final class StainColours {
  /** The palette's first colours, which all have a clear hue. */
  private static final int HUED = 7;

  /** Below this share of its brightness, a colour is a grey to the eye. */
  private static final double FAINTEST_CHROMA = 0.08;

  private StainColours() {}

  /** A colour less its grey, in the plane where the angle is the hue. */
  private record Chroma(double x, double y) {
    static Chroma of(double red, double green, double blue) {
      double brightest = Math.max(red, Math.max(green, blue));
      return brightest > 0
          ? new Chroma(
              (red - (green + blue) / 2) / brightest, Math.sqrt(0.75) * (green - blue) / brightest)
          : new Chroma(0, 0);
    }

    static Chroma of(int rgb) {
      return of(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    double length() {
      return Math.hypot(x, y);
    }

    double along(Chroma other) {
      return (x * other.x + y * other.y) / other.length();
    }
  }

  /** The colours of the labels 0 to 255, as 0xRRGGBB. The most vivid class chooses first. */
  static int[] table(ClassTable classes) {
    int[] table = Palette.table();
    if (classes.classes() > HUED) {
      return table;
    }
    double[] red = classes.column("mean_1");
    double[] green = classes.column("mean_2");
    double[] blue = classes.column("mean_3");
    List<Chroma> own =
        IntStream.range(0, red.length).mapToObj(k -> Chroma.of(red[k], green[k], blue[k])).toList();
    List<Integer> free =
        new ArrayList<>(IntStream.rangeClosed(1, HUED).mapToObj(Palette::rgb).toList());
    List<Integer> order =
        IntStream.range(0, own.size())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -own.get(k).length()))
            .toList();
    Chroma vivid = own.get(order.get(0));
    for (int k : order) {
      // A grey beside a stain looks like the stain's opposite, as a faint counterstain does.
      Chroma seen =
          own.get(k).length() < FAINTEST_CHROMA
              ? new Chroma(own.get(k).x - vivid.x, own.get(k).y - vivid.y)
              : own.get(k);
      Integer nearest =
          Collections.max(free, Comparator.comparingDouble(rgb -> seen.along(Chroma.of(rgb))));
      free.remove(nearest);
      table[k + 1] = nearest;
    }
    return table;
  }
}
