package org.fuzzyseg.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.feature.Derivatives;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Scale;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * The kinds of feature that Labkit offers by default, for some pixels of a plane: blurs, their
 * differences, gradients, Laplacians and Hessian eigenvalues at sigma 1 to 8. Colours are in Lab.
 */
final class ForestFeatures {
  private static final int[] SIGMAS = {1, 2, 4, 8};

  private final int[] pixels;
  private final List<float[]> columns = new ArrayList<>();

  private ForestFeatures(int[] pixels) {
    this.pixels = pixels;
  }

  /** The features of each of the pixels, by its index. */
  static Map<Integer, double[]> of(SourceImage image, IntStream wanted, Job job) {
    FeatureStack stack =
        Channels.read(image, IntStream.range(0, image.channels()).boxed().toList(), job);
    if (image.isRgb()) {
      stack = Feature.derive(stack, FeatureStep.OPTION.parse("lab"), 255, job);
    }
    ForestFeatures features = new ForestFeatures(wanted.distinct().toArray());
    for (int channel = 0; channel < stack.features(); channel++) {
      features.addChannel(stack, channel, job);
    }
    Map<Integer, double[]> rows = new HashMap<>();
    IntStream.range(0, features.pixels.length)
        .forEach(
            i ->
                rows.put(
                    features.pixels[i],
                    features.columns.stream().mapToDouble(column -> column[i]).toArray()));
    return rows;
  }

  private void addChannel(FeatureStack stack, int channel, Job job) {
    add(stack.values()[0][channel]);
    List<float[]> finer = new ArrayList<>();
    for (int sigma : SIGMAS) {
      Derivatives level = new Scale(stack, sigma, job).derivatives(channel);
      Derivatives.Curvatures curvatures = level.curvatures();
      float[] blur = add(level.value()[0]);
      add(level.gradient()[0]);
      add(level.laplacian()[0]);
      add(curvatures.lowest()[0]);
      add(curvatures.highest()[0]);
      for (float[] other : finer) {
        float[] difference = new float[blur.length];
        IntStream.range(0, blur.length).forEach(i -> difference[i] = other[i] - blur[i]);
        columns.add(difference);
      }
      finer.add(blur);
    }
  }

  private float[] add(float[] plane) {
    float[] column = new float[pixels.length];
    IntStream.range(0, pixels.length).forEach(i -> column[i] = plane[pixels[i]]);
    columns.add(column);
    return column;
  }
}
