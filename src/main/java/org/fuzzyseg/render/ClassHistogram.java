package org.fuzzyseg.render;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.run.Job;

/**
 * How the values of each class are spread over the first channel, or the luminance of RGB.
 *
 * @param start the lower edge of the first bin
 * @param counts pixels by class, counted from 0, and bin
 */
record ClassHistogram(double start, double binWidth, double[][] counts) {
  private static final int MOST_BINS = 256;

  static ClassHistogram of(SourceImage image, int classes, LabelPlanes labels, Job job) {
    Span span = new Span();
    visit(image, labels, job, span);
    ClassHistogram histogram = span.emptyHistogram(classes);
    visit(image, labels, job, histogram::count);
    return histogram;
  }

  int bins() {
    return counts[0].length;
  }

  double centre(double bin) {
    return start + (bin + 0.5) * binWidth;
  }

  /**
   * For each two successive classes, the value that splits their pixels with the fewest on the
   * wrong side. Where the classes do not meet, it lies in the middle of the gap.
   */
  List<Double> boundaries() {
    List<double[]> present =
        Stream.of(counts).filter(bins -> DoubleStream.of(bins).sum() > 0).toList();
    return IntStream.range(1, present.size())
        .mapToObj(k -> boundary(present.get(k - 1), present.get(k)))
        .toList();
  }

  private double boundary(double[] lower, double[] upper) {
    double lead = 0;
    double best = 0;
    int first = -1;
    int last = -1;
    for (int bin = 0; bin < bins(); bin++) {
      lead += lower[bin] - upper[bin];
      if (lead > best) {
        best = lead;
        first = bin;
      }
      last = lead == best ? bin : last;
    }
    return centre((first + last + 1) / 2.0);
  }

  private void count(int label, float value) {
    counts[label - 1][Math.min(bins() - 1, (int) ((value - start) / binWidth))]++;
  }

  private static void visit(SourceImage image, LabelPlanes labels, Job job, Visitor visitor) {
    Extent extent = image.extent();
    for (int plane = 0; plane < extent.planes(); plane++) {
      job.report("Counting values", (double) plane / extent.planes());
      int slice = plane % extent.depth();
      int frame = plane / extent.depth();
      float[] values = brightness(image, slice, frame);
      byte[] own = labels.plane(slice, frame);
      for (int i = 0; i < values.length; i++) {
        if (own[i] != 0 && Float.isFinite(values[i])) {
          visitor.accept(own[i] & 0xFF, values[i]);
        }
      }
    }
  }

  private static float[] brightness(SourceImage image, int slice, int frame) {
    float[] values = DisplayPlanes.read(image, 0, slice, frame);
    if (image.isRgb()) {
      float[] green = DisplayPlanes.read(image, 1, slice, frame);
      float[] blue = DisplayPlanes.read(image, 2, slice, frame);
      for (int i = 0; i < values.length; i++) {
        values[i] = 0.299f * values[i] + 0.587f * green[i] + 0.114f * blue[i];
      }
    }
    return values;
  }

  private interface Visitor {
    void accept(int label, float value);
  }

  /** The range of the values, and whether all are whole numbers. */
  private static final class Span implements Visitor {
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean whole = true;

    @Override
    public void accept(int label, float value) {
      min = Math.min(min, value);
      max = Math.max(max, value);
      whole &= value == Math.rint(value);
    }

    ClassHistogram emptyHistogram(int classes) {
      if (max <= min) {
        return new ClassHistogram(max < min ? 0 : min - 0.5, 1, new double[classes][1]);
      }
      if (!whole) {
        return new ClassHistogram(min, (max - min) / MOST_BINS, new double[classes][MOST_BINS]);
      }
      // Bins that held different numbers of integers would look like a comb.
      double width = Math.ceil((max - min + 1) / MOST_BINS);
      int bins = (int) Math.ceil((max - min + 1) / width);
      return new ClassHistogram(min - 0.5, width, new double[classes][bins]);
    }
  }
}
