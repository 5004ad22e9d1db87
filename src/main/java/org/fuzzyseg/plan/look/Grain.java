package org.fuzzyseg.plan.look;

import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Pointwise;
import org.fuzzyseg.feature.Scale;
import org.fuzzyseg.method.classical.KMeans;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Colours;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.prepare.Survey;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * How much to blur the values or colours of regions. A blur narrows each class, and mixes them
 * along their borders; the best one leaves the least variance within the classes.
 */
final class Grain {
  private static final double[] SIGMAS = {0.7, 1, 1.4, 2, 2.8};

  /** A blur of this many sigmas to a region's diameter leaves its shape. */
  private static final double SIGMAS_PER_SIZE = 10;

  private static final double FINEST = 0.3;

  /** A wider blur rounds off shapes, so it may leave no more than this share of the variance. */
  private static final double GAIN = 0.95;

  private static final int POINTS = 2048;
  private static final Options QUICK =
      Options.NONE.with(FitOptions.RESTARTS, 2).with(FitOptions.ITERATIONS, 15);

  private Grain() {}

  /** The feature with its blur: from the size if that was given, and else from the image. */
  static Feature blurred(Feature.Kind kind, Plan plan, Scene scene) {
    double sigma =
        plan.get(Find.SIZE).number().stream()
            .map(size -> size / SIGMAS_PER_SIZE)
            .findAny()
            .orElseGet(() -> clearest(kind, plan, scene));
    return new Feature(kind, sigma < FINEST ? 0 : Numbers.round(sigma, 2));
  }

  private static double clearest(Feature.Kind kind, Plan plan, Scene scene) {
    Job job = scene.job();
    int classes = Math.max(2, scene.setup(plan).classes());
    double white = Colours.white(scene.sample().survey());
    List<FeatureStack> sharp =
        scene.patches().stream()
            .map(patch -> Feature.derive(patch, List.of(new Feature(kind, 0)), white, job))
            .toList();
    Survey survey = Survey.of(sharp, 0);
    double best = 0;
    double least = varianceWithin(survey, classes);
    for (double sigma : SIGMAS) {
      double within =
          varianceWithin(
              survey.in(sharp.stream().map(patch -> blur(patch, sigma, job)).toList()), classes);
      if (!(within < GAIN * least)) {
        break;
      }
      best = sigma;
      least = within;
    }
    return best;
  }

  private static FeatureStack blur(FeatureStack stack, double sigma, Job job) {
    Scale scale = new Scale(stack, sigma, job);
    return Pointwise.stack(
        stack, IntStream.range(0, stack.features()).mapToObj(scale::blur).toList());
  }

  /** As a share of all variance. */
  private static double varianceWithin(Survey survey, int classes) {
    Samples samples = survey.samples().thinned(POINTS);
    double within =
        KMeans.METHOD.fit(Problem.of(KMeans.METHOD, samples, classes, QUICK)).objective();
    return within / (samples.totalWeight() * samples.spread());
  }
}
