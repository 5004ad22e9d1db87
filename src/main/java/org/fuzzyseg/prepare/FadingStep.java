package org.fuzzyseg.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Pointwise;
import org.fuzzyseg.feature.Switch;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.PixelSample;

/** Takes out a steady loss of contrast over time, and then over depth. */
public enum FadingStep implements StepKind {
  KIND;

  public static final Option<Switch> OPTION =
      new Option<>(
          "fading",
          "Correct fading",
          Switch.DOMAIN,
          "off",
          "Take out bleaching over time or dimming with depth; measurements keep the image's values.");

  /** A longer series is measured in so many runs of planes. */
  private static final int RUNS = 32;

  private static final int PIXELS = 1 << 15;

  /** An axis along which an image may fade. */
  private enum Axis {
    TIME,
    DEPTH;

    int length(Extent whole) {
      return this == TIME ? whole.frames() : whole.depth();
    }

    int position(SourceImage.Origin origin, Extent crop, int plane) {
      return this == TIME
          ? origin.corner().frame() + plane / crop.depth()
          : origin.corner().slice() + plane % crop.depth();
    }

    String key(int feature) {
      return (this == TIME ? "fadingInTime" : "fadingWithDepth") + (feature + 1);
    }
  }

  /** The correction of one feature along one axis. */
  private record Curve(Axis axis, int feature, Fading fading) {
    /** Beyond the series that was measured, the last correction goes on. */
    int index(SourceImage.Origin origin, Extent crop, int plane) {
      return Math.min(fading.gains().length - 1, axis.position(origin, crop, plane));
    }
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION);
  }

  /** Whether the sample, as it comes to this step, fades. */
  public static boolean isEvident(PreparedSample sample) {
    return !curves(sample).isEmpty();
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    Parameters found = Parameters.NONE;
    for (Curve curve : setup.get(OPTION) == Switch.OFF ? List.<Curve>of() : curves(sample)) {
      double[][] rows = {curve.fading.gains(), curve.fading.offsets()};
      found = found.with(curve.axis.key(curve.feature), rows);
    }
    return found;
  }

  private static List<Curve> curves(PreparedSample sample) {
    if (sample.origins().stream().allMatch(origin -> origin.whole().planes() == 1)) {
      return List.of();
    }
    List<PixelSample.Pixel> pixels = PixelSample.of(sample.stacks(), PIXELS, 0);
    return IntStream.range(0, sample.survey().features())
        .mapToObj(f -> curves(sample, pixels, f))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    List<Curve> curves = new ArrayList<>();
    for (int f = 0; f < features && setup.get(OPTION) != Switch.OFF; f++) {
      for (Axis axis : Axis.values()) {
        if (setup.measured().has(axis.key(f))) {
          double[][] rows = setup.measured().matrix(axis.key(f), 2, Parameters.ANY);
          if (rows[0].length == 0) {
            throw new FuzzySegException("its fading is not valid");
          }
          curves.add(new Curve(axis, f, new Fading(rows[0], rows[1])));
        }
      }
    }
    return curves.isEmpty() ? Optional.empty() : Optional.of(new Fitted(curves));
  }

  private static List<Curve> curves(
      PreparedSample sample, List<PixelSample.Pixel> pixels, int feature) {
    List<FeatureStack> stacks = sample.stacks();
    List<SourceImage.Origin> origins = sample.origins();
    double[] values =
        pixels.stream()
            .map(pixel -> Survey.window(stacks.get(pixel.stack()), pixel, feature))
            .mapToDouble(window -> Vectors.sum(window) / window.length)
            .toArray();
    List<Curve> curves = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      int length = origins.stream().mapToInt(each -> axis.length(each.whole())).max().orElseThrow();
      int[] positions =
          pixels.stream()
              .mapToInt(
                  pixel ->
                      axis.position(
                          origins.get(pixel.stack()),
                          stacks.get(pixel.stack()).extent(),
                          pixel.plane()))
              .toArray();
      Optional<Fading> found =
          length == 1
              ? Optional.empty()
              : Fading.of(contrasts(positions, values, length), length, axis == Axis.DEPTH);
      if (found.isPresent()) {
        curves.add(new Curve(axis, feature, found.get()));
        for (int i = 0; i < values.length; i++) {
          values[i] =
              values[i] * found.get().gains()[positions[i]] + found.get().offsets()[positions[i]];
        }
      }
    }
    return curves;
  }

  private static Fading.Contrast[] contrasts(int[] positions, double[] values, int length) {
    Map<Long, IntStream.Builder> runs = new TreeMap<>();
    for (int i = 0; i < positions.length; i++) {
      runs.computeIfAbsent((long) positions[i] * RUNS / length, run -> IntStream.builder()).add(i);
    }
    return runs.values().stream()
        .map(run -> run.build().toArray())
        .map(
            run ->
                Fading.Contrast.of(
                    IntStream.of(run).map(i -> positions[i]).average().orElseThrow(),
                    IntStream.of(run).mapToDouble(i -> values[i]).toArray()))
        .flatMap(Optional::stream)
        .toArray(Fading.Contrast[]::new);
  }

  private record Fitted(List<Curve> curves) implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      for (Curve curve : curves) {
        float[][] planes = Pointwise.planes(stack, curve.feature);
        int[] at =
            IntStream.range(0, planes.length)
                .map(plane -> curve.index(origin, stack.extent(), plane))
                .toArray();
        double[] gains = curve.fading.gains();
        double[] offsets = curve.fading.offsets();
        Pointwise.map(
            stack,
            job,
            (plane, i) -> (float) (planes[plane][i] * gains[at[plane]] + offsets[at[plane]]),
            planes);
      }
      return stack;
    }

    @Override
    public Optional<String> caution() {
      return Optional.of(
          "The model takes out the fading of the images that it was fitted on. If these fade differently, fit each on its own.");
    }
  }
}
