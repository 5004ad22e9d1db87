package org.fuzzyseg.plan;

import java.util.List;
import org.fuzzyseg.engine.ClassNames;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.engine.Trainer;
import org.fuzzyseg.engine.Training;
import org.fuzzyseg.feature.bank.TileCache;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.plan.auto.AutoPlan;
import org.fuzzyseg.plan.auto.Cleaning;
import org.fuzzyseg.plan.look.Looks;
import org.fuzzyseg.plan.stroke.MarkedImages;
import org.fuzzyseg.plan.stroke.StrokePlanner;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Job;

/** Turns settings and a sample into a plan, and has the engine fit it. */
public final class Planner {
  private Planner() {}

  /** Fits one model to whole images. */
  public static Training fit(List<SourceImage> images, Options given, Layout layout, Job job) {
    return fit(images, MarkedImages.among(images, TileCache.none()), given, layout, job);
  }

  /** The class count that a fit to a sample would have, without that fit. */
  public static int count(List<SourceImage> images, Options given, Job job) {
    Cleaning.Cleaned cleaned = Cleaning.of(images, Plan.of(given, Layout.IMAGE), job);
    return settle(cleaned, job).setup(images.get(0).channels()).classes();
  }

  /** Fits one model to a sample of whole images or patches, and to the strokes on its originals. */
  public static Training fit(
      List<SourceImage> images, MarkedImages marked, Options given, Layout layout, Job job) {
    if (images.stream().mapToInt(SourceImage::channels).distinct().count() != 1) {
      throw new FuzzySegException(
          "One model needs at least one image, and the same number of channels in all. Fit the others separately.");
    }
    Plan asked = Plan.of(ClassNames.withImpliedCount(given), layout);
    if (layout == Layout.TABLE) {
      asked = asked.withOptions(TableRules.apply(given, asked.options(), job));
    }
    Cleaning.Cleaned cleaned = Cleaning.of(images, asked, job);
    PreparedSample sample = cleaned.sample();
    if (StrokePlanner.suits(asked, marked)) {
      return StrokePlanner.fit(cleaned.plan(), sample, marked, job);
    }
    return Trainer.fit(settle(cleaned, job), sample, job);
  }

  private static Plan settle(Cleaning.Cleaned cleaned, Job job) {
    Plan looked = Looks.settle(cleaned.plan(), cleaned.sample(), job);
    return Looks.isComplete(looked) ? looked : new AutoPlan(cleaned.sample(), job).settle(looked);
  }
}
