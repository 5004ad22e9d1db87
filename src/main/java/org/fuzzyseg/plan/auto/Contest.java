package org.fuzzyseg.plan.auto;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fuzzyseg.engine.Plan;
import org.fuzzyseg.prepare.ClipStep;
import org.fuzzyseg.prepare.FlattenStep;
import org.fuzzyseg.prepare.TransformStep;

/**
 * Tries the ways in which a plan may depart from the plain one, and keeps those that the image
 * supports better. The more a departure changes what counts as an object, the more it must gain.
 */
final class Contest {
  /** Factors by which the score must rise. */
  private static final double SLIGHTLY = 1.02;

  static final double CLEARLY = 1.4;

  /** A flattened image is speckled with false objects unless nearly all its outlines are found. */
  private static final double FLATTENED_COVERAGE = 0.85;

  /** From the strongest compression, which wins a tie. */
  private static final List<String> KNEES = List.of("1", "3", "9");

  private static final List<Integer> SIZES = List.of(32, 8);

  private Contest() {}

  /**
   * The best way to scale the brightness.
   *
   * @param plain the trial to beat, which may have colour features that the others cannot have
   */
  static Proof.Trial scaling(Proof.Trial plain, Plan plan, int classes) {
    Proof proof = plain.proof();
    Proof.Trial best = plain;
    double margin = classes == 2 && plain.plan().equals(plan) ? SLIGHTLY : CLEARLY;
    if (plan.isOpen(TransformStep.OPTION) && best.score() * margin < 1) {
      best = better(best, margin, compressions(plan, proof).map(p -> proof.trial(p, classes)));
    }
    if (classes == 2 && plan.isOpen(ClipStep.LATE.option()) && best.score() * CLEARLY < 1) {
      Stream<Plan> rare = Extremes.asObjects(plan, proof.excerpt()).stream();
      best = better(best, CLEARLY, rare.map(p -> proof.trial(p, classes)));
    }
    return best;
  }

  /** The best of a trial and those that take out the background round each object. */
  static Proof.Trial flattening(Plan plan, Proof proof, Proof.Trial best) {
    if (best.score() * CLEARLY >= 1) {
      return best;
    }
    // The patches of a large image may be too small to show a background round an object.
    int widest =
        proof.excerpt().sample().stacks().stream()
            .mapToInt(stack -> stack.extent().width())
            .max()
            .orElseThrow();
    Predicate<Proof.Trial> isSharper =
        trial -> trial.support().precision() >= best.support().precision();
    Stream<Proof.Trial> trials =
        SIZES.stream()
            .filter(size -> 3 * size < widest)
            .flatMap(size -> Stream.of("bright", "dark").map(kind -> flattened(plan, kind, size)))
            .flatMap(
                flat ->
                    proof.excerpt().after(FlattenStep.KIND, flat).stream()
                        .map(excerpt -> Proof.of(excerpt, proof.judge(), 1).trial(flat, 2)))
            .filter(isSharper)
            .map(trial -> scaling(trial, trial.plan(), 2))
            .filter(isSharper.and(trial -> trial.support().coverage() >= FLATTENED_COVERAGE));
    return better(best, CLEARLY, trials);
  }

  private static Plan flattened(Plan plan, String kind, int size) {
    String reason = "the borders then lie on the edges of " + kind + " structures";
    return plan.choose(FlattenStep.OPTION, kind, reason)
        .choose(FlattenStep.SIZE, Integer.toString(size), "the background varies beyond that size");
  }

  private static Stream<Plan> compressions(Plan plan, Proof proof) {
    Plan compressed =
        plan.choose(
            TransformStep.OPTION, "asinh", "without it, the outlines of dim objects are missed");
    Plan shared =
        proof.excerpt().tiles().features() > 1 ? Colouring.keepUnits(compressed) : compressed;
    return plan.isOpen(TransformStep.KNEE)
        ? KNEES.stream()
            .map(knee -> shared.choose(TransformStep.KNEE, knee, "the borders then fit the edges"))
        : Stream.of(shared);
  }

  private static Proof.Trial better(Proof.Trial held, double margin, Stream<Proof.Trial> rivals) {
    return rivals
        .reduce((one, other) -> other.score() > one.score() ? other : one)
        .filter(rival -> rival.score() > margin * held.score())
        .orElse(held);
  }
}
