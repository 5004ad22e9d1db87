package org.fuzzyseg.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyseg.image.Spacing;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * Texture: the local mean of the log magnitude of Gabor filters, at 4 frequencies an octave apart
 * and 6 directions (after Jain and Farrokhnia 1991). It looks at the mean of the channels, slice by
 * slice.
 */
final class GaborBank {
  private static final double[] CYCLES_PER_PIXEL = {0.354, 0.177, 0.088, 0.044};
  private static final int DIRECTIONS = 6;
  static final int SIZE = CYCLES_PER_PIXEL.length * DIRECTIONS;
  static final int SCRATCH_PLANES = 13;

  /** The envelope's sigma, in wavelengths, that gives a bandwidth of one octave. */
  private static final double ENVELOPE = 0.56;

  /** Below this share of the local brightness a response is rounding error, with a wild log. */
  private static final float FAINTEST = 1e-5f;

  private final FeatureStack stack;
  private final Job job;
  private final float[][] grey;
  private final Blur pooling;
  private final List<float[][]> features = new ArrayList<>();

  private GaborBank(FeatureStack stack, double sigma, Job job) {
    this.stack = stack;
    this.job = job;
    grey =
        Pointwise.map(
            stack,
            job,
            (plane, i) -> {
              float sum = 0;
              for (float[] channel : stack.values()[plane]) {
                sum += channel[i];
              }
              return sum / stack.features();
            });
    pooling = new Blur(stack, Gaussian.of(sigma, stack.spacing()).flat(), job);
  }

  /** The planes of each feature, pooled with the given sigma. */
  static List<float[][]> of(FeatureStack stack, double sigma, Job job) {
    GaborBank bank = new GaborBank(stack, sigma, job);
    for (double frequency : CYCLES_PER_PIXEL) {
      bank.addBand(frequency);
    }
    return bank.features;
  }

  static int[] reach(double sigma, Spacing spacing) {
    int[] widest = envelope(CYCLES_PER_PIXEL[CYCLES_PER_PIXEL.length - 1]).reach();
    int[] reach = Gaussian.of(sigma, spacing).flat().reach();
    Arrays.setAll(reach, axis -> reach[axis] + 2 * widest[axis]);
    return reach;
  }

  private static Gaussian envelope(double frequency) {
    return Gaussian.of(ENVELOPE / frequency, Spacing.PIXELS).flat();
  }

  /** A wave is the product of one along x and one along y; mirrored directions share the parts. */
  private void addBand(double frequency) {
    Gaussian envelope = envelope(frequency);
    Blur window = new Blur(stack, envelope, job);
    float[][] detail = window.detail(grey);
    for (int direction = 0; direction <= DIRECTIONS / 2; direction++) {
      job.report("Texture", (double) features.size() / SIZE);
      double angle = Math.PI * direction / DIRECTIONS;
      float[][][] alongX = wave(detail, envelope, Shifts.X, frequency * StrictMath.cos(angle));
      float[][][] even = wave(alongX[0], envelope, Shifts.Y, frequency * StrictMath.sin(angle));
      float[][][] odd = wave(alongX[1], envelope, Shifts.Y, frequency * StrictMath.sin(angle));
      features.add(pooled(even, odd, 1, window));
      if (direction > 0 && direction < DIRECTIONS / 2) {
        features.add(pooled(even, odd, -1, window));
      }
    }
  }

  /** The responses to a cosine and to a sine along one axis. */
  private float[][][] wave(float[][] planes, Gaussian envelope, int axis, double frequency) {
    double[] weights = envelope.weights(axis);
    int radius = weights.length / 2;
    float[][][] parts = new float[2][][];
    for (int part = 0; part < parts.length; part++) {
      double phase = part * Math.PI / 2;
      double[] wave = new double[weights.length];
      Arrays.setAll(
          wave, i -> weights[i] * StrictMath.cos(2 * Math.PI * frequency * (i - radius) - phase));
      parts[part] = Blur.correlate(stack.extent(), planes, axis, wave, job);
    }
    return parts;
  }

  private float[][] pooled(float[][][] even, float[][][] odd, int sign, Blur window) {
    return pooling.apply(
        Pointwise.map(
            stack,
            job,
            (plane, i) -> {
              double real = even[0][plane][i] - sign * odd[1][plane][i];
              double imaginary = odd[0][plane][i] + sign * even[1][plane][i];
              double magnitude =
                  Math.sqrt(real * real + imaginary * imaginary) / window.coverage(plane, i);
              return (float) Math.log(magnitude + FAINTEST * Math.abs(grey[plane][i]) + 1e-12);
            }));
  }
}
