package org.fuzzyseg.cluster;

/** A model whose centres can go on moving while its memberships are refined spatially. */
public interface AdaptiveModel extends Model, DataTerm {
  @Override
  AdaptiveModel updated(double[] sums);
}
