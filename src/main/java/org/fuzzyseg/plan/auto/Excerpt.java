package org.fuzzyseg.plan.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Pointwise;
import org.fuzzyseg.feature.Scale;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.judge.Coarsening;
import org.fuzzyseg.judge.Judge;
import org.fuzzyseg.judge.Tiles;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.Sorted;
import org.fuzzyseg.prepare.Step;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.prepare.Steps;
import org.fuzzyseg.prepare.Survey;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * A bounded part of the sample at one stage of its preparation.
 *
 * @param tiles copies of the places, which must not be changed
 * @param points some pixels that stand fairly for the whole
 */
record Excerpt(PreparedSample sample, Tiles places, FeatureStack tiles, Samples points, Job job) {
  /** The sample as it is now. */
  static Excerpt of(PreparedSample sample, Job job) {
    return of(sample, Tiles.of(sample.stacks(), 0), job);
  }

  private static Excerpt of(PreparedSample sample, Tiles places, Job job) {
    return new Excerpt(sample, places, places.cut(sample.stacks()), sample.survey().samples(), job);
  }

  /** The same places, once the sample has moved on. */
  Excerpt refreshed() {
    return of(sample, places, job);
  }

  Excerpt withPoints(Samples others) {
    return new Excerpt(sample, places, tiles, others, job);
  }

  /** What a step would make of the sample as it is now; none if it would leave no pixel. */
  Optional<Excerpt> after(Step step) {
    FeatureStack changed =
        Tiles.join(job.map(places.list().size(), t -> after(step, places.list().get(t))));
    return places.typical(changed).countValid() == 0
        ? Optional.empty()
        : Optional.of(new Excerpt(sample, places, changed, pointsOf(changed), job));
  }

  /** As above, for the step of a kind that a plan asks for. */
  Optional<Excerpt> after(StepKind kind, Plan plan) {
    Setup setup = setup(plan);
    return kind.step(setup.withMeasured(kind.measure(sample, setup, job)), tiles.features())
        .flatMap(this::after);
  }

  /** What the steps are made from, with those that are still open left off. */
  Setup setup(Plan plan) {
    return plan.leaveOff(Steps.options(StepKind::isLeftToAuto))
        .setup(sample.images().get(0).channels());
  }

  List<Coarsening> channels() {
    return job.map(tiles.features(), f -> new Coarsening(tiles, f));
  }

  boolean isNoise() {
    return channels().stream().allMatch(Coarsening::isNoise);
  }

  Judge judge() {
    return new Judge(tiles, Coarsening.sigma(channels()), job);
  }

  FeatureStack blurred(double sigma) {
    Scale scale = new Scale(tiles, sigma, job);
    return Pointwise.stack(
        tiles, IntStream.range(0, tiles.features()).mapToObj(scale::blur).toList());
  }

  /** Pixels that stand fairly for another version of the tiles. */
  Samples pointsOf(FeatureStack version) {
    return Survey.of(List.of(places.typical(version)), 0).samples();
  }

  /** The values of one channel at the points. */
  Sorted values(int channel) {
    return Sorted.of(Arrays.stream(points.points()).mapToDouble(p -> p[channel]).toArray());
  }

  /** The lowest and the highest value of one channel in the tiles. */
  float[] range(int channel) {
    float[] range = {Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
    for (int t = 0; t < tiles.extent().planes(); t++) {
      float[] values = tiles.values()[t][channel];
      for (int i = 0; i < values.length; i++) {
        if ((values[i] < range[0] || values[i] > range[1]) && tiles.isValid(t, i)) {
          range[0] = Math.min(range[0], values[i]);
          range[1] = Math.max(range[1], values[i]);
        }
      }
    }
    return range;
  }

  /** The step gets a margin to look into, as far as the stack has one. */
  private FeatureStack after(Step step, Tiles.Tile tile) {
    FeatureStack stack = sample.stacks().get(tile.stack());
    Extent extent = stack.extent();
    int margin = Math.min(Tiles.SIDE / 2, step.reach(stack.spacing())[0]);
    int x = Math.max(0, tile.x() - margin);
    int y = Math.max(0, tile.y() - margin);
    Extent size =
        new Extent(
            Math.min(extent.width(), tile.x() + Tiles.SIDE + margin) - x,
            Math.min(extent.height(), tile.y() + Tiles.SIDE + margin) - y,
            1,
            1);
    SourceImage.Origin origin = sample.images().get(tile.stack()).origin();
    PixelPair.Place corner =
        new PixelPair.Place(
            origin.corner().x() + x,
            origin.corner().y() + y,
            origin.corner().slice() + tile.plane() % extent.depth(),
            origin.corner().frame() + tile.plane() / extent.depth());
    FeatureStack changed =
        step.apply(
            Tiles.crop(stack, new Tiles.Tile(tile.stack(), tile.plane(), x, y), size),
            new SourceImage.Origin(corner, origin.whole()),
            Job.serial());
    return Tiles.square(changed, new Tiles.Tile(0, 0, tile.x() - x, tile.y() - y));
  }
}
