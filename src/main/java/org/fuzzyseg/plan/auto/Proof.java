package org.fuzzyseg.plan.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Feature;
import org.fuzzyseg.feature.Summary;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.judge.Judge;
import org.fuzzyseg.judge.Support;
import org.fuzzyseg.prepare.ClipStep;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.PlainFit;
import org.fuzzyseg.prepare.ScalingStep;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.StainStep;
import org.fuzzyseg.prepare.Step;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.TransformStep;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * A small stand-in for the sample, on which a plan is tried in a few milliseconds: some pixels to
 * fit the classes on, and some tiles to label and show to the judge. Immutable.
 */
final class Proof {
  /** The steps that a trial runs. Each looks at one pixel at a time, wherever it lies. */
  private static final List<StepKind> TRIED =
      List.of(
          ClipStep.LATE, StainStep.KIND, TransformStep.KIND, FeatureStep.KIND, ScalingStep.KIND);

  private static final int FITTED = 1 << 10;

  /** A plan, and how well the image supports what it made of the tiles. */
  record Trial(Plan plan, Support support, Proof proof) {
    double precision() {
      return support.precision();
    }
  }

  /** Fitted pixels and tiles, as the method would see them. */
  private record Prepared(FeatureStack row, FeatureStack tiles) {}

  private final Excerpt excerpt;
  private final Judge judge;
  private final FeatureStack blurred;
  private final Samples points;
  private final double smoothed;
  private final Job job;

  private Proof(
      Excerpt excerpt, Judge judge, FeatureStack blurred, Samples points, double smoothed) {
    this.excerpt = excerpt;
    this.judge = judge;
    this.blurred = blurred;
    this.points = points;
    this.smoothed = smoothed;
    job = excerpt.job();
  }

  /** The proof of tiles that have not been smoothed. */
  static Proof of(Excerpt excerpt) {
    return of(excerpt, excerpt.judge(), 0);
  }

  /**
   * The tiles are blurred up to the judge's scale, which stands in for the spatial penalty.
   *
   * @param judge of the same tiles before any smoothing
   * @param smoothed the sigma of the blur that they have had since
   */
  static Proof of(Excerpt excerpt, Judge judge, double smoothed) {
    double rest = Math.sqrt(Math.max(0, judge.sigma() * judge.sigma() - smoothed * smoothed));
    FeatureStack blurred = rest > 0 ? excerpt.blurred(rest) : excerpt.tiles();
    Samples points = judge.sigma() > 1 ? excerpt.pointsOf(blurred) : excerpt.points();
    return new Proof(excerpt, judge, blurred, points, smoothed);
  }

  /** The proof of the same tiles after a step that does not smooth them. */
  Proof like(Excerpt other) {
    return of(other, judge, smoothed);
  }

  /** The proof of one channel with its two ends as points: rare objects may be at none of these. */
  Proof ofExtremes() {
    float[] range = excerpt.range(0);
    return new Proof(
        excerpt, judge, blurred, Samples.of(new double[][] {{range[0]}, {range[1]}}), smoothed);
  }

  Excerpt excerpt() {
    return excerpt;
  }

  Judge judge() {
    return judge;
  }

  /** Segments the tiles by a plan, with what is still open left off. */
  Trial trial(Plan plan, int classes) {
    Prepared prepared = prepare(plan);
    Samples samples = Summary.of(List.of(prepared.row), points.size(), 0, job).thinned(FITTED);
    return new Trial(
        plan,
        samples.size() < classes
            ? new Support(0, 0)
            : judge.support(
                label(PlainFit.robust(samples, classes, fuzziness(plan)), prepared.tiles)),
        this);
  }

  /** The even parts of the tiles, in the features of a plan. */
  Plateaus plateaus(Plan plan) {
    return Plateaus.of(excerpt.places().typical(prepare(plan).tiles), judge);
  }

  /** The values of single pixels, which show thin lines and small spots too. */
  Plateaus pixels() {
    return Plateaus.of(points, judge.grain());
  }

  /** Other methods may give the option another meaning. */
  private static double fuzziness(Plan plan) {
    return Declarations.isAuto(plan.given()) ? plan.get(FitOptions.FUZZINESS) : 2;
  }

  private Prepared prepare(Plan plan) {
    // The tiles have had their blur, and the points are no neighbours.
    String sharp =
        plan.get(FeatureStep.OPTION).stream()
            .map(feature -> new Feature(feature.kind(), 0).word())
            .collect(Collectors.joining(","));
    Setup setup = excerpt.setup(plan.withOptions(plan.options().with(FeatureStep.OPTION, sharp)));
    FeatureStack row =
        new FeatureStack(
            new Extent(points.size(), 1, 1, 1),
            blurred.spacing(),
            new float[][][] {points.planar()},
            new byte[1][]);
    FeatureStack tiles = copy(blurred);
    SourceImage.Origin origin = excerpt.sample().origins().get(0);
    for (StepKind kind :
        TRIED.stream().filter(Predicate.not(excerpt.sample()::hasPassed)).toList()) {
      Setup measured = setup.withMeasured(kind.measure(excerpt.sample().standIn(row), setup, job));
      for (Step step : kind.step(measured, row.features()).stream().toList()) {
        row = step.apply(row, origin, job);
        tiles = step.apply(tiles, origin, job);
      }
    }
    return new Prepared(row, tiles);
  }

  private byte[][] label(AdaptiveModel model, FeatureStack features) {
    byte[][] labels = new byte[features.extent().planes()][features.extent().area()];
    job.forEach(
        labels.length,
        // The robust weights of its costs take many rounds, and never change which is lowest.
        model::distances,
        (scorer, t) -> {
          float[][] costs = scorer.scoreAll(features.values()[t], model.classes());
          for (int i = 0; i < labels[t].length; i++) {
            int nearest = 0;
            for (int k = 1; k < costs.length; k++) {
              nearest = costs[k][i] < costs[nearest][i] ? k : nearest;
            }
            labels[t][i] = (byte) (features.isValid(t, i) ? nearest + 1 : 0);
          }
        });
    return labels;
  }

  private static FeatureStack copy(FeatureStack stack) {
    return stack.withValues(
        Arrays.stream(stack.values())
            .map(plane -> Arrays.stream(plane).map(float[]::clone).toArray(float[][]::new))
            .toArray(float[][][]::new));
  }
}
