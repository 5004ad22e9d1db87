package org.fuzzyseg.feature;

import java.util.List;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Span;

/** The count, mean, deviation and range of one feature over the valid pixels. */
record Moments(long count, double mean, double squares, double min, double max) {
  private static final Moments EMPTY =
      new Moments(0, 0, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  static Moments of(List<FeatureStack> stacks, int feature, Job job) {
    Moments all = EMPTY;
    for (FeatureStack stack : stacks) {
      List<Span> spans = Span.covering(stack.extent());
      all =
          job.map(spans.size(), i -> of(stack, feature, spans.get(i))).stream()
              .reduce(all, Moments::plus);
    }
    return all;
  }

  double deviation() {
    return Math.sqrt(squares / count);
  }

  Moments plus(Moments other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    double share = (double) other.count / (count + other.count);
    double gap = other.mean - mean;
    return new Moments(
        count + other.count,
        mean + share * gap,
        squares + other.squares + gap * gap * share * count,
        Math.min(min, other.min),
        Math.max(max, other.max));
  }

  private static Moments of(FeatureStack stack, int feature, Span span) {
    float[] values = stack.values()[span.plane()][feature];
    byte[] flags = stack.valid()[span.plane()];
    int first = span.start();
    while (first < span.end() && !stack.isValid(span.plane(), first)) {
      first++;
    }
    if (first == span.end()) {
      return EMPTY;
    }
    // Summing differences from one of the values keeps a large offset from swamping the deviation.
    double base = values[first];
    double sum = 0;
    double squares = 0;
    float min = values[first];
    float max = min;
    int count = 0;
    for (int i = first; i < span.end(); i++) {
      if (flags == null || flags[i] != 0) {
        float value = values[i];
        sum += value - base;
        squares += (value - base) * (value - base);
        min = value < min ? value : min;
        max = value > max ? value : max;
        count++;
      }
    }
    return new Moments(
        count, base + sum / count, Math.max(0, squares - sum * sum / count), min, max);
  }
}
