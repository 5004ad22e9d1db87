package org.fuzzyseg.block;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.engine.Labeller;
import org.fuzzyseg.engine.Labelling;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.run.Job;

/** Labels one block. Local runs and Spark's executors both call this. */
public final class BlockLabeller {
  /** A block's own pixels, in memory, and their labels. */
  public record Labelled(SourceImage pixels, Labelling labelling) {}

  private BlockLabeller() {}

  /** Labels the block together with its halo, and then cuts the halo off. */
  public static Labelled label(
      TrainedModel model, SourceImage image, BlockPlan plan, int index, Job job) {
    Box own = plan.grid().box(index);
    Box padded = own.padded(plan.halo(), image.extent());
    SourceImage copy = BoxCopy.of(image, padded, job);
    Labelling whole = Labeller.apply(model, copy, job);
    if (own.equals(padded)) {
      return new Labelled(copy, whole);
    }
    Box core = own.within(padded);
    int width = padded.size().width();
    byte[][] labels = new byte[core.size().depth()][];
    Arrays.setAll(
        labels, z -> cut(whole.labels()[core.corner().slice() + z], width, core, byte[]::new));
    float[][][] memberships = cut(whole.memberships(), width, core, job);
    List<Labelling.LazyMap> maps =
        whole.maps().stream()
            .map(
                lazy ->
                    new Labelling.LazyMap(
                        lazy.name(),
                        lazy.layers(),
                        lazy.layerPerClass(),
                        later -> cut(lazy.planes().apply(later), width, core, later)))
            .toList();
    SourceImage pixels = core.of(copy);
    return new Labelled(
        pixels,
        new Labelling(
            whole.model(),
            labels,
            memberships,
            ClassSums.of(pixels, labels, memberships, job),
            maps));
  }

  /** Replaces the planes one by one, so that the block is never held twice. */
  private static float[][][] cut(float[][][] planes, int width, Box core, Job job) {
    int first = core.corner().slice();
    float[][][] kept = Arrays.copyOfRange(planes, first, first + core.size().depth());
    job.forEach(
        kept.length,
        z -> Arrays.setAll(kept[z], layer -> cut(kept[z][layer], width, core, float[]::new)));
    return kept;
  }

  private static <A> A cut(A plane, int width, Box core, IntFunction<A> arrays) {
    A part = arrays.apply(core.size().area());
    Rectangles.copy(plane, width, core, part, 0);
    return part;
  }
}
