package org.fuzzyseg.method.robust;

import org.fuzzyseg.cluster.Samples;
import org.fuzzyseg.cluster.Seeding;
import org.fuzzyseg.testing.Blobs;

/** Three classes of unlike size and spread, on which the equations are followed. */
final class UnequalClasses {
  static final Samples SAMPLES =
      new Blobs(3).round(120, 0, 0, 0.4).round(40, 3, 0, 0.2).round(25, 1, 3, 0.1).samples();
  static final double[][] X = SAMPLES.points();
  static final int N = X.length;
  static final double[][] START = Seeding.deterministic(SAMPLES, 3);

  private UnequalClasses() {}
}
