package org.fuzzyseg.method.penalised;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fuzzyseg.cluster.Convergence;
import org.fuzzyseg.cluster.Fit;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.Method;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.run.FuzzySegException;

/**
 * Fuzzy c-means with an M-estimator, a kernel and a spatial penalty, each of them optional.
 *
 * <p>J. Liu and M. Xu, "Penalty Constraints and Kernelization of M-Estimation Based Fuzzy C-Means",
 * 2012. This class fits without the penalty, which is where a penalised fit has to start: from
 * anywhere else the penalty merges the classes.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>The paper's beta, the diameter of the data, leaves the losses nearly inert. Here it is the
 *       robust deviation of the residuals, at least a quarter of the gap between centres, times the
 *       loss's usual tuning constant. {@code l1-l2} and {@code geman-mcclure} take beta too.
 *   <li>The {@code rbf} kernel is as wide as the largest distance between centres; {@code poly} and
 *       {@code tanh} are wide enough to stay monotone.
 *   <li>The paper starts from random memberships. These starts use no random numbers, and lean on
 *       median-filtered pixels, so that impulses take no class.
 *   <li>For the first ten penalised iterations the robust weight moves the centres but stays out of
 *       the memberships. It strengthens a pixel's largest membership, and would lock noise in
 *       before the neighbours had a say.
 *   <li>A pixel equal to a centre still feels its neighbours; otherwise salt and pepper would stay.
 *   <li>The paper validates gamma on the pixels that it fits, where the smallest gamma always wins.
 *       It never tries 0, and it recomputes the step between gammas, which is fixed here.
 *   <li>The paper takes the rows of every table for a sequence. Here they are one only on request.
 *   <li>Misprints are corrected: the exponents of the {@code fair} weight and of eq. 27, the sign
 *       in eq. 38, the mean in eq. 41, and the {@code poly} factor of eq. 36. Kernel coefficients
 *       are the inverse of those printed.
 *   <li>On a large image, gamma and the centres settle on patches of at least 262,144 pixels in
 *       all, of which each class has at least half its share. The fit without a penalty uses the
 *       histogram wherever there are at most 65,536 distinct values, as in any 8- or 16-bit grey
 *       image, and a seeded sample of that size elsewhere.
 * </ul>
 */
final class Mfcm implements Method {
  /** What a variant adds to plain fuzzy c-means. */
  enum Part {
    LOSS,
    KERNEL,
    PENALTY
  }

  private static final int UNPENALISED_ITERATIONS = 300;
  private static final int START_SAMPLES = 1 << 13;
  private static final double DENOISED_SHARE = 0.8;
  private static final double START_TOLERANCE = 1e-4;

  private final MethodInfo info;
  private final Set<Part> parts;

  Mfcm(String id, String summary, Part... parts) {
    this.info = new MethodInfo(id, summary, parts.length == 0 ? "Bezdek 1981" : "Liu 2012");
    this.parts = Set.of(parts);
  }

  @Override
  public MethodInfo info() {
    return info;
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(List.of(FitOptions.FUZZINESS));
    if (parts.contains(Part.LOSS)) {
      options.addAll(List.of(MfcmOptions.LOSS, MfcmOptions.LOSS_SCALE));
    }
    if (parts.contains(Part.KERNEL)) {
      options.addAll(
          List.of(
              MfcmOptions.KERNEL,
              MfcmOptions.KERNEL_WIDTH,
              MfcmOptions.KERNEL_OFFSET,
              MfcmOptions.KERNEL_DEGREE));
    }
    options.add(
        FitOptions.ITERATIONS.withDefault(
            isPenalised() ? "20" : String.valueOf(UNPENALISED_ITERATIONS)));
    options.addAll(List.of(FitOptions.TOLERANCE, FitOptions.RESTARTS));
    return options;
  }

  @Override
  public void check(Options options) {
    MfcmOptions.rejectUnused(options);
  }

  @Override
  public boolean isPenalised() {
    return parts.contains(Part.PENALTY);
  }

  /** Every value of a 16-bit image fits, so the fit is exact on its histogram. */
  @Override
  public int sampleLimit() {
    return 1 << 16;
  }

  @Override
  public Fit fit(Problem problem) {
    double[][] seeds = Seeding.centres(problem, 0);
    Options resolved = resolve(problem, seeds);
    MfcmModel first = model(seeds, problem.options().with(resolved));
    boolean isStart =
        isPenalised()
            && problem.get(FitOptions.SMOOTHNESS) > 0
            && problem.get(FitOptions.GAMMA).orElse(() -> 1) > 0;
    int limit = isPenalised() ? UNPENALISED_ITERATIONS : problem.get(FitOptions.ITERATIONS);
    double tolerance = isStart ? START_TOLERANCE : problem.get(FitOptions.TOLERANCE);
    Samples samples = isStart ? forStart(problem) : problem.samples();
    Fit best = null;
    for (int start = 0; start < problem.get(FitOptions.RESTARTS); start++) {
      SampleFit fit =
          new SampleFit(
              samples, start == 0 ? first : first.withCentres(Seeding.centres(problem, start)));
      Convergence convergence =
          Convergence.iterate("Finding the classes", limit, tolerance, problem.job(), fit::iterate);
      double objective = fit.objective();
      if (best == null || objective < best.objective()) {
        best = new Fit(fit.model(), objective, convergence, resolved);
      }
    }
    return best;
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    return model(parameters.matrix(MfcmModel.CENTRES, classes, features), options);
  }

  /**
   * Heavy noise would draw a centre from a small class into a large one, which the penalty is slow
   * to undo. So the start leans on denoised pixels, with enough raw ones to show thin structures.
   */
  private static Samples forStart(Problem problem) {
    Samples raw = problem.samples();
    return problem
        .denoised()
        .filter(
            clean -> problem.guidance().examples().isEmpty() && clean.size() >= problem.classes())
        .map(clean -> raw.thinned(START_SAMPLES).blend(clean, DENOISED_SHARE))
        .orElse(raw);
  }

  private Options resolve(Problem problem, double[][] seeds) {
    Options resolved = Options.NONE;
    if (parts.contains(Part.KERNEL)) {
      resolved =
          resolved.with(
              MfcmOptions.KERNEL_WIDTH,
              problem
                  .get(MfcmOptions.KERNEL_WIDTH)
                  .orElse(
                      () ->
                          AutomaticScales.kernelWidth(
                              problem.get(MfcmOptions.KERNEL), seeds, problem.samples())));
    }
    Loss loss = loss(problem.options());
    Geometry geometry = geometry(problem.options().with(resolved));
    return loss == Loss.L2
        ? resolved
        : resolved.with(
            MfcmOptions.LOSS_SCALE,
            problem
                .get(MfcmOptions.LOSS_SCALE)
                .orElse(() -> AutomaticScales.lossScale(loss, geometry, seeds, problem.samples())));
  }

  private MfcmModel model(double[][] centres, Options options) {
    Loss loss = loss(options);
    return new MfcmModel(
        centres,
        options.get(FitOptions.FUZZINESS),
        loss,
        loss == Loss.L2 ? 1 : number(options, MfcmOptions.LOSS_SCALE),
        geometry(options));
  }

  private Loss loss(Options options) {
    return parts.contains(Part.LOSS) ? options.get(MfcmOptions.LOSS) : Loss.L2;
  }

  private Geometry geometry(Options options) {
    return parts.contains(Part.KERNEL)
        ? MfcmOptions.kernel(options, number(options, MfcmOptions.KERNEL_WIDTH))
        : new Geometry.Euclidean();
  }

  private static double number(Options options, Option<Amount> option) {
    return options
        .get(option)
        .number()
        .orElseThrow(() -> new FuzzySegException("its " + option.key() + " is not a number"));
  }
}
