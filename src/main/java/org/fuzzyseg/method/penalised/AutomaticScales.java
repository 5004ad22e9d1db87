package org.fuzzyseg.method.penalised;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.numeric.Quantiles;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.option.Numbers;

/**
 * Kernel width and loss scale from the data. The paper takes both from the data's diameter, which
 * one outlier sets and which leaves the losses inert; the starting centres are a steadier ruler.
 */
final class AutomaticScales {
  private static final double DEVIATIONS_PER_MEDIAN = 1.4826;

  /** Clean data have no residuals; the scale then follows the gap between centres. */
  private static final double LEAST_SHARE_OF_GAP = 0.25;

  private AutomaticScales() {}

  static double kernelWidth(MfcmOptions.Kernel kernel, double[][] centres, Samples samples) {
    double diameter = 0;
    double radius = 0;
    for (double[] centre : centres) {
      radius = Math.max(radius, Samples.squaredDistance(centre, new double[centre.length]));
      for (double[] other : centres) {
        diameter = Math.max(diameter, Samples.squaredDistance(centre, other));
      }
    }
    double residual =
        medianOfLowest(plain(centres, new Geometry.Euclidean()).costsOf(samples), samples);
    // The dot-product kernels stay monotone, and their centre update stable, while x.v < width^2.
    double squared =
        switch (kernel) {
          case RBF -> Math.max(diameter, 4 * residual);
          case POLY -> 4 * (radius + residual);
          case TANH -> 16 * (radius + residual);
        };
    return rounded(Math.sqrt(squared));
  }

  static double lossScale(Loss loss, Geometry geometry, double[][] centres, Samples samples) {
    MfcmModel plain = plain(centres, geometry);
    double deviation =
        DEVIATIONS_PER_MEDIAN * Math.sqrt(medianOfLowest(plain.costsOf(samples), samples));
    float[][] between = plain.costsOf(Samples.of(centres));
    double gaps = 0;
    for (int k = 0; k < centres.length; k++) {
      int own = k;
      gaps +=
          Math.sqrt(
              IntStream.range(0, centres.length)
                  .filter(other -> other != own)
                  .mapToDouble(other -> between[own][other])
                  .min()
                  .orElse(0));
    }
    return rounded(loss.tuning() * Math.max(deviation, LEAST_SHARE_OF_GAP * gaps / centres.length));
  }

  private static MfcmModel plain(double[][] centres, Geometry geometry) {
    return new MfcmModel(centres, 2, Loss.L2, 1, geometry);
  }

  private static double medianOfLowest(float[][] distances, Samples samples) {
    float[] lowest = new float[samples.size()];
    Rows.minimum(distances, lowest, lowest.length);
    double[] values = new double[lowest.length];
    Arrays.setAll(values, i -> lowest[i]);
    return Quantiles.of(values, samples.weights(), 0.5);
  }

  private static double rounded(double scale) {
    return Numbers.round(Math.max(scale, 1e-12), 3);
  }
}
