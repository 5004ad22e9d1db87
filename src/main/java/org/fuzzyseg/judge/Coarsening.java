package org.fuzzyseg.judge;

import static org.fuzzyseg.judge.Tiles.SIDE;

import java.util.List;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * What becomes of one channel when its pixels are averaged in ever larger squares. Noise loses
 * three quarters of its variance each time that their side doubles; structure outlasts that.
 */
public final class Coarsening {
  /** The squares have sides of 1, 2, 4, 8 and 16 pixels. */
  private static final int LEVELS = 5;

  /** The level whose squares leave as much noise as a blur of sigma 1. */
  private static final int FINEST = 2;

  /** Edges can be judged once noise makes up no more than this share of the variance. */
  private static final double QUIET = 0.1;

  /**
   * How far the variance of noise may stray from a quarter, as a factor, if it is a bit blurred.
   */
  private static final double SLACK = 1.4;

  /** No square of noise lies so many deviations from the mean. */
  private static final double HIGHEST_NOISE = 6;

  /** The means of all full squares of one size. */
  private record Level(int count, double variance, double peak, double skew, double kurtosis) {
    static Level of(float[] means) {
      int count = 0;
      double sum = 0;
      for (float value : means) {
        count += Float.isNaN(value) ? 0 : 1;
        sum += Float.isNaN(value) ? 0 : value;
      }
      double[] moments = new double[3];
      double peak = 0;
      for (float value : means) {
        double offset = Float.isNaN(value) ? 0 : value - sum / count;
        double square = offset * offset;
        peak = Math.max(peak, square);
        moments[0] += square / count;
        moments[1] += square * offset / count;
        moments[2] += square * square / count;
      }
      return new Level(
          count,
          moments[0],
          Math.sqrt(peak),
          moments[1] / Math.pow(moments[0], 1.5),
          moments[2] / (moments[0] * moments[0]));
    }

    /** Whether the means are spread as a normal distribution is. */
    boolean isBell() {
      return Math.abs(skew) < 0.3 && Math.abs(kurtosis - 3) < 0.5;
    }
  }

  private final Level[] levels = new Level[LEVELS];

  /** The variance of what differs from one pixel to the next. */
  private final double grain;

  /** Looks at one feature of some {@link Tiles}. */
  public Coarsening(FeatureStack tiles, int feature) {
    float[] means = new float[tiles.extent().planes() * SIDE * SIDE];
    for (int t = 0; t < tiles.extent().planes(); t++) {
      System.arraycopy(tiles.values()[t][feature], 0, means, t * SIDE * SIDE, SIDE * SIDE);
      for (int i = 0; tiles.valid()[t] != null && i < SIDE * SIDE; i++) {
        means[t * SIDE * SIDE + i] += tiles.isValid(t, i) ? 0 : Float.NaN;
      }
    }
    grain = 4 * Level.of(halved(means, SIDE, -1)).variance;
    for (int level = 1; level < LEVELS; level++) {
      means = halved(means, SIDE >> (level - 1), 1);
      levels[level] = level < FINEST ? null : Level.of(means);
    }
  }

  /** Whether there are enough pixels side by side to tell structure from noise. */
  public boolean isTelling() {
    return levels[LEVELS - 1].count >= 4;
  }

  /** Whether the channel shows nothing but noise, or is constant. */
  public boolean isNoise() {
    Level fine = levels[FINEST];
    Level middle = levels[FINEST + 1];
    return isTelling()
        && (fine.variance == 0
            || (fadesLikeNoise(middle, levels[FINEST + 2])
                && middle.peak < HIGHEST_NOISE * Math.sqrt(middle.variance)
                && (fine.isBell() || isWhite(FINEST))));
  }

  /** How far the brightest or darkest structure stands out. */
  public double contrast() {
    return levels[FINEST].peak;
  }

  /** The least blur that tames the noise, or else the one at which structure stands out most. */
  public static double sigma(List<Coarsening> channels) {
    int best = FINEST;
    for (int level = FINEST + 1; level < LEVELS; level++) {
      int finer = level - 1;
      if (channels.stream().anyMatch(each -> !(each.noiseShare(finer) > QUIET))) {
        break;
      }
      best = clarity(channels, level) > clarity(channels, best) ? level : best;
    }
    return 1 << (best - FINEST);
  }

  private static double clarity(List<Coarsening> channels, int level) {
    return channels.stream()
        .mapToDouble(each -> each.levels[level].peak * (1 << level) / Math.sqrt(each.grain))
        .max()
        .orElseThrow();
  }

  private boolean isWhite(int level) {
    return noiseShare(level) * SLACK > 1
        && levels[level].peak < 1.5 * HIGHEST_NOISE * Math.sqrt(levels[level].variance);
  }

  private double noiseShare(int level) {
    return grain / (1 << (2 * level)) / levels[level].variance;
  }

  /** A fine regular pattern fades faster. Few squares leave more room for chance. */
  private static boolean fadesLikeNoise(Level fine, Level coarse) {
    double chance = 2.5 * Math.sqrt(2.0 / coarse.count);
    return Math.abs(Math.log(4 * coarse.variance / fine.variance)) < Math.log(SLACK) + chance;
  }

  /** The mean of each 2x2 square, with a sign for one diagonal. */
  private static float[] halved(float[] values, int width, float sign) {
    float[] means = new float[values.length / 4];
    for (int row = 0, to = 0; row < values.length; row += 2 * width) {
      for (int i = row; i < row + width; i += 2) {
        means[to++] =
            (values[i] + values[i + width + 1]) / 4
                + sign * (values[i + 1] + values[i + width]) / 4;
      }
    }
    return means;
  }
}
