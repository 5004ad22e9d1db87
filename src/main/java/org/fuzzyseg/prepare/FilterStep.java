package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.feature.Filter;
import org.fuzzyseg.feature.Window;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** The 3x3 mean or median that the MFCM paper puts before its clustering. */
public enum FilterStep implements StepKind {
  KIND;

  public static final Option<Filter> OPTION =
      new Option<>(
          "filter",
          "Filter first",
          Domain.choice(Filter.class),
          "none",
          "A 3x3 filter applied before clustering.");

  @Override
  public List<Option<?>> options() {
    return List.of(OPTION);
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    Filter filter = setup.get(OPTION);
    return filter == Filter.NONE
        ? Optional.empty()
        : Optional.of(
            new Fitted(filter == Filter.MEAN ? Window.Statistic.MEAN : Window.Statistic.MEDIAN));
  }

  private record Fitted(Window.Statistic statistic) implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      for (int f = 0; f < stack.features(); f++) {
        float[][] filtered = new Window(stack).filter(f, statistic, job);
        for (int plane = 0; plane < filtered.length; plane++) {
          stack.values()[plane][f] = filtered[plane];
        }
      }
      return stack;
    }

    @Override
    public int[] reach(Spacing spacing) {
      return new int[] {1, 1, Window.sliceReach(spacing)};
    }
  }
}
