package org.fuzzyseg.plan.stroke;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyseg.block.Heap;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.Footprint;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Labeller;
import org.fuzzyseg.engine.Labelling;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.engine.TrainedModel;
import org.fuzzyseg.engine.Training;
import org.fuzzyseg.image.PixelPair.Place;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.method.stroke.Lesson;
import org.fuzzyseg.method.stroke.StrokeMethod;
import org.fuzzyseg.option.Numbers;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.Preparation;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.StrokeStep;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;
import org.fuzzyseg.spatial.Smoothing;

/** Learns a model from the strokes on some images. */
public final class StrokePlanner {
  /**
   * The penalty on a pixel with which all neighbours disagree; a sure pixel's wrong class costs 2.
   */
  private static final double FULL_PENALTY = 1;

  /** More of the held-out pixels wrong than this, and the user should know. */
  private static final double POOR_ERROR = 0.3;

  private final PreparedSample sample;
  private final MarkedImages marked;
  private final Job job;

  private StrokePlanner(PreparedSample sample, MarkedImages marked, Job job) {
    this.sample = sample;
    this.marked = marked;
    this.job = job;
  }

  /**
   * Whether strokes are to be learned. Options of another kind leave the examples to steer that.
   */
  public static boolean suits(Plan asked, MarkedImages marked) {
    if (StrokeMethod.isChosen(asked.options())) {
      return true;
    }
    return Declarations.isAuto(asked.given())
        && asked.layout() == Layout.IMAGE
        && !marked.images().isEmpty()
        && StrokeOptions.firstUnused(asked.given()).isEmpty();
  }

  /** Fits the model, and labels the sample too if that is one whole image. */
  public static Training fit(Plan asked, PreparedSample sample, MarkedImages marked, Job job) {
    if (marked.images().isEmpty() || asked.layout() != Layout.IMAGE) {
      throw StrokeMethod.needsExamples();
    }
    return new StrokePlanner(sample, marked, job).fit(StrokeOptions.settle(asked));
  }

  private Training fit(Plan plan) {
    SourceImage first = sample.images().get(0);
    Setup asked = plan.setup(first.channels());
    sample.advanceTo(StrokeStep.KIND, asked, job);
    StrokePixels pixels =
        new StrokePixels(asked.withMeasured(sample.measured()), first, marked, job);
    StrokeClasses found = StrokeClasses.of(pixels.strokes(), asked.classes(), job);
    job.report("Learning", 0);
    Lesson lesson =
        Lesson.of(found.strokes(), found.classes(), pixels.unmarked(), pixels.bank()::isPlain, job);
    job.noteFirst(plan.notes());
    tell(lesson, pixels);
    StrokeStep.Costs step = new StrokeStep.Costs(pixels.bank(), lesson.model());
    TrainedModel model = model(plan, step, pixels.measured());
    return new Training(model, plan, labelling(model, step));
  }

  private TrainedModel model(Plan plan, StrokeStep.Costs step, Parameters cleaning) {
    int classes = step.model().classes();
    int channels = sample.images().get(0).channels();
    double disagreement =
        new Smoothing(plan.get(GeneralOptions.PENALTY), plan.get(GeneralOptions.NEIGHBOURS), 1)
            .fullDisagreement(sample.stacks().get(0));
    double gamma =
        plan.get(GeneralOptions.GAMMA).orElse(() -> Numbers.round(FULL_PENALTY / disagreement, 3));
    Options options =
        plan.options()
            .with(GeneralOptions.CLASSES, classes)
            .with(GeneralOptions.GAMMA, gamma)
            .without(GeneralOptions.THREADS);
    Setup setup =
        plan.withOptions(options)
            .setup(channels)
            .withMeasured(cleaning.with(StrokeStep.parameters(step.bank(), step.model())));
    return new TrainedModel(
            options,
            channels,
            new Preparation(setup),
            StrokeMethod.costsAsGiven(classes),
            IntStream.range(0, classes).toArray(),
            disagreement,
            new Convergence(true, List.of()))
        .checked();
  }

  /** Labels the image while its features are still at hand. */
  private Optional<Labelling> labelling(TrainedModel model, StrokeStep.Costs step) {
    SourceImage image = sample.images().get(0);
    if (!marked.isLabelledNext()
        || !image.extent().equals(image.origin().whole())
        || !Heap.holds(image.extent(), Footprint.bytesPerPixel(model))) {
      return Optional.empty();
    }
    FeatureStack costs = step.apply(sample.stacks().get(0), marked.cache(), job);
    return Optional.of(Labeller.applyToPrepared(model, image, costs, job));
  }

  private void tell(Lesson lesson, StrokePixels pixels) {
    for (int id : lesson.strays()) {
      Place start = pixels.start(id);
      job.warn(
          "The stroke that begins at x = "
              + start.x()
              + ", y = "
              + start.y()
              + (start.slice() > 0 ? " of slice " + (start.slice() + 1) : "")
              + (start.frame() > 0 ? " in frame " + (start.frame() + 1) : "")
              + " looks just like another class, and was left out. Remove it, or add more strokes like it.");
    }
    if (lesson.isPlain()) {
      job.note(
          "Brightness and colour alone told the strokes apart best, so shapes and grain are not used.");
    }
    if (lesson.heldOutError().orElse(0) > POOR_ERROR) {
      job.warn(
          "The classes look alike: a stroke that is held out gets another class on "
              + Math.round(100 * lesson.heldOutError().orElseThrow())
              + "% of its pixels. Add strokes where the result is wrong.");
    }
  }
}
