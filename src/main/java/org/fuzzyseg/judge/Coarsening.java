package org.fuzzyseg.judge;

import static org.fuzzyseg.judge.Tiles.SIDE;

import java.util.List;
import org.fuzzyseg.numeric.Chance;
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

  /** By this factor a slight blur, as of demosaicing, may slow the fading of noise. */
  private static final double SLACK = 2;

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

    /** Whether the means may be spread normally, by the test of Jarque and Bera (1980). */
    boolean isBell() {
      return Math.sqrt(count / 6.0) * Math.hypot(skew, (kurtosis - 3) / 2) < Chance.limit(1);
    }

    boolean hasOutlier() {
      return peak > Chance.limit(count) * Math.sqrt(variance);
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
            || (fadesLikeNoise(FINEST + 1)
                && fadesLikeNoise(FINEST + 2)
                && !middle.hasOutlier()
                && (fine.isBell() || noiseShare(FINEST) * SLACK > 1)));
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

  private double noiseShare(int level) {
    return grain / (1 << (2 * level)) / levels[level].variance;
  }

  /** A fine regular pattern fades faster. Few squares leave room for chance, but only that way. */
  private boolean fadesLikeNoise(int level) {
    double kept = levels[level].variance / levels[FINEST].variance * (1 << (2 * (level - FINEST)));
    double chance = Chance.limit(1) * Math.sqrt(2.0 / levels[level].count);
    return kept < SLACK && kept * SLACK * Math.exp(chance) > 1;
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
