package org.fuzzyseg.method.stroke;

import java.util.Arrays;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.FuzzySegException;

/**
 * Scores each class by a pixel's likeness to the landmarks. The cost of a class is the squared
 * distance from those scores to its ideal ones, which are 1 for itself and 0 for the others.
 */
public final class StrokeModel implements Model {
  static final MembershipRule RULE = new MembershipRule.Power(2);

  private static final String LANDMARKS = "strokeLandmarks";
  private static final String WEIGHTS = "strokeFeatureWeights";
  private static final String COEFFICIENTS = "strokeCoefficients";
  private static final String OFFSETS = "strokeOffsets";

  /** A score so low that the class gets no pixel, and next to no membership. */
  private static final double NEVER = -1000;

  private final LandmarkKernel kernel;
  private final double[][] coefficients;
  private final double[] offsets;

  /** For coefficients, by class and landmark, whose scores add up to 0 over the classes. */
  static StrokeModel ofCentred(LandmarkKernel kernel, double[][] coefficients, double[] offsets) {
    return new StrokeModel(
        kernel,
        coefficients,
        Arrays.stream(offsets).map(offset -> offset + 1.0 / offsets.length).toArray());
  }

  private StrokeModel(LandmarkKernel kernel, double[][] coefficients, double[] offsets) {
    this.kernel = kernel;
    this.coefficients = coefficients;
    this.offsets = offsets;
  }

  /** Rebuilds a model from its {@link #parameters}. */
  public static StrokeModel restore(Parameters parameters, int classes, int features) {
    double[][] landmarks = parameters.matrix(LANDMARKS, Parameters.ANY, features);
    double[] weights = parameters.vector(WEIGHTS, features);
    if (landmarks.length == 0 || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
      throw new FuzzySegException("its landmarks are not valid");
    }
    return new StrokeModel(
        new LandmarkKernel(landmarks, weights),
        parameters.matrix(COEFFICIENTS, classes, landmarks.length),
        parameters.vector(OFFSETS, classes));
  }

  /** The same model with class k at {@code places[k]} of so many; the others stay empty. */
  StrokeModel spread(int[] places, int classes) {
    double[][] moved = new double[classes][kernel.size()];
    double[] shifts = new double[classes];
    Arrays.fill(shifts, NEVER);
    for (int k = 0; k < places.length; k++) {
      moved[places[k]] = coefficients[k];
      shifts[places[k]] = offsets[k];
    }
    return new StrokeModel(kernel, moved, shifts);
  }

  @Override
  public int classes() {
    return offsets.length;
  }

  @Override
  public Scorer costs() {
    LandmarkKernel.Sweeper sweeper = kernel.new Sweeper();
    float[] squares = new float[ROW];
    return (features, length, values) -> {
      for (int k = 0; k < offsets.length; k++) {
        Arrays.fill(values[k], 0, length, (float) offsets[k]);
      }
      sweeper.sweep(
          features,
          length,
          (likeness, j) -> {
            for (int k = 0; k < offsets.length; k++) {
              Rows.addScaled(values[k], likeness, (float) coefficients[k][j], length);
            }
          });
      Arrays.fill(squares, 0, length, 0);
      for (float[] scores : values) {
        addExcess(squares, scores, length);
      }
      for (float[] scores : values) {
        toCosts(scores, squares, length);
      }
    };
  }

  @Override
  public MembershipRule rule() {
    return RULE;
  }

  @Override
  public Parameters parameters() {
    return Parameters.NONE
        .with(LANDMARKS, kernel.landmarks())
        .with(WEIGHTS, kernel.weights())
        .with(COEFFICIENTS, coefficients)
        .with(OFFSETS, offsets);
  }

  /** A score beyond the ideal one is no worse than it. */
  private static void addExcess(float[] squares, float[] scores, int length) {
    for (int i = 0; i < length; i++) {
      float excess = Math.max(0, scores[i]);
      squares[i] += excess * excess;
    }
  }

  private static void toCosts(float[] scores, float[] squares, int length) {
    for (int i = 0; i < length; i++) {
      float excess = Math.max(0, scores[i]);
      float lack = Math.max(0, 1 - scores[i]);
      scores[i] = (squares[i] - excess * excess) + lack * lack;
    }
  }
}
