package org.fuzzyseg.method.kernel;

import java.util.function.Function;
import org.fuzzyseg.cluster.Parameters;
import org.fuzzyseg.cluster.Partition;
import org.fuzzyseg.cluster.Prototypes;

/**
 * The prototypes of nearly every kernel method: centres move, and then the kernels are weighed.
 *
 * @param indices gives what is reported on the final partition
 */
public record KernelPrototypes(
    KernelCentres centres, KernelWeights weights, Function<Partition, Parameters> indices)
    implements Prototypes {

  public KernelPrototypes(KernelCentres centres, KernelWeights weights) {
    this(centres, weights, partition -> Parameters.NONE);
  }

  @Override
  public void costs(double[][] costs) {
    centres.costs(weights.factors(), costs);
  }

  @Override
  public void update(Partition partition) {
    weights.update(centres.move(partition.pulls(), weights.factors()));
  }

  @Override
  public double penalty() {
    return weights.penalty();
  }

  @Override
  public Parameters parameters(Partition partition) {
    return weights
        .parameters()
        .with(indices.apply(partition))
        .with(centres.parameters(weights.factors()));
  }
}
