package org.fuzzyseg.feature;

import java.util.List;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;
import org.fuzzyseg.spatial.Span;

/** Weighted samples that stand for all valid pixels, of which there must be at least one. */
public final class Summary {
  private static final int DENOISED = 1 << 12;

  private Summary() {}

  /** The distinct values with their counts if there are few enough, else a seeded sample. */
  public static Samples of(List<FeatureStack> stacks, int limit, int seed, Job job) {
    long total = stacks.stream().mapToLong(FeatureStack::countValid).sum();
    int size = (int) Math.min(limit, total);
    ValueCounts all = new ValueCounts(stacks.get(0).features(), size);
    if (stacks.stream().allMatch(stack -> countAll(stack, all, job))) {
      return all.toSamples(1);
    }
    ValueCounts some = new ValueCounts(stacks.get(0).features(), size);
    for (PixelSample.Pixel pixel : PixelSample.of(stacks, size, seed)) {
      some.add(stacks.get(pixel.stack()).values()[pixel.plane()], pixel.index());
    }
    return some.toSamples((double) total / size);
  }

  /** The local medians at a fixed sample of pixels: the classes without the impulse noise. */
  public static Samples denoised(List<FeatureStack> stacks) {
    List<PixelSample.Pixel> pixels = PixelSample.of(stacks, DENOISED, 0);
    float[][] medians = new float[stacks.get(0).features()][1];
    ValueCounts counts = new ValueCounts(medians.length, pixels.size());
    for (PixelSample.Pixel pixel : pixels) {
      Window window = new Window(stacks.get(pixel.stack()));
      for (int f = 0; f < medians.length; f++) {
        medians[f][0] = window.at(f, Window.Statistic.MEDIAN, pixel.plane(), pixel.index());
      }
      counts.add(medians, 0);
    }
    return counts.toSamples(1);
  }

  private static boolean countAll(FeatureStack stack, ValueCounts counts, Job job) {
    for (Span span : Span.covering(stack.extent())) {
      job.checkCancelled();
      float[][] plane = stack.values()[span.plane()];
      byte[] flags = stack.valid()[span.plane()];
      for (int i = span.start(); i < span.end(); i++) {
        if ((flags == null || flags[i] != 0) && !counts.add(plane, i)) {
          return false;
        }
      }
    }
    return true;
  }
}
