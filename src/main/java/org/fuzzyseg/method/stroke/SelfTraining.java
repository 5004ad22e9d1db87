package org.fuzzyseg.method.stroke;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.method.stroke.MarkedFit.Trial;
import org.fuzzyseg.numeric.Vectors;

/**
 * Lets the unmarked pixels finish a fit. Strokes mark every class about equally, whereas an image
 * may be nearly all background; and they show only a little of what a class looks like.
 */
final class SelfTraining {
  /** What the unmarked pixels weigh together, where the strokes weigh 1. */
  private static final double UNMARKED_WEIGHT = 0.5;

  /** The score that a class gains for each factor of e in its share of the image. */
  private static final double PER_LOG_SHARE = 0.1;

  /** The shares may not take more of a class's own strokes from it. */
  private static final double MOST_OVERRULED = 0.2;

  private static final int HALVINGS = 4;

  /** One class must reach beyond its strokes without examples of where to stop. */
  private static final double PENALTY_OF_ONE_CLASS = 0.01;

  private static final int ROUNDS_OF_ONE_CLASS = 4;

  /** Scores at this rank stand for the rest, which thus needs a fifth of the image. */
  private static final double RANK_OF_REST = 0.2;

  /** Where the border lies on the way from the rest's score to the strokes'. */
  private static final double CUT = 0.6;

  private SelfTraining() {}

  /** Favours the classes that are common, and fits again with the image labelled that way. */
  static StrokeModel ofClasses(MarkedFit fit, Samples unmarked) {
    double[][] pixels = fit.kernel().of(unmarked.points());
    Ridge equations = fit.equations();
    double[][] first = equations.solve();
    double[][] scores =
        Arrays.stream(pixels).map(pixel -> Ridge.scores(first, pixel)).toArray(double[][]::new);
    double[] offsets = offsets(scores, fit.scoredBy(first));
    for (int i = 0; i < pixels.length; i++) {
      equations.add(pixels[i], winner(scores[i], offsets), UNMARKED_WEIGHT / pixels.length);
    }
    return StrokeModel.ofCentred(fit.kernel(), equations.solve(), offsets);
  }

  /**
   * Class 0, which the strokes show, against class 1, the rest. That starts as the whole image, and
   * loses the pixels that are like the strokes.
   */
  static StrokeModel againstRest(List<Stroke> strokes, LandmarkKernel kernel, Samples unmarked) {
    MarkedFit fit = new MarkedFit(strokes, kernel, 2 * PENALTY_OF_ONE_CLASS);
    double[][] pixels = kernel.of(unmarked.points());
    double[][] rest = pixels;
    for (int round = 1; ; round++) {
      double[][] coefficients = fit.equations().add(rest, 1, 1).solve();
      double[] scores =
          Arrays.stream(pixels).mapToDouble(pixel -> Vectors.dot(coefficients[0], pixel)).toArray();
      double low = Arrays.stream(scores).sorted().toArray()[(int) (RANK_OF_REST * scores.length)];
      double high =
          fit.scoredBy(coefficients).stream()
              .mapToDouble(trial -> trial.share() * trial.meanMargin() / 2)
              .sum();
      double cut = low + CUT * (high - low);
      if (round == ROUNDS_OF_ONE_CLASS) {
        return StrokeModel.ofCentred(kernel, coefficients, new double[] {-cut, cut});
      }
      rest =
          IntStream.range(0, scores.length)
              .filter(i -> scores[i] <= Math.max(low, cut))
              .mapToObj(i -> pixels[i])
              .toArray(double[][]::new);
    }
  }

  private static double[] offsets(double[][] scores, List<Trial> strokes) {
    double[] counts = Vectors.filled(scores[0].length, 1);
    Arrays.stream(scores).forEach(row -> counts[Vectors.highest(row)]++);
    double[] logs = Arrays.stream(counts).map(StrictMath::log).toArray();
    double mean = Vectors.sum(logs) / logs.length;
    double[] offsets = Arrays.stream(logs).map(log -> PER_LOG_SHARE * (log - mean)).toArray();
    for (int i = 0; i < HALVINGS && overruled(strokes, offsets) > MOST_OVERRULED; i++) {
      Arrays.setAll(offsets, k -> offsets[k] / 2);
    }
    return offsets;
  }

  /** The largest share of its own strokes that a class loses to the offsets. */
  private static double overruled(List<Trial> strokes, double[] offsets) {
    double[] lost = new double[offsets.length];
    for (Trial trial : strokes) {
      int label = trial.stroke().label();
      for (double[] scores : trial.scores()) {
        if (Vectors.highest(scores) == label && winner(scores, offsets) != label) {
          lost[label] += offsets.length * trial.share() / trial.scores().length;
        }
      }
    }
    return lost[Vectors.highest(lost)];
  }

  private static int winner(double[] scores, double[] offsets) {
    double[] sums = scores.clone();
    Vectors.addScaled(sums, offsets, 1);
    return Vectors.highest(sums);
  }
}
