package org.fuzzyseg.object;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.object.split.Foreground;
import org.fuzzyseg.object.split.Labelled;

/**
 * The objects that one pane found, numbered from 1, in a form far smaller than its pixels. Each is
 * a piece of an object until the panes are joined.
 */
final class PanePieces {
  /** A claim is a run beyond the core: its label, start, end, Y and Z. */
  private static final int CLAIM_FIELDS = 5;

  private final Pane pane;
  private final int[][] rows;
  private final int[] claims;
  private final List<Piece> pieces;

  /**
   * Keeps the core's pixels, and as claims those in a band round it.
   *
   * @param band its width along each axis
   */
  PanePieces(Pane pane, Labelled found, Foreground foreground, long[] band, Extent image) {
    this.pane = pane;
    Interval core = pane.core();
    Interval claimed = Intervals.intersect(Intervals.expand(core, band), pane.view());
    int[] labels = found.labels();
    pieces = Stream.generate(Piece::new).limit(renumber(found)).toList();
    rows = new int[(int) (core.dimension(1) * core.dimension(2))][];
    IntStream.Builder beyond = IntStream.builder();
    int row = 0;
    for (int z = (int) claimed.min(2); z <= claimed.max(2); z++) {
      for (int y = (int) claimed.min(1); y <= claimed.max(1); y++) {
        if (y >= core.min(1) && y <= core.max(1) && z >= core.min(2) && z <= core.max(2)) {
          rows[row] = runs(labels, core.min(0), core.max(0), y, z);
          describe(rows[row++], foreground, y, z, image);
          claim(runs(labels, claimed.min(0), core.min(0) - 1, y, z), y, z, beyond);
          claim(runs(labels, core.max(0) + 1, claimed.max(0), y, z), y, z, beyond);
        } else {
          claim(runs(labels, claimed.min(0), claimed.max(0), y, z), y, z, beyond);
        }
      }
    }
    claims = beyond.build().toArray();
  }

  /** The pieces from number 1 on; those that lie beyond the core have no pixels. */
  List<Piece> pieces() {
    return pieces;
  }

  /** Hands over the core's runs, with every label raised. */
  void moveTo(RunRows image, int raise) {
    Interval core = pane.core();
    int height = (int) core.dimension(1);
    for (int row = 0; row < rows.length; row++) {
      int y = (int) core.min(1) + row % height;
      image.append(y, (int) core.min(2) + row / height, pane.frame(), rows[row], raise);
      rows[row] = null;
    }
  }

  void forEachClaim(RunRows.RunVisitor visitor) {
    for (int at = 0; at < claims.length; at += CLAIM_FIELDS) {
      visitor.visit(claims[at], claims[at + 1], claims[at + 2], claims[at + 3], claims[at + 4]);
    }
  }

  int frame() {
    return pane.frame();
  }

  /** Closes the gaps that joined basins left among the labels. */
  private static int renumber(Labelled found) {
    int[] numbers = new int[found.count() + 1];
    int[] labels = found.labels();
    int count = 0;
    for (int pixel = 0; pixel < labels.length; pixel++) {
      if (labels[pixel] != 0 && numbers[labels[pixel]] == 0) {
        numbers[labels[pixel]] = ++count;
      }
      labels[pixel] = numbers[labels[pixel]];
    }
    return count;
  }

  private int[] runs(int[] labels, long first, long last, int y, int z) {
    IntStream.Builder runs = IntStream.builder();
    int origin = pane.indexOf(0, y, z);
    for (int x = (int) first; x <= last; ) {
      int start = x;
      int label = labels[origin + x];
      while (x <= last && labels[origin + x] == label) {
        x++;
      }
      if (label != 0) {
        runs.add(start).add(x).add(label);
      }
    }
    return runs.build().toArray();
  }

  private static void claim(int[] runs, int y, int z, IntStream.Builder claims) {
    for (int at = 0; at < runs.length; at += RunRows.FIELDS) {
      claims.add(runs[at + 2]).add(runs[at]).add(runs[at + 1]).add(y).add(z);
    }
  }

  private void describe(int[] runs, Foreground foreground, int y, int z, Extent image) {
    Extent view = pane.size();
    boolean volume = image.depth() > 1;
    boolean outermost =
        y == 0 || y == image.height() - 1 || (volume && (z == 0 || z == image.depth() - 1));
    int[] strides = Arrays.copyOf(new int[] {1, view.width(), view.area()}, volume ? 3 : 2);
    int origin = pane.indexOf(0, y, z);
    for (int at = 0; at < runs.length; at += RunRows.FIELDS) {
      int start = runs[at];
      int end = runs[at + 1];
      double signal = 0;
      for (int x = start; x < end; x++) {
        signal += foreground.signal()[origin + x];
      }
      boolean onEdge =
          outermost
              || start == 0
              || end == image.width()
              || isBesideNoData(foreground.known(), origin + start, origin + end, strides);
      pieces.get(runs[at + 2] - 1).addRun(start, end, y, z, signal, onEdge);
    }
  }

  private static boolean isBesideNoData(boolean[] known, int start, int end, int[] strides) {
    for (int stride : strides) {
      for (int pixel = start; pixel < end; pixel++) {
        if (!known[pixel - stride] || !known[pixel + stride]) {
          return true;
        }
      }
    }
    return false;
  }
}
