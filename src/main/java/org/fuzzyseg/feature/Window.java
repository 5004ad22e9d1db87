package org.fuzzyseg.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Neighbourhood;
import org.fuzzyseg.spatial.Span;

/**
 * Statistics of the 3x3 window around each pixel, or 3x3x3 where slices lie close enough. Pixels
 * that are not valid, or lie outside the image, are left out of a window.
 */
public final class Window {
  /** What to take from a window. */
  public enum Statistic {
    MEAN,
    MEDIAN,
    MINIMUM,
    MAXIMUM
  }

  /** Slices further apart than this many pixels show other structures. */
  private static final double FARTHEST_SLICE = 2;

  private final FeatureStack stack;
  private final int width;
  private final int reach;

  public Window(FeatureStack stack) {
    this.stack = stack;
    width = stack.extent().width();
    reach = stack.extent().depth() > 1 ? sliceReach(stack.spacing()) : 0;
  }

  /** How many slices to either side a window takes in. */
  public static int sliceReach(Spacing spacing) {
    return spacing.z() <= FARTHEST_SLICE * Math.min(spacing.x(), spacing.y()) ? 1 : 0;
  }

  /** The statistic of one feature, as new planes. */
  public float[][] filter(int feature, Statistic statistic, Job job) {
    float[][][] result = stack.allocate(1, job);
    List<Span> spans = Span.covering(stack.extent());
    job.forEach(
        spans.size(),
        () -> new float[9 * (2 * reach + 1)][Math.max(1, Model.ROW / width) * width],
        (rows, index) -> {
          Span span = spans.get(index);
          filter(feature, statistic, span, rows, result[span.plane()][0]);
          stack.clearInvalid(result[span.plane()], span);
        });
    return Arrays.stream(result).map(plane -> plane[0]).toArray(float[][]::new);
  }

  /** The statistic of one feature at one valid pixel. */
  public float at(int feature, Statistic statistic, int plane, int pixel) {
    float[] values = new float[27];
    int[] count = {1};
    values[0] = stack.values()[plane][feature][pixel];
    new Neighbourhood(1, 1, reach, true)
        .visit(
            stack,
            plane,
            pixel,
            (otherPlane, other, weight) ->
                values[count[0]++] = stack.values()[otherPlane][feature][other]);
    int size = count[0];
    Arrays.sort(values, 0, size);
    return switch (statistic) {
      case MEAN ->
          (float) IntStream.range(0, size).mapToDouble(i -> values[i]).average().orElseThrow();
      // Of two middle values the one nearer the pixel's own, so that no new level is made up.
      case MEDIAN ->
          Math.min(
              Math.max(stack.values()[plane][feature][pixel], values[(size - 1) / 2]),
              values[size / 2]);
      case MINIMUM -> values[0];
      case MAXIMUM -> values[size - 1];
    };
  }

  private void filter(int feature, Statistic statistic, Span span, float[][] rows, float[] target) {
    List<PrimitiveBlocks<FloatType>> slices = new ArrayList<>();
    for (int dz = -reach; dz <= reach; dz++) {
      float[] plane =
          stack.values()[isInside(span.plane(), dz) ? span.plane() + dz : span.plane()][feature];
      slices.add(
          PrimitiveBlocks.of(
              Views.extendValue(
                  ArrayImgs.floats(plane, width, stack.extent().height()), Float.NaN)));
    }
    for (int start = span.start(); start < span.end(); start += rows[0].length) {
      int length = Math.min(rows[0].length, span.end() - start);
      for (int i = 0; i < rows.length; i++) {
        slices
            .get(i / 9)
            .copy(
                new long[] {i % 3 - 1, start / width + i / 3 % 3 - 1},
                rows[i],
                new int[] {width, length / width});
      }
      System.arraycopy(reduce(statistic, rows, length), 0, target, start, length);
    }
    mendIncomplete(feature, statistic, span, target);
  }

  /** Redoes one by one the pixels whose window is cut by the image's edge or by the mask. */
  private void mendIncomplete(int feature, Statistic statistic, Span span, float[] target) {
    int plane = span.plane();
    boolean cut = !isInside(plane, -reach) || !isInside(plane, reach);
    boolean masked =
        !cut
            && IntStream.rangeClosed(-reach, reach)
                .anyMatch(dz -> stack.valid()[plane + dz] != null);
    for (int i = span.start(); i < span.end(); i++) {
      if (stack.isValid(plane, i)
          && (cut || Float.isNaN(target[i]) || (masked && touchesMask(plane, i)))) {
        target[i] = at(feature, statistic, plane, i);
      }
    }
  }

  private boolean touchesMask(int plane, int pixel) {
    for (int dz = -reach; dz <= reach; dz++) {
      byte[] flags = stack.valid()[plane + dz];
      for (int i = pixel - width; flags != null && i <= pixel + width; i += width) {
        if ((flags[i - 1] & flags[i] & flags[i + 1]) == 0) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isInside(int plane, int dz) {
    int slice = plane % stack.extent().depth() + dz;
    return slice >= 0 && slice < stack.extent().depth();
  }

  /** Sorts the rows only as far as the statistic needs. A NaN spreads to the result. */
  private static float[] reduce(Statistic statistic, float[][] rows, int length) {
    if (statistic == Statistic.MEAN) {
      Rows.affine(rows[0], rows[0], 1f / rows.length, 0, length);
      for (int i = 1; i < rows.length; i++) {
        Rows.addScaled(rows[0], rows[i], 1f / rows.length, length);
      }
      return rows[0];
    }
    if (statistic != Statistic.MEDIAN) {
      extremesToEnds(rows, 0, rows.length - 1, length);
      return rows[statistic == Statistic.MINIMUM ? 0 : rows.length - 1];
    }
    // Among more than half the values, neither extreme can be the median: drop both, take one in.
    int last = rows.length / 2 + 1;
    for (int first = 0; first < last - 2; first++) {
      extremesToEnds(rows, first, last, length);
      Rows.copy(rows[last], rows[last + 1 + first], length);
    }
    extremesToEnds(rows, last - 2, last, length);
    return rows[last - 1];
  }

  private static void extremesToEnds(float[][] rows, int first, int last, int length) {
    for (int i = first + 1; i <= last; i++) {
      order(rows[first], rows[i], length);
    }
    for (int i = first + 1; i < last; i++) {
      order(rows[i], rows[last], length);
    }
  }

  private static void order(float[] low, float[] high, int length) {
    for (int i = 0; i < length; i++) {
      float a = low[i];
      float b = high[i];
      low[i] = Math.min(a, b);
      high[i] = Math.max(a, b);
    }
  }
}
