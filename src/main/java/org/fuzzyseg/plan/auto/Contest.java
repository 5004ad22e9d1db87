package org.fuzzyseg.plan.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.engine.Declarations;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.judge.Support;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.prepare.Background;
import org.fuzzyseg.prepare.ClipStep;
import org.fuzzyseg.prepare.FlattenStep;
import org.fuzzyseg.prepare.TransformStep;

/**
 * Tries the ways in which a plan may depart from the plain one, and keeps those that the image
 * supports better. {@code docs/measure held-out} compares the usual terms with others.
 *
 * @param sharp the precision beyond which borders gain nothing
 * @param slightly the factor by which the score must rise if a departure only moves the borders
 * @param clearly the factor if it changes what counts as an object
 * @param knees those of the compressions to try, from the strongest
 * @param sizes those of the flattenings to try; the first one tells whether to try the others
 */
public record Contest(
    double sharp, double slightly, double clearly, List<Integer> knees, List<Integer> sizes) {
  public static final Contest USUAL =
      new Contest(Support.SHARP, 1.02, 1.4, List.of(1, 2, 8), List.of(16, 32, 8));

  /** From so many classes, soft memberships let a large one draw in the centre of a small one. */
  private static final int MANY = 4;

  boolean isClearlyBetter(Proof.Trial rival, Proof.Trial held) {
    return score(rival) > clearly * score(held);
  }

  /** The score with full credit for precision, to compare plans that find the same objects. */
  double sharpness(Support support) {
    return support.precision() * support.score(sharp);
  }

  /** For a departure that has evidence of its own. */
  private boolean isNoWorse(Proof.Trial rival, Proof.Trial held) {
    return slightly * score(rival) > score(held);
  }

  /**
   * The best way to scale the brightness.
   *
   * @param plain the trial to beat, which may have colour features that the others cannot have
   */
  Proof.Trial scaling(Proof.Trial plain, Plan plan, int classes) {
    Excerpt excerpt = plain.proof().excerpt();
    boolean isFlattened = excerpt.setup(plan).get(FlattenStep.OPTION) != FlattenStep.Objects.NONE;
    double margin = classes == 2 && plain.plan().equals(plan) && !isFlattened ? slightly : clearly;
    Proof.Trial best = plain;
    if (plan.isOpen(TransformStep.OPTION)
        && canBeBeaten(plain, margin)
        && (isFlattened || hasBackground(excerpt))) {
      double needed = margin * score(plain);
      for (Plan compressed :
          compressions(plan, excerpt).limit(isFlattened ? 1 : knees.size()).toList()) {
        if (needed < 1) {
          Proof.Trial rival = plain.proof().trial(compressed, classes);
          if (score(rival) > needed) {
            best = rival;
            needed = slightly * score(rival);
          }
        }
      }
    }
    return classes == 2 && plan.isOpen(ClipStep.LATE.option()) ? rarity(plan, best) : best;
  }

  /**
   * Rare objects get a window if clustering halves the noise instead. They also get one if a trial
   * finds the same without it, since that hangs on the few of their pixels that were drawn.
   */
  private Proof.Trial rarity(Plan plan, Proof.Trial held) {
    boolean hasFailed = held.precision() < sharp;
    if (!hasFailed && !held.plan().equals(plan)) {
      return held;
    }
    return Extremes.asObjects(plan, held.proof().excerpt(), hasFailed)
        .map(rare -> held.proof().ofExtremes().trial(rare, 2))
        .filter(
            rare ->
                hasFailed
                    ? isClearlyBetter(rare, held)
                    : isNoWorse(rare, held) && rare.precision() < clearly * held.precision())
        .map(rare -> new Proof.Trial(rare.plan(), rare.support(), held.proof()))
        .orElse(held);
  }

  /** The harm of soft memberships takes longer to show than a trial runs. */
  Proof.Trial fuzziness(Proof.Trial soft, int classes) {
    Plan plan = soft.plan();
    if (classes < MANY
        || soft.proof().judge().sigma() > 1
        || !Declarations.isAuto(plan.given())
        || plan.given().has(FitOptions.FUZZINESS)) {
      return soft;
    }
    Plan chosen =
        plan.choose(FitOptions.FUZZINESS, "1.3", "a large class would else be cut in two");
    Proof.Trial crisp = soft.proof().trial(chosen, classes);
    return isNoWorse(crisp, soft) ? crisp : soft;
  }

  /**
   * The best of a trial and those that take out the background round each object. That brings out
   * more edges in any texture, so the borders must get sharper too, and leave few edges out.
   */
  Proof.Trial flattening(Plan plan, Proof proof, Proof.Trial held) {
    if (!canBeBeaten(held, clearly)) {
      return held;
    }
    // The patches of a large image may be too small to show a background round an object.
    int widest =
        proof.excerpt().sample().stacks().stream()
            .mapToInt(stack -> stack.extent().width())
            .max()
            .orElseThrow();
    Predicate<Proof.Trial> isSharper = trial -> trial.precision() > slightly * held.precision();
    List<Proof.Trial> rivals = new ArrayList<>();
    for (String kind : List.of("bright", "dark")) {
      for (int size : sizes.stream().filter(each -> 2 * each < widest).toList()) {
        Plan flat = flattened(plan, kind, size);
        Optional<Proof.Trial> sharper =
            proof
                .excerpt()
                .after(FlattenStep.KIND, flat)
                .map(excerpt -> Proof.of(excerpt, proof.judge(), 1).trial(flat, 2))
                .filter(isSharper);
        if (sharper.isEmpty() && size == sizes.get(0)) {
          break;
        }
        sharper.ifPresent(trial -> rivals.add(scaling(trial, flat, 2)));
      }
    }
    return rivals.stream()
        .filter(
            isSharper.and(rival -> isClearlyBetter(rival, held) && !canBeBeaten(rival, clearly)))
        .max(Comparator.comparingDouble(rival -> sharpness(rival.support())))
        .orElse(held);
  }

  /**
   * Whether anything rises far enough above an even background to be compressed. Dark objects have
   * no such range: they can take no more than all of the light.
   */
  private static boolean hasBackground(Excerpt excerpt) {
    return IntStream.range(0, excerpt.tiles().features())
        .mapToObj(excerpt::values)
        .filter(values -> Vectors.sum(values.values()) > values.median() * values.values().length)
        .map(values -> Background.of(values.values()))
        .anyMatch(background -> background.height() > background.knee());
  }

  private static Plan flattened(Plan plan, String kind, int size) {
    String reason = "the borders then lie on the edges of " + kind + " structures";
    return plan.choose(FlattenStep.OPTION, kind, reason)
        .choose(FlattenStep.SIZE, Integer.toString(size), "the background varies beyond that size");
  }

  private Stream<Plan> compressions(Plan plan, Excerpt excerpt) {
    Plan compressed =
        plan.choose(
            TransformStep.OPTION, "asinh", "without it, the outlines of dim objects are missed");
    Plan shared = excerpt.tiles().features() > 1 ? Colouring.keepUnits(compressed) : compressed;
    return plan.isOpen(TransformStep.KNEE)
        ? knees.stream()
            .map(
                knee ->
                    shared.choose(
                        TransformStep.KNEE, knee.toString(), "the borders then fit the edges"))
        : Stream.of(shared);
  }

  private boolean canBeBeaten(Proof.Trial trial, double margin) {
    return margin * score(trial) < 1;
  }

  private double score(Proof.Trial trial) {
    return trial.support().score(sharp);
  }
}
