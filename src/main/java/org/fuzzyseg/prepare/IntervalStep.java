package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.Window;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Neighbourhood;

/**
 * For the methods that cluster intervals, gives a pixel the least and greatest value of the
 * flattest 3x3 window that holds it. The window centred on a pixel beside an edge spans two
 * classes.
 *
 * <p>A model without the entry {@code flattest-windows} uses the centred window.
 */
enum IntervalStep implements StepKind {
  KIND;

  /** A model without this entry was fitted on centred windows, and goes on using them. */
  private static final String FLATTEST = "flattest-windows";

  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  @Override
  public Parameters measure(PreparedSample sample, Setup setup, Job job) {
    return applies(setup) ? Parameters.NONE.with(FLATTEST, 1) : Parameters.NONE;
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    return applies(setup)
        ? Optional.of(new Fitted(setup.measured().has(FLATTEST)))
        : Optional.empty();
  }

  @Override
  public int featuresAfter(Setup setup, int features) {
    return applies(setup) ? 2 * features : features;
  }

  @Override
  public int peakPlanes(Setup setup, int features) {
    return applies(setup) ? 3 * features + 2 : features;
  }

  /** A table has its bounds in its columns already. */
  private static boolean applies(Setup setup) {
    return setup.layout() == Layout.IMAGE && setup.input() == Method.Input.INTERVAL;
  }

  private record Fitted(boolean flattest) implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      float[][][] bounds = new float[stack.extent().planes()][2 * stack.features()][];
      Window window = new Window(stack);
      for (int f = 0; f < stack.features(); f++) {
        float[][] lows = window.filter(f, Window.Statistic.MINIMUM, job);
        float[][] highs = window.filter(f, Window.Statistic.MAXIMUM, job);
        int lower = 2 * f;
        job.forEach(
            bounds.length,
            plane -> {
              float[][] own =
                  flattest
                      ? flattestOf(stack, lows, highs, plane, job)
                      : new float[][] {lows[plane], highs[plane]};
              System.arraycopy(own, 0, bounds[plane], lower, 2);
            });
      }
      return stack.withValues(bounds);
    }

    @Override
    public int[] reach(Spacing spacing) {
      int windows = flattest ? 2 : 1;
      return new int[] {windows, windows, windows * Window.sliceReach(spacing)};
    }

    /** One plane's lower and upper bounds, from those of the centred windows. */
    private static float[][] flattestOf(
        FeatureStack stack, float[][] lows, float[][] highs, int plane, Job job) {
      float[] low = lows[plane].clone();
      float[] high = highs[plane].clone();
      Neighbourhood around = new Neighbourhood(1, 1, Window.sliceReach(stack.spacing()), true);
      for (int i = 0; i < low.length; i++) {
        int pixel = i;
        if (pixel % stack.extent().width() == 0) {
          job.checkCancelled();
        }
        if (stack.isValid(plane, pixel)) {
          around.visit(
              stack,
              plane,
              pixel,
              (otherPlane, other, weight) -> {
                if (highs[otherPlane][other] - lows[otherPlane][other] < high[pixel] - low[pixel]) {
                  low[pixel] = lows[otherPlane][other];
                  high[pixel] = highs[otherPlane][other];
                }
              });
        }
      }
      return new float[][] {low, high};
    }
  }
}
