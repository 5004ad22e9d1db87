package org.fuzzyseg.engine;

import java.util.Arrays;
import java.util.Optional;
import net.imglib2.Interval;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.block.Grid;
import org.fuzzyseg.cluster.AdaptiveModel;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Refinement;

/**
 * Labels a volume without keeping its memberships, which take most of a run's memory. One sweep
 * carries a pixel's pull by one slice, so a slab with a slice more to either side for each sweep
 * gets exactly the labels of the whole. All slabs share one set of memberships.
 */
final class SlabLabeller {
  /** The slices that are swept twice then add an eighth to the work. */
  private static final int SLICES_PER_SWEEP = 16;

  /** The labels by plane and pixel, and the sums of their classes. */
  record Outcome(byte[][] labels, ClassSums sums) {}

  private final TrainedModel model;
  private final SourceImage image;
  private final int sweeps;
  private final Grid slabs;
  private final int thickness;

  private SlabLabeller(TrainedModel model, SourceImage image, int sweeps) {
    this.model = model;
    this.image = image;
    this.sweeps = sweeps;
    Extent extent = image.extent();
    slabs =
        new Grid(extent, new Extent(extent.width(), extent.height(), SLICES_PER_SWEEP * sweeps, 1));
    thickness = (SLICES_PER_SWEEP + 2) * sweeps;
  }

  /** None unless the model has so few sweeps that slabs would save at least half the memory. */
  static Optional<SlabLabeller> of(TrainedModel model, SourceImage image) {
    return model.options().get(GeneralOptions.SWEEPS).number().stream()
        .filter(any -> model.isSmoothed() && model.model() instanceof AdaptiveModel)
        .mapToObj(sweeps -> new SlabLabeller(model, image, (int) sweeps))
        .filter(labeller -> 2 * labeller.thickness <= image.extent().depth())
        .findAny();
  }

  Outcome label(Job job) {
    Extent extent = image.extent();
    FeatureStack whole = model.preparation().apply(image, job);
    FeatureStack window =
        new FeatureStack(
            new Extent(extent.width(), extent.height(), thickness, 1),
            whole.spacing(),
            Arrays.copyOf(whole.values(), thickness),
            Arrays.copyOf(whole.valid(), thickness));
    Refinement refinement = Labeller.refinementOf(model, window, job);
    byte[][] labels = new byte[extent.planes()][];
    ClassSums sums = ClassSums.empty(model.classes(), model.channels());
    for (long index = 0; index < slabs.count(); index++) {
      job.report("Smoothing", (double) index / slabs.count());
      Interval box = slabs.box(index);
      int slice = Boxes.corner(box).slice();
      int margin = slice - Math.max(0, Math.min(slice - sweeps, extent.depth() - thickness));
      int plane = extent.plane(slice, Boxes.corner(box).frame());
      if (index > 0) {
        System.arraycopy(whole.values(), plane - margin, window.values(), 0, thickness);
        System.arraycopy(whole.valid(), plane - margin, window.valid(), 0, thickness);
        refinement.restart();
      }
      job.quietly(() -> refinement.smooth(sweeps));
      Labelling slab = labelling(box, refinement.memberships(0), margin, job);
      System.arraycopy(slab.labels(), 0, labels, plane, slab.labels().length);
      sums = sums.plus(slab.sums());
    }
    return new Outcome(labels, sums);
  }

  private Labelling labelling(Interval box, float[][][] memberships, int margin, Job job) {
    SourceImage pixels = Boxes.crop(image, box);
    float[][][] own = Arrays.copyOfRange(memberships, margin, margin + Boxes.size(box).depth());
    return Labeller.decide(model, pixels, own, job).reordered(model).merged(pixels, job);
  }
}
