package org.fuzzyseg.method.kernel;

import java.util.List;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.UsageException;

/** The options that several kernel methods share. */
public final class KernelOptions {
  public static final Option<Amount> WIDTH =
      new Option<>(
          "kernel-width",
          "Kernel width",
          Domain.autoOr(Range.between(1e-12, 1e15)),
          Amount.AUTO,
          "The distance, in scaled units, at which a Gaussian kernel falls to 1/e.");

  public static final Option<Double> WIDTH_FACTOR =
      new Option<>(
          "width-factor",
          "Width factor",
          Domain.number(Range.between(1e-3, 1e4)),
          "1",
          "Multiplies the kernel widths that the method takes from the data.");

  static final Option<Double> OUTLIER_SHARE =
      new Option<>(
          "outlier-share",
          "Share of outliers",
          Domain.number(Range.between(0, 0.5)),
          "0.001",
          "The share of farthest pixels or rows that is ignored in measuring the range of the data.");

  static final Option<List<Double>> FLOORS =
      new Option<>(
          "kernel-floors",
          "Kernel floors",
          Domain.listOf(Domain.number(Range.above(0).upTo(0.999999))),
          "0.1,0.05,0.01,0.005,0.001,0.0005,0.0001",
          "One Gaussian kernel for each number, which is its value between the farthest samples.");

  /** Few enough that a fit in some hundred dimensions costs less than labelling an image. */
  static final int SAMPLE_LIMIT = 4096;

  private KernelOptions() {}

  /** Refuses a value for an option that the other options leave without effect. */
  public static void requireFor(Options options, Option<?> option, boolean isUsed, String needs) {
    if (!isUsed && !options.get(option).equals(Options.NONE.get(option))) {
      throw new UsageException(
          "Option " + option.key() + " needs " + needs + ". Choose that, or leave the option out.");
    }
  }

  /** The width of the Gaussian kernel that has this value at this distance. */
  static double widthFor(double floor, double distance) {
    return distance / Math.sqrt(-Math.log(floor));
  }
}
