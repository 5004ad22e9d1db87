package org.fuzzyseg.spatial;

import org.fuzzyseg.cluster.DataTerm;
import org.fuzzyseg.cluster.MembershipRule;
import org.fuzzyseg.cluster.Model;
import org.fuzzyseg.numeric.RowPool;
import org.fuzzyseg.numeric.Rows;
import org.fuzzyseg.run.Job;

/**
 * The data term of any model: its costs, worked out once and then read as if they were features.
 */
public record StoredCosts(int classes, MembershipRule rule) implements DataTerm {
  /** The stack to refine with this term. */
  public static FeatureStack of(FeatureStack features, Model model, Job job) {
    float[][][] costs = features.allocate(model.classes(), job);
    features.score(model::costs, costs, job);
    return features.withValues(costs);
  }

  @Override
  public DataTerm updated(double[] sums) {
    return this;
  }

  @Override
  public Step step(RowPool pool) {
    return (costs, length, distances) -> {
      for (int k = 0; k < classes; k++) {
        Rows.copy(distances[k], costs[k], length);
      }
    };
  }
}
