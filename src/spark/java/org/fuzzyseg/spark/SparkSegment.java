package org.fuzzyseg.spark;

import org.fuzzyseg.cli.Main;

/**
 * Runs {@code fuzzyseg segment} on a Spark cluster, with the same arguments and exit statuses.
 *
 * <pre>{@code
 * spark-submit fuzzyseg-spark.jar /shared/brain.ome.zarr --classes 3 --out /shared/results
 * }</pre>
 */
public final class SparkSegment {
  private SparkSegment() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    int status = Main.segment(SparkRunner::run, arguments);
    // Cluster managers count an explicit exit as a failure, whatever its status.
    if (status != 0) {
      System.exit(status);
    }
  }
}
