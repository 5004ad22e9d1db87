package org.fuzzyseg.plan.auto;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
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
 * supports better. The more a departure changes what counts as an object, the more it must gain.
 */
final class Contest {
  /** Factors by which the score must rise. */
  private static final double SLIGHTLY = 1.02;

  static final double CLEARLY = 1.4;

  /** The factor by which flattening must raise the precision, and a smaller window the score. */
  private static final double SHARPER = 1.05;

  /** Borders that keep less than this share of their precision have slid out into a halo. */
  private static final double KEPT = 0.8;

  private static final int MANY = 4;

  /** The coverage of a plan that changes what counts as an object. */
  private static final double NEARLY_ALL = 0.85;

  /** From the strongest compression, which wins a tie. */
  private static final List<String> KNEES = List.of("1", "3", "9");

  /** From the largest, since a window that is too small hollows the objects out. */
  private static final List<Integer> SIZES = List.of(32, 16, 8);

  private Contest() {}

  /**
   * The best way to scale the brightness.
   *
   * @param plain the trial to beat, which may have colour features that the others cannot have
   */
  static Proof.Trial scaling(Proof.Trial plain, Plan plan, int classes) {
    Proof proof = plain.proof();
    Proof.Trial best = plain;
    boolean isFlattened =
        proof.excerpt().setup(plan).get(FlattenStep.OPTION) != FlattenStep.Objects.NONE;
    double margin = classes == 2 && plain.plan().equals(plan) && !isFlattened ? SLIGHTLY : CLEARLY;
    if (plan.isOpen(TransformStep.OPTION)
        && best.score() * margin < 1
        && (isFlattened || hasBackground(proof.excerpt()))) {
      best = better(best, margin, compressions(plan, proof).map(p -> proof.trial(p, classes)));
    }
    return classes == 2 && plan.isOpen(ClipStep.LATE.option()) ? rarity(plan, best) : best;
  }

  /**
   * Rare objects get a window if clustering halves the noise instead. They also get one if a trial
   * finds the same without it, since that hangs on the few of their pixels that were drawn.
   */
  private static Proof.Trial rarity(Plan plan, Proof.Trial best) {
    double precision = best.support().precision();
    boolean hasFailed = precision < Support.ON_EDGES;
    if (!hasFailed && !best.plan().equals(plan)) {
      return best;
    }
    return Extremes.asObjects(plan, best.proof().excerpt(), hasFailed)
        .map(rare -> best.proof().ofExtremes().trial(rare, 2))
        .filter(rare -> rare.support().coverage() >= NEARLY_ALL)
        .filter(
            rare ->
                hasFailed
                    ? rare.support().precision() > CLEARLY * precision
                    : rare.support().precision() < 1.1 * precision
                        && SLIGHTLY * rare.score() > best.score())
        .map(rare -> new Proof.Trial(rare.plan(), rare.support(), best.proof()))
        .orElse(best);
  }

  /**
   * Among many classes, soft memberships let a large one draw in the centre of a small one. That
   * takes longer than a trial runs, so crisp ones need only do no worse.
   */
  static Proof.Trial fuzziness(Proof.Trial soft, int classes) {
    Plan plan = soft.plan();
    if (classes < MANY
        || soft.proof().judge().sigma() > 1
        || !Declarations.isAuto(plan.given())
        || plan.given().has(FitOptions.FUZZINESS)) {
      return soft;
    }
    Proof.Trial crisp =
        soft.proof()
            .trial(
                plan.choose(FitOptions.FUZZINESS, "1.3", "a large class would else be cut in two"),
                classes);
    return SLIGHTLY * crisp.score() > soft.score() ? crisp : soft;
  }

  /** The best of a trial and those that take out the background round each object. */
  static Proof.Trial flattening(Plan plan, Proof proof, Proof.Trial held) {
    // The patches of a large image may be too small to show a background round an object.
    int widest =
        proof.excerpt().sample().stacks().stream()
            .mapToInt(stack -> stack.extent().width())
            .max()
            .orElseThrow();
    Proof.Trial best = held;
    for (int size : SIZES) {
      if (3 * size < widest && held.score() * CLEARLY < 1) {
        Proof.Trial rival = flattening(plan, proof, size, held);
        boolean isSharper =
            rival.score() * SLIGHTLY > best.score()
                && rival.support().precision() > SHARPER * best.support().precision();
        best = isSharper ? rival : better(best, SHARPER, Stream.of(rival));
      }
    }
    return best;
  }

  private static Proof.Trial flattening(Plan plan, Proof proof, int size, Proof.Trial best) {
    Predicate<Proof.Trial> isSharper =
        trial -> trial.support().precision() > SHARPER * best.support().precision();
    Stream<Proof.Trial> trials =
        Stream.of("bright", "dark")
            .map(kind -> flattened(plan, kind, size))
            .flatMap(
                flat ->
                    proof.excerpt().after(FlattenStep.KIND, flat).stream()
                        .map(excerpt -> Proof.of(excerpt, proof.judge(), 1).trial(flat, 2)))
            .filter(isSharper)
            .map(trial -> scaling(trial, trial.plan(), 2))
            .filter(isSharper.and(trial -> trial.support().coverage() >= NEARLY_ALL));
    return better(best, CLEARLY, trials);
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
    // Borders round only the clearest few objects are sharp, but set no standard.
    double sharp = KEPT * held.support().precision() * held.support().coverage();
    ToDoubleFunction<Proof.Trial> worth =
        trial ->
            trial.score()
                * Math.sqrt(
                    Math.min(1, trial.support().precision() / Math.max(sharp, Double.MIN_NORMAL)));
    return rivals
        .max(Comparator.comparingDouble(worth))
        .filter(rival -> worth.applyAsDouble(rival) > margin * held.score())
        .orElse(held);
  }
}
