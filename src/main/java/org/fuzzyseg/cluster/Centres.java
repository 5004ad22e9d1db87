package org.fuzzyseg.cluster;

import org.fuzzyseg.numeric.Vectors;

/** The plainest prototypes: means, with the squared Euclidean distance as the cost. */
public final class Centres implements Prototypes {
  /** The name under which centres are stored, indexed by class and then feature. */
  public static final String NAME = "centres";

  private final Columns columns;
  private final double[][] centres;

  public Centres(Columns columns, double[][] start) {
    this.columns = columns;
    this.centres = Vectors.copy(start);
  }

  /** The centres among some parameters, whatever their number. */
  public static double[][] in(Parameters parameters) {
    return parameters.matrix(NAME, Parameters.ANY, Parameters.ANY);
  }

  @Override
  public void costs(double[][] costs) {
    for (int k = 0; k < centres.length; k++) {
      columns.squaredDistances(centres[k], costs[k]);
    }
  }

  @Override
  public void update(Partition partition) {
    for (int k = 0; k < centres.length; k++) {
      columns.moveToMean(centres[k], partition.pulls()[k]);
    }
  }

  @Override
  public Parameters parameters(Partition partition) {
    return Parameters.NONE.with(NAME, centres);
  }
}
