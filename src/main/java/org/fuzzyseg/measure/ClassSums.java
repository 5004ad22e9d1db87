package org.fuzzyseg.measure;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.PixelReader;
import org.fuzzyseg.spatial.Span;

/**
 * Per-class sums over some pixels. Those of separate blocks add up to those of the whole image.
 *
 * @param memberships the sum of each class's memberships
 * @param counts by class and channel, the pixels whose value is finite
 * @param squares by class and channel, the sum of squared differences from the mean
 */
public record ClassSums(
    long[] pixels, double[] memberships, long[][] counts, double[][] means, double[][] squares)
    implements Serializable {

  public static ClassSums empty(int classes, int channels) {
    return new ClassSums(
        new long[classes],
        new double[classes],
        new long[classes][channels],
        new double[classes][channels],
        new double[classes][channels]);
  }

  /** Measures an image in its own units, under labels counted from 1 and memberships by plane. */
  public static ClassSums of(SourceImage image, byte[][] labels, float[][][] memberships, Job job) {
    List<Span> spans = Span.covering(image.extent());
    int classes = memberships[0].length;
    List<ClassSums> parts = new ArrayList<>(Collections.nCopies(spans.size(), null));
    record Scratch(PixelReader reader, float[] values) {}
    job.forEach(
        spans.size(),
        () -> new Scratch(new PixelReader(image), new float[spans.get(0).length()]),
        (scratch, index) -> {
          Span span = spans.get(index);
          ClassSums part = empty(classes, image.channels());
          part.addMemberships(memberships[span.plane()], span);
          for (int channel = 0; channel < image.channels(); channel++) {
            scratch.reader.read(channel, span, scratch.values);
            part.take(channel, ChannelSums.of(scratch.values, labels[span.plane()], span, classes));
          }
          parts.set(index, part);
        });
    return parts.stream().reduce(ClassSums::plus).orElseThrow();
  }

  public int classes() {
    return pixels.length;
  }

  public int channels() {
    return means[0].length;
  }

  /** The mean of a channel in a class, both counted from 0; NaN for an empty class. */
  public double mean(int k, int channel) {
    return counts[k][channel] > 0 ? means[k][channel] : Double.NaN;
  }

  /** The sample standard deviation, as ImageJ measures it. */
  public double deviation(int k, int channel) {
    return counts[k][channel] > 0
        ? Math.sqrt(squares[k][channel] / Math.max(1, counts[k][channel] - 1))
        : Double.NaN;
  }

  public ClassSums plus(ClassSums other) {
    ClassSums sum = empty(classes(), channels());
    for (int k = 0; k < classes(); k++) {
      sum.pixels[k] = pixels[k] + other.pixels[k];
      sum.memberships[k] = memberships[k] + other.memberships[k];
      for (int c = 0; c < channels(); c++) {
        sum.counts[k][c] = counts[k][c] + other.counts[k][c];
        double share = (double) other.counts[k][c] / Math.max(1, sum.counts[k][c]);
        double gap = other.means[k][c] - means[k][c];
        sum.means[k][c] = means[k][c] + share * gap;
        sum.squares[k][c] = squares[k][c] + other.squares[k][c] + gap * gap * share * counts[k][c];
      }
    }
    return sum;
  }

  /** The same sums, with class k taken from {@code order[k]}. */
  public ClassSums reordered(int[] order) {
    ClassSums sorted = empty(classes(), channels());
    for (int k = 0; k < order.length; k++) {
      sorted.pixels[k] = pixels[order[k]];
      sorted.memberships[k] = memberships[order[k]];
      sorted.counts[k] = counts[order[k]];
      sorted.means[k] = means[order[k]];
      sorted.squares[k] = squares[order[k]];
    }
    return sorted;
  }

  private void addMemberships(float[][] plane, Span span) {
    float[] chunk = new float[Model.ROW];
    float[] columns = new float[Model.ROW];
    for (int k = 0; k < classes(); k++) {
      for (int start = span.start(); start < span.end(); start += chunk.length) {
        int length = Math.min(chunk.length, span.end() - start);
        System.arraycopy(plane[k], start, chunk, 0, length);
        Rows.add(columns, chunk, length);
      }
      memberships[k] = Rows.drain(columns, chunk);
    }
  }

  private void take(int channel, ChannelSums sums) {
    for (int k = 0; k < classes(); k++) {
      pixels[k] = sums.pixels(k + 1);
      counts[k][channel] = sums.finite(k + 1);
      means[k][channel] = sums.mean(k + 1);
      squares[k][channel] = sums.squares(k + 1);
    }
  }
}
