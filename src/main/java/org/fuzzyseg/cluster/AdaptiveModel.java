package org.fuzzyseg.cluster;

import org.fuzzyseg.numeric.RowPool;

/** A model whose centres can go on moving while its memberships are refined spatially. */
public interface AdaptiveModel extends Model, DataTerm {
  @Override
  AdaptiveModel updated(double[] sums);

  /** A scorer of the distances alone, without robust weights. */
  default Scorer distances() {
    return step(new RowPool(ROW))::distances;
  }
}
