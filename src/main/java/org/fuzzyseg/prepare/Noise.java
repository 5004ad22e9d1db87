package org.fuzzyseg.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyseg.feature.Gaussian;
import org.fuzzyseg.numeric.Order;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.spatial.FeatureStack;

/**
 * The noise of one channel.
 *
 * @param deviation that of the noise which differs from pixel to pixel
 * @param signal how far local means lie from their median, on average
 * @param impulses the share of pixels that stand far out from all around them
 */
public record Noise(double deviation, double signal, double impulses) {
  /** Second differences along both axes, blind to ramps and upright edges (Immerkaer 1996). */
  private static final double[] ROUGHNESS = {1, -2, 1, -2, 4, -2, 1, -2, 1};

  private static final double ROUGHNESS_GAIN = 6;
  private static final int MIDDLE = 4;

  /** The roughest places are edges. The rest of normal noise has the mean size below. */
  private static final double KEPT = 0.95;

  private static final double MEAN_OF_KEPT = 0.717;

  private static final double IMPULSE_IN_DEVIATIONS = 8;
  private static final double IMPULSE_IN_RANGES = 0.25;

  private static final double SOME_IMPULSES = 0.0005;

  /** Fewer impulses than this are left to the spatial penalty, which spares thin structures. */
  private static final double MANY_IMPULSES = 0.01;

  /** Denoising aims to leave this much noise, as a share of the signal. */
  private static final double TOLERATED = 0.2;

  /** The noise, as a share of the signal, that the usual spatial penalty suits. */
  private static final double USUAL = 0.52;

  private static final double MOST_FACTOR = 8;

  /** In twentieths of a pixel. A wider blur rounds off shapes. */
  private static final int WIDEST = 24;

  /** Measures every channel. */
  public static List<Noise> of(Survey survey) {
    return IntStream.range(0, survey.features()).mapToObj(f -> of(survey.windows(f))).toList();
  }

  public boolean hasImpulses() {
    return impulses >= SOME_IMPULSES;
  }

  /** By how much to raise the spatial penalty: heavy noise is more than a blur can remove. */
  public static double penaltyFactor(List<Noise> channels) {
    double ratio = share(channels) / USUAL;
    return Math.max(1, Math.min(MOST_FACTOR, ratio * ratio * ratio));
  }

  public boolean hasManyImpulses() {
    return impulses >= MANY_IMPULSES;
  }

  /** The sigma of the least blur that makes the noise of all channels tolerable; 0 for none. */
  public static double sigma(List<Noise> channels, Survey survey) {
    double share = share(channels);
    FeatureStack stack = survey.firstStack();
    int sigma = 1;
    while (sigma < WIDEST
        && share * Gaussian.of(sigma / 20.0, stack.spacing()).noiseLeft(stack.extent())
            > TOLERATED) {
      sigma++;
    }
    return share <= TOLERATED ? 0 : sigma / 20.0;
  }

  /** The noise as a share of the signal, over all channels. */
  public static double share(List<Noise> channels) {
    double noise = channels.stream().mapToDouble(Noise::deviation).sum();
    return noise == 0
        ? 0
        : noise / Math.max(noise / 10, channels.stream().mapToDouble(Noise::signal).sum());
  }

  private static Noise of(double[][] all) {
    double[][] windows =
        Arrays.stream(all)
            .filter(window -> window.length == ROUGHNESS.length)
            .toArray(double[][]::new);
    if (windows.length == 0) {
      return new Noise(0, 0, 0);
    }
    double[] roughness = new double[windows.length];
    double[] means = new double[windows.length];
    for (int i = 0; i < windows.length; i++) {
      roughness[i] = Math.abs(Vectors.dot(ROUGHNESS, windows[i])) / ROUGHNESS_GAIN;
      means[i] = Vectors.sum(windows[i]) / ROUGHNESS.length;
    }
    double[] kept =
        Arrays.copyOf(Order.sorted(roughness), (int) Math.ceil(KEPT * roughness.length));
    return new Noise(
        Vectors.sum(kept) / kept.length / MEAN_OF_KEPT,
        Sorted.of(means).spread(),
        impulses(windows));
  }

  /** A pixel on a line has two neighbours like itself, and so is no impulse. */
  private static double impulses(double[][] windows) {
    double[] medians = new double[windows.length];
    double[] jumps = new double[windows.length];
    for (int i = 0; i < windows.length; i++) {
      medians[i] = Sorted.of(windows[i]).median();
      jumps[i] = Math.abs(windows[i][MIDDLE] - medians[i]);
    }
    Sorted levels = Sorted.of(medians);
    double least =
        Math.max(
            IMPULSE_IN_DEVIATIONS * 1.4826 * Sorted.of(jumps).median(),
            IMPULSE_IN_RANGES * (levels.quantile(0.995) - levels.quantile(0.005)));
    int impulses = 0;
    for (int i = 0; i < windows.length; i++) {
      if (jumps[i] > least) {
        int alike = 0;
        for (double value : windows[i]) {
          alike += Math.abs(value - windows[i][MIDDLE]) < Math.abs(value - medians[i]) ? 1 : 0;
        }
        impulses += alike <= 2 ? 1 : 0;
      }
    }
    return (double) impulses / windows.length;
  }
}
