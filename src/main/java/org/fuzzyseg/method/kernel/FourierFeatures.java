package org.fuzzyseg.method.kernel;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.numeric.Vectors;

/**
 * Random Fourier features (Chen et al. 2026, eq. 2): sines and cosines whose dot product tends to
 * the Gaussian kernel.
 *
 * @param frequencies in turns per unit of the frame, indexed by wave and then dimension
 */
record FourierFeatures(Frame frame, double[][] frequencies, Embedding embedding)
    implements FeatureMap {
  static final String FREQUENCIES = "frequencies";

  /** Adding this to a float, and taking it away again, rounds to a whole number. */
  private static final float ROUNDER = 0x1.8p23f;

  static FourierFeatures draw(Frame frame, Samples samples, int waves, SplittableRandom random) {
    // The spectrum of exp(-|x|^2) has variance 2.
    double deviation = Math.sqrt(2) / (2 * Math.PI);
    double[][] frequencies = new double[waves][frame.dimensions()];
    double[][] points = frame.locate(samples);
    double[][] coordinates = new double[2 * waves][points.length];
    double amplitude = 1 / Math.sqrt(waves);
    for (int w = 0; w < waves; w++) {
      Arrays.setAll(frequencies[w], j -> deviation * random.nextGaussian());
      for (int i = 0; i < points.length; i++) {
        double phase = 2 * Math.PI * Vectors.dot(frequencies[w], points[i]);
        coordinates[2 * w][i] = amplitude * Math.sin(phase);
        coordinates[2 * w + 1][i] = amplitude * Math.cos(phase);
      }
    }
    return new FourierFeatures(
        frame, frequencies, new Embedding(coordinates, new double[points.length]));
  }

  /** The costs that {@link #parameters} describe. */
  static Term term(Parameters parameters, String suffix, double[] factors, int dimensions) {
    int classes = factors.length;
    double[][] frequencies = parameters.matrix(FREQUENCIES + suffix, Parameters.ANY, dimensions);
    int waves = frequencies.length;
    double[][] centres = parameters.matrix(Centres.NAME + suffix, classes, 2 * waves);

    double size = Math.sqrt(waves);
    return (costs, local, length, scratch) -> {
      for (int w = 0; w < waves; w++) {
        DirectionKernel.project(local, frequencies[w], length, scratch[0]);
        toSineAndCosine(scratch[0], scratch[1], length);
        for (int k = 0; k < classes; k++) {
          for (int part = 0; part < 2; part++) {
            float centre = (float) (size * centres[k][2 * w + part]);
            Rows.addSquaredDifference(
                costs[k], scratch[part], centre, (float) (factors[k] / waves), length);
          }
        }
      }
    };
  }

  @Override
  public Parameters parameters(String suffix, double[][] centres) {
    return Parameters.NONE
        .with(FREQUENCIES + suffix, frequencies)
        .with(Centres.NAME + suffix, centres);
  }

  /** Replaces turns by their sine, within 2e-6, in loops that vectorise. */
  static void toSineAndCosine(float[] turns, float[] cosines, int length) {
    for (int i = 0; i < length; i++) {
      turns[i] = (float) (Math.PI / 2) * (turns[i] - (turns[i] + ROUNDER - ROUNDER));
    }
    quarterCosine(turns, cosines, length);
    quarterSine(turns, length);
    doubleAngle(turns, cosines, length);
    doubleAngle(turns, cosines, length);
  }

  private static void quarterCosine(float[] angles, float[] cosines, int length) {
    for (int i = 0; i < length; i++) {
      float square = angles[i] * angles[i];
      cosines[i] = 1 + square * (-0.4999989f + square * (0.04165629f - square * 0.00135978f));
    }
  }

  private static void quarterSine(float[] angles, int length) {
    for (int i = 0; i < length; i++) {
      float square = angles[i] * angles[i];
      angles[i] *= 1 + square * (-0.1666665f + square * (0.00833198f - square * 0.000194956f));
    }
  }

  private static void doubleAngle(float[] sines, float[] cosines, int length) {
    for (int i = 0; i < length; i++) {
      float twice = 2 * sines[i];
      float cosine = cosines[i];
      cosines[i] = 1 - twice * sines[i];
      sines[i] = twice * cosine;
    }
  }
}
