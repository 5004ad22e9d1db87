package org.fuzzyseg.judge;

import static org.fuzzyseg.judge.Tiles.SIDE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyseg.feature.Scale;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.spatial.FeatureStack;

/** The gradient of some tiles at one scale, over all channels, each in units of its mean slope. */
final class Slopes {
  /** The deviation that the second difference along both axes gives to noise of deviation 1. */
  private static final double ROUGHNESS_GAIN = 6;

  private static final int BLOCK = SIDE / 2;
  private static final int STRIDE = 4;

  private final FeatureStack tiles;
  private final float[][] squares;
  private final double noise;
  private final double grain;

  Slopes(FeatureStack tiles, double sigma, Job job) {
    this.tiles = tiles;
    squares = new float[tiles.extent().planes()][SIDE * SIDE];
    Scale scale = new Scale(tiles, sigma, job);
    double variance = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int f = 0; f < tiles.features(); f++) {
      float[][] own = scale.blur(f);
      job.forEach(own.length, t -> own[t] = gradient(own[t], t));
      double unit = mean(own);
      for (int t = 0; unit > 0 && t < own.length; t++) {
        for (int i = 0; i < own[t].length; i++) {
          float slope = (float) (own[t][i] / unit);
          squares[t][i] += slope * slope;
        }
      }
      double rough = noiseVariance(f);
      least = Math.min(least, rough);
      variance += unit > 0 ? rough / (unit * unit) : 0;
    }
    grain = Math.sqrt(least);
    // What a Gaussian's derivative leaves of white noise; central differences widen it a little.
    noise = Math.sqrt(variance / (8 * Math.PI)) / (sigma * sigma + 0.25);
  }

  /** The squared slopes of one tile. */
  float[] squares(int tile) {
    return squares[tile];
  }

  /** The deviation that pixel noise gives to the slope along one axis. */
  float noise() {
    return (float) noise;
  }

  /** The deviation of the pixel noise in the quietest channel. */
  double grain() {
    return grain;
  }

  float mean() {
    double sum = 0;
    for (float[] tile : squares) {
      for (float square : tile) {
        sum += Math.sqrt(square);
      }
    }
    return (float) (sum / tiles.countValid());
  }

  private double mean(float[][] planes) {
    double sum = 0;
    for (float[] plane : planes) {
      for (float value : plane) {
        sum += value;
      }
    }
    return sum / tiles.countValid();
  }

  private float[] gradient(float[] values, int tile) {
    float[] across = differences(values, tile, 1);
    float[] down = differences(values, tile, SIDE);
    float[] sizes = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      sizes[i] = (float) Math.sqrt((double) across[i] * across[i] + (double) down[i] * down[i]);
    }
    return sizes;
  }

  /** Along one axis, less the median of each block: an even slope is shading, and no edge. */
  private float[] differences(float[] values, int tile, int step) {
    float[] differences = new float[values.length];
    for (int top = 0; top < SIDE; top += BLOCK) {
      for (int left = 0; left < SIDE; left += BLOCK) {
        double usual = medianDifference(values, tile, step, top * SIDE + left);
        for (int y = top; y < top + BLOCK; y++) {
          for (int x = left, i = y * SIDE + left; x < left + BLOCK; x++, i++) {
            if (tiles.isValid(tile, i)) {
              differences[i] =
                  (float) (difference(values, tile, i, step, step == 1 ? x : y) - usual);
            }
          }
        }
      }
    }
    return differences;
  }

  private double medianDifference(float[] values, int tile, int step, int corner) {
    double[] some = new double[BLOCK * BLOCK / (STRIDE * STRIDE)];
    int count = 0;
    for (int y = STRIDE / 2; y < BLOCK; y += STRIDE) {
      for (int x = STRIDE / 2; x < BLOCK; x += STRIDE) {
        int i = corner + y * SIDE + x;
        if (tiles.isValid(tile, i)) {
          some[count++] = difference(values, tile, i, step, 1);
        }
      }
    }
    Arrays.sort(some, 0, count);
    return 4 * count < some.length ? 0 : some[count / 2];
  }

  private double difference(float[] values, int tile, int pixel, int step, int position) {
    int before = position > 0 && tiles.isValid(tile, pixel - step) ? pixel - step : pixel;
    int after = position < SIDE - 1 && tiles.isValid(tile, pixel + step) ? pixel + step : pixel;
    return ((double) values[after] - values[before]) * (after - before > step ? 0.5 : 1);
  }

  /**
   * That of the median tile (Immerkaer 1996): the background's, where bright objects are noisier.
   */
  private double noiseVariance(int feature) {
    double[] variances =
        IntStream.range(0, squares.length)
            .mapToDouble(t -> noiseVariance(tiles.values()[t][feature], t))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return variances.length == 0 ? 0 : variances[variances.length / 2];
  }

  private double noiseVariance(float[] values, int tile) {
    double sum = 0;
    int count = 0;
    for (int y = 1; y < SIDE - 1; y += 3) {
      for (int i = y * SIDE + 1; i < (y + 1) * SIDE - 1; i += 3) {
        if (isInside(tile, i - SIDE) && isInside(tile, i) && isInside(tile, i + SIDE)) {
          double rough = bend(values, i - SIDE) - 2 * bend(values, i) + bend(values, i + SIDE);
          sum += rough * rough;
          count++;
        }
      }
    }
    return sum / count / (ROUGHNESS_GAIN * ROUGHNESS_GAIN);
  }

  private boolean isInside(int tile, int i) {
    return tiles.isValid(tile, i - 1) && tiles.isValid(tile, i) && tiles.isValid(tile, i + 1);
  }

  private static double bend(float[] values, int i) {
    return values[i - 1] - 2.0 * values[i] + values[i + 1];
  }
}
