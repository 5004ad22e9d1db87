package org.fuzzyseg.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.fuzzyseg.run.Job;

/**
 * How an iteration ended.
 *
 * @param changes for each iteration, the change that was compared with the tolerance
 */
public record Convergence(boolean converged, List<Double> changes) {
  /** For a result that takes no iteration. */
  public static final Convergence DIRECT = new Convergence(true, List.of());

  public Convergence {
    changes = List.copyOf(changes);
  }

  public int iterations() {
    return changes.size();
  }

  /** Repeats a step, which returns its change, until that falls below the tolerance. */
  public static Convergence iterate(
      String stage, int limit, double tolerance, Job job, DoubleSupplier step) {
    List<Double> changes = new ArrayList<>();
    while (changes.size() < limit) {
      job.report(stage, (double) changes.size() / limit);
      double change = step.getAsDouble();
      changes.add(change);
      if (change < tolerance) {
        return new Convergence(true, changes);
      }
    }
    return new Convergence(false, changes);
  }
}
