package org.fuzzyseg.method.stroke;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.method.stroke.MarkedFit.Trial;
import org.fuzzyseg.numeric.Vectors;

/**
 * Finds a stroke that was drawn with the wrong class.
 *
 * <p>That the other strokes misjudge it is not enough: they do the same to a class's second
 * appearance, and to every stroke that corrects a mistake. A stray also lies among another class's
 * strokes, far from its own, and makes the rest harder to predict.
 */
final class StrayStrokes {
  /** With fewer strokes in a class, nothing says which of them is the odd one. */
  private static final int FEWEST_STROKES = 3;

  private static final double CONTRADICTED = -0.6;

  /** Distances within this factor of each other count as alike. */
  private static final double NEAR = 2;

  /** Leaving a stray out brings the loss on the other strokes below this share. */
  private static final double RELIEF = 0.9;

  private static final int PIXELS_COMPARED = 16;

  private final MarkedFit fit;

  private StrayStrokes(MarkedFit fit) {
    this.fit = fit;
  }

  /** The most strongly contradicted stray, if there is one. */
  static Optional<Stroke> worst(MarkedFit fit) {
    StrayStrokes strays = new StrayStrokes(fit);
    return fit.heldOut().stream()
        .filter(trial -> trial.meanMargin() < CONTRADICTED)
        .sorted(Comparator.comparingDouble(Trial::meanMargin))
        .limit(2)
        .filter(trial -> strays.liesAmongOthers(trial) && strays.misleads(trial.stroke()))
        .map(Trial::stroke)
        .findFirst();
  }

  private boolean liesAmongOthers(Trial trial) {
    Stroke suspect = trial.stroke();
    List<Stroke> own = Stroke.ofClass(fit.strokes(), suspect.label());
    List<Stroke> rivals =
        Stroke.ofClass(fit.strokes(), Vectors.highest(Vectors.total(trial.scores())));
    if (own.size() < FEWEST_STROKES || rivals.size() < 2) {
      return false;
    }
    double toRivals = gap(suspect, rivals);
    double[] amongRivals =
        rivals.stream().limit(PIXELS_COMPARED).mapToDouble(rival -> gap(rival, rivals)).toArray();
    return toRivals <= NEAR * median(amongRivals) && gap(suspect, own) > NEAR * toRivals;
  }

  private boolean misleads(Stroke suspect) {
    List<Stroke> others = fit.strokes().stream().filter(s -> s.id() != suspect.id()).toList();
    return loss(new MarkedFit(others, fit.kernel()), suspect) < RELIEF * loss(fit, suspect);
  }

  private static double loss(MarkedFit fit, Stroke ignored) {
    List<Trial> trials =
        fit.heldOut().stream().filter(trial -> trial.stroke().id() != ignored.id()).toList();
    return trials.stream().mapToDouble(trial -> trial.share() * trial.loss()).sum()
        / trials.stream().mapToDouble(Trial::share).sum();
  }

  /** The median distance from a stroke's pixels to the nearest pixel of another of the strokes. */
  private double gap(Stroke from, List<Stroke> strokes) {
    List<double[]> others =
        strokes.stream()
            .filter(stroke -> stroke.id() != from.id())
            .flatMap(stroke -> Arrays.stream(stroke.points()))
            .toList();
    double[] weights = fit.kernel().weights();
    return median(
        Arrays.stream(Stroke.balanced(List.of(from)).thinned(PIXELS_COMPARED).points())
            .mapToDouble(
                point ->
                    others.stream()
                        .mapToDouble(other -> LandmarkKernel.distance(point, other, weights))
                        .min()
                        .orElseThrow())
            .toArray());
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
