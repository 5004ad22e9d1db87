package org.fuzzyseg.method.stroke;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.numeric.Vectors;

/** A fit to the strokes alone, and how it does on each of them when that one is held out. */
final class MarkedFit {
  private static final double PENALTY = 1e-3;

  /** Of more strokes, as in an image that is labelled all over, the heaviest are tested. */
  private static final int MOST_TESTED = 64;

  /**
   * The result for a stroke that the fit did not see.
   *
   * @param share the stroke's weight in the fit
   * @param scores indexed by pixel and class
   */
  record Trial(Stroke stroke, double share, double[][] scores) {
    /** For each pixel, how far its own class leads the best other: 1 is ideal, below 0 wrong. */
    double[] margins() {
      return Arrays.stream(scores).mapToDouble(row -> margin(row, stroke.label())).toArray();
    }

    double meanMargin() {
      return Vectors.sum(margins()) / scores.length;
    }

    double error() {
      return (double) Arrays.stream(margins()).filter(lead -> lead <= 0).count() / scores.length;
    }

    double loss() {
      return Arrays.stream(margins())
          .map(lead -> Math.max(0, 1 - lead))
          .map(missing -> missing * missing)
          .average()
          .orElseThrow();
    }
  }

  private final List<Stroke> strokes;
  private final LandmarkKernel kernel;
  private final double[] shares;
  private final List<double[][]> likenesses;
  private final Ridge equations;
  private List<Trial> trials;

  MarkedFit(List<Stroke> strokes, LandmarkKernel kernel) {
    this(strokes, kernel, PENALTY);
  }

  MarkedFit(List<Stroke> strokes, LandmarkKernel kernel, double penalty) {
    this.strokes = strokes;
    this.kernel = kernel;
    shares = Stroke.shares(strokes);
    double[][] all = kernel.of(Stroke.balanced(strokes).points());
    double[][][] parts = new double[strokes.size()][][];
    equations = new Ridge(kernel, Math.max(2, Stroke.classes(strokes)), penalty);
    int next = 0;
    for (int s = 0; s < parts.length; s++) {
      parts[s] = Arrays.copyOfRange(all, next, next + strokes.get(s).points().length);
      next += parts[s].length;
      equations.add(parts[s], strokes.get(s).label(), shares[s]);
    }
    likenesses = List.of(parts);
  }

  List<Stroke> strokes() {
    return strokes;
  }

  LandmarkKernel kernel() {
    return kernel;
  }

  /** A copy, to which unmarked pixels can be added. */
  Ridge equations() {
    return equations.copy();
  }

  /** Every stroke as these coefficients score it. */
  List<Trial> scoredBy(double[][] coefficients) {
    return IntStream.range(0, shares.length).mapToObj(s -> trial(s, coefficients)).toList();
  }

  /** The strokes held out in turn, but for any that is the only one of its class. */
  List<Trial> heldOut() {
    if (trials == null) {
      int[] counts = new int[Stroke.classes(strokes)];
      strokes.forEach(stroke -> counts[stroke.label()]++);
      trials =
          IntStream.range(0, shares.length)
              .filter(s -> counts[strokes.get(s).label()] > 1)
              .boxed()
              .sorted(Comparator.comparingDouble(s -> -shares[s]))
              .limit(MOST_TESTED)
              .map(s -> trial(s, without(s).solve()))
              .toList();
    }
    return trials;
  }

  /** The share of the held-out pixels that got another class; 0 if none could be held out. */
  double heldOutError() {
    double total = heldOut().stream().mapToDouble(Trial::share).sum();
    return heldOut().stream().mapToDouble(trial -> trial.share * trial.error() / total).sum();
  }

  private Ridge without(int s) {
    return equations().add(likenesses.get(s), strokes.get(s).label(), -shares[s]);
  }

  private Trial trial(int s, double[][] coefficients) {
    return new Trial(
        strokes.get(s),
        shares[s],
        Arrays.stream(likenesses.get(s))
            .map(point -> Ridge.scores(coefficients, point))
            .toArray(double[][]::new));
  }

  private static double margin(double[] scores, int label) {
    double rival = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < scores.length; k++) {
      rival = k == label ? rival : Math.max(rival, scores[k]);
    }
    return scores[label] - rival;
  }
}
