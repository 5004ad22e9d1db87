package org.fuzzyseg.measure;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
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
          part.addSizes(labels[span.plane()], memberships[span.plane()], span);
          for (int channel = 0; channel < image.channels(); channel++) {
            scratch.reader.read(channel, span, scratch.values);
            part.addChannel(channel, scratch.values, labels[span.plane()], span);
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

  private void addSizes(byte[] labels, float[][] plane, Span span) {
    long[] byLabel = new long[classes() + 1];
    for (int start = span.start(), end; start < span.end(); start = end) {
      end = endOfRun(labels, start, span.end());
      byLabel[Byte.toUnsignedInt(labels[start])] += end - start;
    }
    float[] chunk = new float[Model.ROW];
    float[] columns = new float[Model.ROW];
    for (int k = 0; k < classes(); k++) {
      pixels[k] = byLabel[k + 1];
      for (int start = span.start(); start < span.end(); start += chunk.length) {
        int length = Math.min(chunk.length, span.end() - start);
        System.arraycopy(plane[k], start, chunk, 0, length);
        Rows.add(columns, chunk, length);
      }
      memberships[k] = Rows.drain(columns, chunk);
    }
  }

  private static int endOfRun(byte[] labels, int start, int limit) {
    int differs = Arrays.mismatch(labels, start, limit - 1, labels, start + 1, limit);
    return differs < 0 ? limit : start + differs + 1;
  }

  /** Sums differences from each class's first value, so that a large offset costs no precision. */
  private void addChannel(int channel, float[] values, byte[] labels, Span span) {
    int[] count = new int[classes() + 1];
    double[] base = new double[count.length];
    double[] sum = new double[count.length];
    double[] sumOfSquares = new double[count.length];
    // Along a run of one label the sums stay in registers, which is three times as fast.
    for (int i = 0; i < span.length(); ) {
      byte run = labels[span.start() + i];
      int label = Byte.toUnsignedInt(run);
      if (count[label] == 0) {
        base[label] = values[i];
      }
      double first = base[label];
      double differences = 0;
      double squared = 0;
      int start = i;
      for (;
          i < span.length() && labels[span.start() + i] == run && Float.isFinite(values[i]);
          i++) {
        double difference = values[i] - first;
        differences += difference;
        squared += difference * difference;
      }
      count[label] += i - start;
      sum[label] += differences;
      sumOfSquares[label] += squared;
      i += i == start ? 1 : 0;
    }
    for (int label = 1; label < count.length; label++) {
      double shift = sum[label] / Math.max(1, count[label]);
      counts[label - 1][channel] = count[label];
      means[label - 1][channel] = count[label] == 0 ? 0 : base[label] + shift;
      squares[label - 1][channel] = Math.max(0, sumOfSquares[label] - sum[label] * shift);
    }
  }
}
