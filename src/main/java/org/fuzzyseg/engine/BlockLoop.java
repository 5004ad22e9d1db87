package org.fuzzyseg.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import net.imglib2.Interval;
import org.fuzzyseg.block.BoxCopy;
import org.fuzzyseg.block.Boxes;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.run.Job;

/** The one loop that labels an image, whether that is one block or many, here or on a cluster. */
public record BlockLoop(TrainedModel model, SourceImage image, BlockPlan plan, Supplier<Job> jobs) {

  /** Labels the given blocks, and hands each to the sink. */
  public void run(int[] blocks, Sink sink, Job job) {
    for (int index : blocks) {
      if (plan.isWhole()) {
        sink.accept(index, Result.of(image, Labeller.apply(model, image, job), jobs));
      } else {
        job.report("Block " + (index + 1) + " of " + plan.count(), (double) index / plan.count());
        job.quietly(() -> sink.accept(index, label(plan.grid().box(index), job)));
      }
    }
  }

  /** The class sums of the whole image. */
  ClassSums sums(Job job) {
    List<ClassSums> parts = new ArrayList<>();
    run(plan.all(), (index, block) -> parts.add(block.sums()), job);
    return parts.stream().reduce(ClassSums::plus).orElseThrow();
  }

  private Result label(Interval own, Job job) {
    Interval padded = Boxes.padded(own, plan.halo(), image.extent());
    SourceImage copy = BoxCopy.of(image, padded, job);
    Interval core = Boxes.within(own, padded);
    SourceImage pixels = Boxes.crop(copy, core);
    Labelling labelling = Labeller.apply(model, copy, job).cut(copy.extent(), core, pixels, job);
    return Result.of(pixels, labelling, jobs);
  }
}
