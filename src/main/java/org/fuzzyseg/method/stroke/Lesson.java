package org.fuzzyseg.method.stroke;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.run.Job;

/**
 * What was learned from some strokes.
 *
 * @param isPlain whether the plain features did clearly better than all of them, and were used
 * @param heldOutError the share of pixels that got another class when their stroke was held out
 * @param strays the ids of the strokes that were left out as mistakes
 */
public record Lesson(
    StrokeModel model, boolean isPlain, OptionalDouble heldOutError, List<Integer> strays) {

  /** A few strokes measure an error roughly; a smaller lead is more often luck than not. */
  private static final double CLEAR_LEAD = 0.1;

  /** Mistakes are few. More contradictions mean that the classes overlap. */
  private static final int STROKES_PER_STRAY = 6;

  private static final int MOST_STRAYS = 4;

  /**
   * Learns the classes of the strokes, which keep their numbers. One class alone is learned against
   * the rest of the image, which gets the lowest other number.
   *
   * @param unmarked pixels from all over the images, of equal weight
   * @param plain which features make up the simpler model
   */
  public static Lesson of(
      List<Stroke> strokes, int classes, Samples unmarked, IntPredicate plain, Job job) {
    int[] labels = strokes.stream().mapToInt(Stroke::label).distinct().sorted().toArray();

    List<Stroke> kept =
        strokes.stream()
            .map(stroke -> stroke.withLabel(Arrays.binarySearch(labels, stroke.label())))
            .toList();
    if (labels.length == 1) {
      StrokeModel model =
          SelfTraining.againstRest(kept, KernelChoice.of(kept, unmarked, f -> true), unmarked);
      int[] places = {labels[0], labels[0] == 0 ? 1 : 0};
      return new Lesson(model.spread(places, classes), false, OptionalDouble.empty(), List.of());
    }

    MarkedFit full = fit(kept, unmarked, f -> true);
    List<Integer> strays = new ArrayList<>();
    while (strays.size() < Math.min(MOST_STRAYS, Math.max(1, strokes.size() / STROKES_PER_STRAY))) {
      job.checkCancelled();
      Optional<Stroke> stray = StrayStrokes.worst(full);
      if (stray.isEmpty()) {
        break;
      }
      strays.add(stray.get().id());
      kept = kept.stream().filter(stroke -> !strays.contains(stroke.id())).toList();
      full = fit(kept, unmarked, f -> true);
    }
    MarkedFit best = simplerIfBetter(full, unmarked, plain);
    return new Lesson(
        SelfTraining.ofClasses(best, unmarked).spread(labels, classes),
        !best.equals(full),
        best.heldOut().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(best.heldOutError()),
        List.copyOf(strays));
  }

  private static MarkedFit simplerIfBetter(MarkedFit full, Samples unmarked, IntPredicate plain) {
    if (full.heldOutError() <= CLEAR_LEAD) {
      return full;
    }
    MarkedFit simple = fit(full.strokes(), unmarked, plain);
    return simple.heldOutError() < full.heldOutError() - CLEAR_LEAD ? simple : full;
  }

  private static MarkedFit fit(List<Stroke> strokes, Samples unmarked, IntPredicate used) {
    return new MarkedFit(strokes, KernelChoice.of(strokes, unmarked, used));
  }
}
