package org.fuzzyseg.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** The fitted steps of a model, which make the numbers that its method sees. Immutable. */
public final class Preparation {
  private final Setup setup;
  private final List<Step> steps = new ArrayList<>();
  private final int features;

  /** Throws if a measurement that the options call for is missing or unusable. */
  public Preparation(Setup setup) {
    this(setup, Steps.ORDER);
  }

  /** Only the steps that come before one. */
  public static Preparation upTo(StepKind next, Setup setup) {
    return new Preparation(setup, Steps.ORDER.subList(0, Steps.ORDER.indexOf(next)));
  }

  private Preparation(Setup setup, List<StepKind> kinds) {
    this.setup = setup;
    int count = setup.channels().size();
    for (StepKind kind : kinds) {
      kind.step(setup, count).ifPresent(steps::add);
      count = kind.featuresAfter(setup, count);
    }
    features = count;
  }

  public Setup setup() {
    return setup;
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** How many features each pixel ends with. */
  public int features() {
    return features;
  }

  /** Reads an image, or a block of one, and takes it through every step. */
  public FeatureStack apply(SourceImage image, Job job) {
    job.report("Reading", 0);
    FeatureStack stack = Channels.read(image, setup.channels(), job);
    for (Step step : steps) {
      stack = step.apply(stack, image.origin(), job);
    }
    return stack;
  }

  /** How many pixels away, along x, y and z, the features of a pixel look. */
  public int[] reach(Spacing spacing) {
    int[] total = new int[3];
    for (Step step : steps) {
      int[] own = step.reach(spacing);
      Arrays.setAll(total, axis -> total[axis] + own[axis]);
    }
    return total;
  }
}
