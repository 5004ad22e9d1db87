package org.fuzzyseg.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.FuzzyKMeansClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The peer, for two numbers of iterations, so that their difference leaves out its set-up. */
@State(Scope.Benchmark)
public class CommonsMathBenchmark {
  @Param({"1", "4"})
  public int iterations;

  private List<DoublePoint> points;

  @Setup
  public void prepare() {
    float[] pixels = Workload.pixels(0);
    points =
        IntStream.range(0, pixels.length)
            .mapToObj(i -> new DoublePoint(new double[] {pixels[i]}))
            .toList();
  }

  @Benchmark
  public List<CentroidCluster<DoublePoint>> cluster() {
    return new FuzzyKMeansClusterer<DoublePoint>(
            Workload.CLASSES, 2, iterations, new EuclideanDistance(), 0, new JDKRandomGenerator(1))
        .cluster(points);
  }
}
