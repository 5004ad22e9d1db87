package org.fuzzyseg.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fuzzyseg.block.Heap;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.measure.ClassSums;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.run.Job;

/** Labels the sample with a new model, to rank its classes by their brightness in the image. */
final class ClassOrder {
  private static final int ENOUGH_PATCHES = 16;
  private static final int ENOUGH_PER_CLASS = 10_000;

  private final TrainedModel model;
  private final PreparedSample sample;
  private final Job job;
  private final boolean roomy;
  private Labelling kept;

  ClassOrder(TrainedModel model, PreparedSample sample, Job job) {
    this.model = model;
    this.sample = sample;
    this.job = job;
    int bytes = Footprint.bytesPerPixel(model);
    roomy =
        model.preparation().setup().layout() == Layout.TABLE
            || sample.images().stream().allMatch(image -> Heap.holds(image.extent(), bytes));
    if (!roomy) {
      sample.release();
    }
  }

  /** The labelling of a sample of one image, which need not be made a second time. */
  Optional<Labelling> labelling() {
    if (kept == null && roomy && sample.images().size() == 1) {
      kept = Labeller.label(model, sample.images().get(0), sample.stacks().get(0), job);
    }
    return Optional.ofNullable(kept);
  }

  /** For each class of the output, the model's own class. */
  int[] darkToBright() {
    ClassSums sums = labelling().map(Labelling::sums).orElseGet(() -> sums(model));
    long empty = Arrays.stream(sums.pixels()).filter(pixels -> pixels == 0).count();
    // A class that smoothing has emptied still needs its place, for other images.
    boolean emptied = model.isSmoothed() && empty > 0;
    ClassSums unsmoothed =
        emptied
            ? sums(model.withOptions(model.options().with(GeneralOptions.SMOOTHNESS, 0)))
            : sums;
    if (empty > 0) {
      job.warn(
          empty
              + " of the "
              + model.classes()
              + " classes came out empty. Ask for fewer classes"
              + (emptied ? ", or lower smoothness." : ", or try another method."));
    }
    return IntStream.range(0, model.classes())
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                k -> brightness(sums.pixels()[k] > 0 ? sums : unsmoothed, k)))
        .mapToInt(k -> k)
        .toArray();
  }

  private double brightness(ClassSums sums, int k) {
    List<Integer> channels = model.preparation().setup().channels();
    return sample.images().get(0).isRgb() && channels.size() == 3
        ? 0.299 * sums.mean(k, 0) + 0.587 * sums.mean(k, 1) + 0.114 * sums.mean(k, 2)
        : sums.mean(k, channels.get(0));
  }

  private ClassSums sums(TrainedModel version) {
    ClassSums sums = sums(version, 0);
    for (int i = 1; i < sample.images().size() && !suffice(i, sums); i++) {
      sums = sums.plus(sums(version, i));
    }
    return sums;
  }

  /** Any run of patches is spread over the whole image, so the first few can stand for all. */
  private static boolean suffice(int patches, ClassSums sums) {
    return patches >= ENOUGH_PATCHES
        && Arrays.stream(sums.pixels()).allMatch(pixels -> pixels >= ENOUGH_PER_CLASS);
  }

  private ClassSums sums(TrainedModel version, int index) {
    SourceImage image = sample.images().get(index);
    return roomy
        ? Labeller.label(version, image, sample.stacks().get(index), job).sums()
        : new BlockLoop(
                version, image, BlockPlan.of(image, version, OptionalInt.empty()), Job::serial)
            .sums(job);
  }
}
