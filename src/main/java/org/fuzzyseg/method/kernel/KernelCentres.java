package org.fuzzyseg.method.kernel;

import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Seeding;

/**
 * A centre for each class, seen through several kernels. Factors and dispersions are indexed by
 * class and then kernel.
 */
public interface KernelCentres {
  /** Fills in each sample's cost: the sum over kernels of factor * squared distance. */
  void costs(double[][] factors, double[][] costs);

  /** Moves the centres, and returns the sums of pull * squared distance from their new places. */
  double[][] move(double[][] pulls, double[][] factors);

  /** Each sample's squared distance, under one kernel, from a centre fitted to these pulls. */
  double[] distancesFromMean(int kernel, double[] pulls);

  Parameters parameters(double[][] factors);

  /** The pulls that start centres: each sample draws the nearest seed's class alone. */
  static double[][] firstPulls(Problem problem, int start) {
    return pullsOfNearest(problem, Seeding.centres(problem, start));
  }

  /** The same, for given seeds. */
  static double[][] pullsOfNearest(Problem problem, double[][] seeds) {
    Centres centres = new Centres(new Columns(problem.samples()), seeds);
    return new Alternation(problem, centres, PartitionRule.crisp()).partition().pulls();
  }
}
