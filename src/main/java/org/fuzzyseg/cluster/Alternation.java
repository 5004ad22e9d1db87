package org.fuzzyseg.cluster;

import org.fuzzyseg.numeric.Vectors;
import org.fuzzyseg.run.Job;

/**
 * One start of the loop that most methods share: fit the {@link Prototypes} to the memberships,
 * then the memberships to the prototypes by a {@link PartitionRule}.
 *
 * <p>An iteration's change is the larger of the root mean square change of a sample's memberships
 * and the relative change of the objective, so that one tolerance suits any units and any size.
 */
public final class Alternation {
  private static final int WARM_UP_ITERATIONS = 200;
  private static final double WARM_UP_TOLERANCE = 1e-5;

  private final Job job;
  private final Prototypes prototypes;
  private final PartitionRule rule;
  private final Partition partition;
  private final double[][] costs;
  private final double[][] previous;
  private double objective;

  /** Assigns the samples to the starting prototypes. */
  public Alternation(Problem problem, Prototypes prototypes, PartitionRule rule) {
    this.job = problem.job();
    this.prototypes = prototypes;
    this.rule = rule;
    partition = Partition.blank(problem.samples().weights(), problem.classes());
    costs = new double[partition.classes()][partition.size()];
    previous = new double[partition.classes()][partition.size()];
    assign();
  }

  /** Plain fuzzy c-means, run to its end, from which several methods start. */
  public static Alternation fuzzyCMeans(Problem problem, int start, double fuzziness) {
    Centres centres = new Centres(new Columns(problem.samples()), Seeding.centres(problem, start));
    return new Alternation(problem, centres, PartitionRule.fuzzy(fuzziness)).warmUp();
  }

  /** Runs a stage that only prepares the start of another, whatever limits the user has set. */
  public Alternation warmUp() {
    run(WARM_UP_ITERATIONS, WARM_UP_TOLERANCE);
    return this;
  }

  /** Iterates until the change is below the tolerance. */
  public Convergence run(int limit, double tolerance) {
    return Convergence.iterate("Fitting", limit, tolerance, job, this::step);
  }

  /** Does one iteration and returns its change, which is 1 while a schedule is under way. */
  public double step() {
    double before = objective;
    for (int k = 0; k < previous.length; k++) {
      System.arraycopy(partition.memberships()[k], 0, previous[k], 0, partition.size());
    }
    prototypes.update(partition);
    assign();
    if (prototypes.hasStepsLeft()) {
      return 1;
    }
    double size = Math.max(Math.abs(before), Math.abs(objective));
    return Math.max(membershipChange(), size > 0 ? Math.abs(objective - before) / size : 0);
  }

  public double objective() {
    return objective;
  }

  public Partition partition() {
    return partition;
  }

  /** The present costs, indexed by class and then sample. They must not be changed. */
  public double[][] costs() {
    return costs;
  }

  /** The parameters of the prototypes and of the rule. */
  public Parameters parameters() {
    return prototypes.parameters(partition).with(rule.parameters());
  }

  private void assign() {
    prototypes.costs(costs);
    objective = rule.assign(costs, partition) + prototypes.penalty();
  }

  private double membershipChange() {
    double[] weights = partition.weights();
    double sum = 0;
    for (int k = 0; k < previous.length; k++) {
      double[] now = partition.memberships()[k];
      double[] then = previous[k];
      for (int i = 0; i < weights.length; i++) {
        sum += weights[i] * (now[i] - then[i]) * (now[i] - then[i]);
      }
    }
    return Math.sqrt(sum / Vectors.sum(weights));
  }
}
