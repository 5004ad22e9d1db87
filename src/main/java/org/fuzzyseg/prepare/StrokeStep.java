package org.fuzzyseg.prepare;

import java.util.List;
import java.util.Optional;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.feature.bank.FeatureBank;
import org.fuzzyseg.feature.bank.TileCache;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.method.stroke.StrokeMethod;
import org.fuzzyseg.method.stroke.StrokeModel;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Turns pixels into the cost of each class that was learned from strokes. The feature bank exists
 * for one tile at a time. The learning is the planner's, since it needs more than the sample.
 */
public enum StrokeStep implements StepKind {
  KIND;

  private static final String COLOUR = "strokeColour";

  /** What one tile's features take, as planes of a block that fills a small heap. */
  private static final int PLANES_FOR_A_TILE = 5;

  /** What a model file keeps of this step, and of the scaling after it, which does nothing. */
  public static Parameters parameters(FeatureBank bank, StrokeModel model) {
    return model
        .parameters()
        .with(COLOUR, bank.isColour() ? 1 : 0)
        .with(ScalingStep.OFFSETS, new double[model.classes()])
        .with(ScalingStep.DIVISORS, Vectors.filled(model.classes(), 1));
  }

  @Override
  public List<Option<?>> options() {
    return List.of();
  }

  @Override
  public Optional<Step> step(Setup setup, int features) {
    if (!StrokeMethod.isChosen(setup.options())) {
      return Optional.empty();
    }
    FeatureBank bank = new FeatureBank(features, setup.measured().scalar(COLOUR) != 0);
    if (bank.isColour() && features != 3) {
      throw new FuzzySegException("its sizes do not agree");
    }
    return Optional.of(
        new Costs(bank, StrokeModel.restore(setup.measured(), setup.classes(), bank.count())));
  }

  @Override
  public int featuresAfter(Setup setup, int features) {
    return StrokeMethod.isChosen(setup.options()) ? Math.max(2, setup.classes()) : features;
  }

  @Override
  public int peakPlanes(Setup setup, int features) {
    return StrokeMethod.isChosen(setup.options())
        ? features + featuresAfter(setup, features) + PLANES_FOR_A_TILE
        : features;
  }

  /** The fitted step. */
  public record Costs(FeatureBank bank, StrokeModel model) implements Step {
    @Override
    public FeatureStack apply(FeatureStack stack, SourceImage.Origin origin, Job job) {
      return apply(stack, TileCache.none(), job);
    }

    /** The same, with the features from a cache as far as it has them. */
    public FeatureStack apply(FeatureStack stack, TileCache cache, Job job) {
      FeatureStack costs = stack.withValues(stack.allocate(model.classes(), job));
      for (int plane = 0; plane < stack.extent().planes(); plane++) {
        job.report("Comparing with the examples", (double) plane / stack.extent().planes());
        fill(costs.values()[plane], stack, plane, cache, job);
      }
      return costs;
    }

    /** The costs of one plane alone, as a stack of its own. */
    public FeatureStack applyTo(int plane, FeatureStack stack, TileCache cache, Job job) {
      Extent flat = new Extent(stack.extent().width(), stack.extent().height(), 1, 1);
      float[][][] costs = new float[1][model.classes()][flat.area()];
      fill(costs[0], stack, plane, cache, job);
      return new FeatureStack(flat, stack.spacing(), costs, new byte[][] {stack.valid()[plane]});
    }

    @Override
    public int[] reach(Spacing spacing) {
      return FeatureBank.reach(spacing);
    }

    private void fill(float[][] costs, FeatureStack stack, int plane, TileCache cache, Job job) {
      Extent extent = stack.extent();
      Grid grid =
          new Grid(new Extent(extent.width(), extent.height(), 1, 1), bank.tileSize(extent));
      for (long index = 0; index < grid.count(); index++) {
        Place flat = Boxes.corner(grid.box(index));
        Place corner =
            new Place(flat.x(), flat.y(), plane % extent.depth(), plane / extent.depth());
        cache
            .of(bank, stack, corner, Boxes.size(grid.box(index)), job)
            .writeCosts(model, costs, corner, extent.width(), job);
      }
    }
  }
}
