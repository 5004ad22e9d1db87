package org.fuzzyseg.method.penalised;

import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.UsageException;

/** The options of the MFCM family, and the model parts that they describe. */
final class MfcmOptions {
  enum Kernel {
    RBF,
    POLY,
    TANH
  }

  /** Squares of these, and their inverses, stay well within a float. */
  private static final Range SCALES = Range.between(1e-12, 1e15);

  static final Option<Loss> LOSS =
      new Option<>(
          "loss",
          "Loss",
          Domain.choice(Loss.class),
          "cauchy",
          "How far-off values are discounted; l2 does not discount them.");
  static final Option<Amount> LOSS_SCALE =
      new Option<>(
          "loss-scale",
          "Loss scale",
          Domain.autoOr(SCALES),
          "auto",
          "The residual at which discounting begins (beta), in scaled units.");
  static final Option<Kernel> KERNEL =
      new Option<>(
          "kernel",
          "Kernel",
          Domain.choice(Kernel.class),
          "rbf",
          "The kernel through which distance is measured.");
  static final Option<Amount> KERNEL_WIDTH =
      new Option<>(
          "kernel-width",
          "Kernel width",
          Domain.autoOr(SCALES),
          "auto",
          "The kernel's width in scaled units; the paper's coefficient is 1 / width^2.");
  static final Option<Amount> KERNEL_OFFSET =
      new Option<>(
          "kernel-offset",
          "Kernel offset",
          Domain.autoOr(Range.between(-100, 100)),
          "auto",
          "The constant in the poly and tanh kernels; auto is 1 for poly and 0 for tanh.");
  static final Option<Integer> KERNEL_DEGREE =
      new Option<>(
          "kernel-degree",
          "Kernel degree",
          Domain.integer(1, 8),
          "2",
          "The degree of the poly kernel.");

  private MfcmOptions() {}

  /** Refuses a value that the chosen kernel or loss would ignore. */
  static void rejectUnused(Options options) {
    reject(options, LOSS_SCALE, options.get(LOSS) == Loss.L2, "a loss other than l2");
    reject(options, KERNEL_OFFSET, options.get(KERNEL) == Kernel.RBF, "the poly or tanh kernel");
    reject(options, KERNEL_DEGREE, options.get(KERNEL) != Kernel.POLY, "the poly kernel");
  }

  static Geometry kernel(Options options, double width) {
    double rate = 1 / (width * width);
    Amount offset = options.get(KERNEL_OFFSET);
    return switch (options.get(KERNEL)) {
      case RBF -> new Geometry.Gaussian(rate);
      case POLY ->
          new Geometry.Polynomial(rate, offset.orElse(() -> 1), options.get(KERNEL_DEGREE));
      case TANH -> new Geometry.Sigmoid(rate, offset.orElse(() -> 0));
    };
  }

  private static <T> void reject(Options options, Option<T> option, boolean unused, String remedy) {
    if (unused && !options.get(option).equals(option.parse(option.defaultText()))) {
      throw new UsageException(
          "Option " + option.key() + " needs " + remedy + ". Choose that, or leave it out.");
    }
  }
}
