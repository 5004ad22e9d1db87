package org.fuzzyseg.plan.auto;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.type.numeric.IntegerType;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.feature.Channels;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.judge.Coarsening;
import org.fuzzyseg.prepare.ClipStep;
import org.fuzzyseg.prepare.FadingStep;
import org.fuzzyseg.prepare.FeatureStep;
import org.fuzzyseg.prepare.Find;
import org.fuzzyseg.prepare.Layout;
import org.fuzzyseg.prepare.PreparedSample;
import org.fuzzyseg.prepare.Setup;
import org.fuzzyseg.prepare.Sorted;
import org.fuzzyseg.prepare.StainStep;
import org.fuzzyseg.prepare.StepKind;
import org.fuzzyseg.run.Job;

/**
 * Reads the sample without what is no part of the specimen: channels that show nothing, pixels that
 * hold no measurement, and fading. Every kind of plan starts from here.
 */
public final class Cleaning {
  /** A colour with less than this share of the strongest one's contrast is an echo of it. */
  private static final double FAINT = 0.2;

  /** The sample, of which no step after the fading has been taken, and the plan so far. */
  public record Cleaned(Plan plan, PreparedSample sample) {}

  private Cleaning() {}

  public static Cleaned of(List<SourceImage> images, Plan asked, Job job) {
    boolean mayChoose =
        asked.layout() == Layout.IMAGE
            && Declarations.isAuto(asked.given())
            && !asked.given().has(GeneralOptions.CHANNELS)
            && images.get(0).channels() > 1;
    Cleaned read = read(images, mayChoose ? withoutEmpty(images, asked, job) : asked, job);
    Plan plan = NoDataSearch.settle(read.plan, read.sample, job);
    Cleaned cleaned = advance(new Cleaned(plan, read.sample), FadingStep.KIND, job);
    if (mayChoose && isPlain(plan, images)) {
      Plan fewer = withoutBlank(plan, cleaned.sample, job);
      if (!fewer.equals(plan)) {
        cleaned.sample.release();
        cleaned = advance(read(images, fewer, job), FadingStep.KIND, job);
      }
    }
    return advance(new Cleaned(fading(cleaned), cleaned.sample), ClipStep.EARLY, job);
  }

  private static Cleaned read(List<SourceImage> images, Plan plan, Job job) {
    return new Cleaned(plan, PreparedSample.read(images, setup(plan, images), job));
  }

  private static Cleaned advance(Cleaned cleaned, StepKind next, Job job) {
    cleaned.sample.advanceTo(next, setup(cleaned.plan, cleaned.sample.images()), job);
    return cleaned;
  }

  /** Whether nothing that the user has said may count on every channel being there. */
  private static boolean isPlain(Plan plan, List<SourceImage> images) {
    return plan.isOpen(FeatureStep.OPTION)
        && plan.get(Find.OPTION) != Find.COLOUR
        && plan.get(Find.OPTION) != Find.TEXTURE
        && Stream.of(ClipStep.EARLY.option(), ClipStep.LATE.option(), StainStep.OPTION)
            .allMatch(plan::isOpen)
        && images.stream().allMatch(image -> image.examples().isEmpty());
  }

  private static Plan withoutEmpty(List<SourceImage> images, Plan plan, Job job) {
    if (images.stream().allMatch(image -> image.pixels().getType() instanceof IntegerType)) {
      return plan;
    }
    List<Integer> all = setup(plan, images).channels();
    return keep(
        plan,
        all,
        c -> images.stream().anyMatch(image -> Channels.holdsValues(image, c, job)),
        "the other channels hold no numbers");
  }

  private static Plan withoutBlank(Plan plan, PreparedSample sample, Job job) {
    List<Coarsening> channels = Excerpt.of(sample, job).channels();
    double strongest = channels.stream().mapToDouble(Coarsening::contrast).max().orElseThrow();
    boolean isRgb = sample.images().get(0).isRgb();
    // Among the colours of a bright picture, even one without structure sets the hue.
    boolean isDark =
        !isRgb
            || IntStream.range(0, channels.size())
                .allMatch(f -> Sorted.of(sample.survey().values(f)).median() < strongest);
    return !isDark || !channels.get(0).isTelling()
        ? plan
        : keep(
            plan,
            setup(plan, sample.images()).channels(),
            f ->
                !channels.get(f).isNoise()
                    && !(isRgb && channels.get(f).contrast() < FAINT * strongest),
            isRgb
                ? "the other colours show next to nothing"
                : "the other channels show nothing but noise");
  }

  /** Keeps the channels whose place in the list passes a test, unless that is all or none. */
  private static Plan keep(Plan plan, List<Integer> channels, IntPredicate test, String reason) {
    List<String> kept =
        IntStream.range(0, channels.size())
            .filter(test)
            .mapToObj(f -> Integer.toString(channels.get(f) + 1))
            .toList();
    return kept.isEmpty() || kept.size() == channels.size()
        ? plan
        : plan.choose(GeneralOptions.CHANNELS, String.join(",", kept), reason);
  }

  private static Plan fading(Cleaned cleaned) {
    Plan plan = cleaned.plan;
    return plan.isOpen(FadingStep.OPTION) && FadingStep.isEvident(cleaned.sample)
        ? plan.choose(FadingStep.OPTION, "on", "the contrast falls steadily from plane to plane")
        : plan.leaveOff(FadingStep.KIND.options());
  }

  private static Setup setup(Plan plan, List<SourceImage> images) {
    return plan.setup(images.get(0).channels());
  }
}
