package org.fuzzyseg.method.robust;

import java.util.List;
import java.util.function.IntFunction;
import org.fuzzyseg.cluster.AlternatingMethod;
import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.ComposedModel;
import org.fuzzyseg.cluster.FitOptions;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.MethodInfo;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.method.kernel.KernelOptions;
import org.fuzzyseg.numeric.RowExp;
import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.option.Amount;
import org.fuzzyseg.option.Domain;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.option.Range;
import org.fuzzyseg.run.FuzzySegException;

/**
 * Fuzzy c-means with class sizes and a Renyi divergence, on plain or Gaussian-kernel distances.
 *
 * <p>J. Bonilla, D. Velez, J. Montero and J. T. Rodriguez, "Fuzzy Clustering Methods with Renyi
 * Relative Entropy and Cluster Size", Mathematics 9 (2021) 1423.
 *
 * <p>Departures from the paper:
 *
 * <ul>
 *   <li>No evolutionary search sets the constants. The fuzziness is 1.5; the divergence weight and
 *       kernel width follow the spread.
 *   <li>The six starts favour remote points, and begin with equal sizes and the memberships of
 *       fuzzy c-means in place of eqs. 44, 45 and 50.
 *   <li>Eq. 47 divides by S, where the print multiplies.
 * </ul>
 */
final class RenyiFcm extends AlternatingMethod {
  /** How distance is measured. */
  enum Distance {
    EUCLIDEAN,
    KERNEL
  }

  private static final Option<Double> FUZZINESS = FitOptions.FUZZINESS.withDefault("1.5");
  private static final Option<Amount> DIVERGENCE_WEIGHT =
      new Option<>(
          "divergence-weight",
          "Divergence weight",
          Domain.autoOr(Range.between(0, 1e15)),
          "auto",
          "Draws memberships towards the class sizes (zeta per pixel); 0 uses the sizes alone.");
  private static final Option<Integer> RESTARTS = FitOptions.RESTARTS.withDefault("6");

  /** The automatic values, relative to the mean squared distance from the mean. */
  private static final double DIVERGENCE_SHARE = 0.02;

  private static final double SQUARED_WIDTH = 10;

  private final Distance distance;

  RenyiFcm(String id, String summary, Distance distance) {
    super(
        new MethodInfo(id, summary, "Bonilla 2021"),
        distance == Distance.KERNEL
            ? List.of(FUZZINESS, DIVERGENCE_WEIGHT, KernelOptions.WIDTH, RESTARTS)
            : List.of(FUZZINESS, DIVERGENCE_WEIGHT, RESTARTS));
    this.distance = distance;
  }

  @Override
  public int sampleLimit() {
    return 1 << 12;
  }

  @Override
  protected Options resolve(Problem problem) {
    double measured = problem.samples().spread();
    double spread = measured > 1e-24 ? measured : 1;
    Options resolved = Options.NONE;
    double typicalCost = spread;
    if (distance == Distance.KERNEL) {
      double width =
          problem.get(KernelOptions.WIDTH).orElse(() -> Math.sqrt(SQUARED_WIDTH * spread));
      resolved = resolved.with(KernelOptions.WIDTH, width);
      typicalCost = 2 * spread / (width * width);
    }
    double automatic = DIVERGENCE_SHARE * typicalCost;
    return resolved.with(DIVERGENCE_WEIGHT, problem.get(DIVERGENCE_WEIGHT).orElse(() -> automatic));
  }

  @Override
  protected IntFunction<Alternation> starts(Problem problem) {
    Columns columns = new Columns(problem.samples());
    double divergenceWeight = problem.get(DIVERGENCE_WEIGHT).number().orElseThrow();
    return start -> {
      double[][] seeds = Seeding.forSmallClasses(problem, start);
      return new Alternation(
          problem,
          distance == Distance.KERNEL
              ? new KernelCentres(columns, seeds, kernelRate(problem.options()))
              : new Centres(columns, seeds),
          new RenyiRule(problem.get(FUZZINESS), divergenceWeight));
    };
  }

  @Override
  public Model restore(Parameters parameters, Options options, int classes, int features) {
    double fuzziness = options.get(FUZZINESS);
    ComposedModel model =
        ComposedModel.ofCentres(parameters, classes, features, new MembershipRule.Power(fuzziness));
    if (distance == Distance.KERNEL) {
      float rate = (float) kernelRate(options);
      model = model.withCosts((k, costs, length) -> toKernelDistance(costs, rate, length));
    }
    return RenyiRule.applyTo(model, fuzziness);
  }

  private static double kernelRate(Options options) {
    double width =
        options
            .get(KernelOptions.WIDTH)
            .number()
            .orElseThrow(() -> new FuzzySegException("its kernel-width is not a number"));
    return 1 / (width * width);
  }

  /** With e = exp(x) - 1, 1 - exp(-x) is e / (e + 1), which stays exact near the centre. */
  private static void toKernelDistance(float[] row, float rate, int length) {
    RowExp.expm1(row, rate, length);
    for (int i = 0; i < length; i++) {
      row[i] = 2 * row[i] / (row[i] + 1);
    }
  }

  /** Costs 2 (1 - K) (eq. 46), with centres that move by one mean-shift step (eq. 29). */
  private static final class KernelCentres implements Prototypes {
    private final Centres centres;
    private final double rate;
    private final double[][] kernel;

    KernelCentres(Columns columns, double[][] start, double rate) {
      this.centres = new Centres(columns, start);
      this.rate = rate;
      this.kernel = new double[start.length][columns.size()];
    }

    @Override
    public void costs(double[][] costs) {
      centres.costs(costs);
      for (int k = 0; k < costs.length; k++) {
        for (int i = 0; i < costs[k].length; i++) {
          kernel[k][i] = Math.exp(-rate * costs[k][i]);
          costs[k][i] = 2 * (1 - kernel[k][i]);
        }
      }
    }

    @Override
    public void update(Partition partition) {
      double[][] pulls = Vectors.copy(partition.pulls());
      for (int k = 0; k < pulls.length; k++) {
        Vectors.multiply(pulls[k], kernel[k]);
      }
      centres.update(new Partition(partition.weights(), partition.memberships(), pulls));
    }

    @Override
    public Parameters parameters(Partition partition) {
      return centres.parameters(partition);
    }
  }
}
