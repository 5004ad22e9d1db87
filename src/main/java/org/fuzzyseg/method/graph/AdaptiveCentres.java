package org.fuzzyseg.method.graph;

import org.fuzzyseg.cluster.Alternation;
import org.fuzzyseg.cluster.Centres;
import org.fuzzyseg.cluster.Columns;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.PartitionRule;
import org.fuzzyseg.cluster.Problem;
import org.fuzzyseg.cluster.Prototypes;
import org.fuzzyseg.numeric.Vectors;

/**
 * Means, and the sharpness (gamma) that multiplies the squared distances from them (Chen et al.,
 * eqs. 20 and 22). They go with {@link PartitionRule#entropy} at a temperature of 1.
 */
final class AdaptiveCentres implements Prototypes {
  static final String SHARPNESS = "sharpness";

  private final double[][] centres;
  private final int dimensions;
  private final double leastVariance;
  private Columns columns;
  private double mass;
  private double sharpness;

  /**
   * Fits the centres to a first partition.
   *
   * @param leastVariance bounds the sharpness, which classes without scatter would make infinite
   */
  AdaptiveCentres(Columns columns, double[][] start, Partition first, double leastVariance) {
    this.columns = columns;
    this.centres = Vectors.copy(start);
    this.dimensions = columns.varying().length;
    this.leastVariance = leastVariance;
    update(first);
  }

  double sharpness() {
    return sharpness;
  }

  /** Like {@link #update(Partition)}, for samples that have moved. */
  void update(Partition partition, Columns moved) {
    columns = moved;
    update(partition);
  }

  @Override
  public void update(Partition partition) {
    double scatter = 0;
    for (int k = 0; k < centres.length; k++) {
      columns.moveToMean(centres[k], partition.pulls()[k]);
      scatter += Vectors.sum(columns.scatter(centres[k], partition.pulls()[k]));
    }
    mass = Vectors.sum(partition.weights());
    sharpness = 0.5 / Math.max(scatter / (mass * dimensions), leastVariance);
  }

  @Override
  public void costs(double[][] costs) {
    double[] factors = Vectors.filled(columns.features(), sharpness);
    for (int k = 0; k < centres.length; k++) {
      columns.squaredDistances(centres[k], factors, costs[k]);
    }
  }

  @Override
  public double penalty() {
    return -mass * dimensions / 2 * Math.log(sharpness);
  }

  @Override
  public Parameters parameters(Partition partition) {
    return Parameters.NONE.with(Centres.NAME, centres).with(SHARPNESS, sharpness);
  }

  /** Starts from fuzzy c-means, since random memberships can leave all centres as one. */
  static AdaptiveCentres fromFuzzyCMeans(Problem problem, int start, double leastVariance) {
    Alternation fuzzy = Alternation.fuzzyCMeans(problem, start, 2);
    Partition first = fuzzy.partition();
    Partition crisp = Partition.blank(first.weights(), first.classes());
    PartitionRule.crisp().assign(fuzzy.costs(), crisp);
    return new AdaptiveCentres(
        new Columns(problem.samples()), Centres.in(fuzzy.parameters()), crisp, leastVariance);
  }
}
