package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.feature.Window;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** For the methods that cluster intervals, gives a pixel the least and greatest value around it. */
enum IntervalStep implements StepKind {
  KIND;

  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    return applies(setup) ? Optional.of(new Fitted()) : Optional.empty();
  }

  @Override
  public int featuresAfter(Setup setup, int features) {
    return applies(setup) ? 2 * features : features;
  }

  @Override
  public int peakPlanes(Setup setup, int features) {
    return applies(setup) ? 3 * features : features;
  }

  /** A table has its bounds in its columns already. */
  private static boolean applies(Setup setup) {
    return setup.layout() == Layout.IMAGE && setup.input() == Method.Input.INTERVAL;
  }

  private record Fitted() implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      float[][][] bounds = new float[stack.extent().planes()][2 * stack.features()][];
      for (int b = 0; b < bounds[0].length; b++) {
        Window.Statistic bound = b % 2 == 0 ? Window.Statistic.MINIMUM : Window.Statistic.MAXIMUM;
        float[][] planes = new Window(stack).filter(b / 2, bound, job);
        for (int plane = 0; plane < planes.length; plane++) {
          bounds[plane][b] = planes[plane];
        }
      }
      return stack.withValues(bounds);
    }

    @Override
    public int[] reach(Spacing spacing) {
      return new int[] {1, 1, Window.sliceReach(spacing)};
    }
  }
}
