package org.fuzzyseg.benchmark;

import java.util.Arrays;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Copies the bytes that an iteration touches: a plane of features and one for each class. */
@State(Scope.Benchmark)
public class CopyBenchmark {
  private static final int PARTS = 64;

  @Param({"1", "2"})
  public int threads;

  private final float[] source = new float[(1 + Workload.CLASSES) * Workload.PIXELS];
  private final float[] target = new float[source.length];
  private Job job;

  @Setup
  public void prepare() {
    Arrays.fill(source, 1);
    job = new Job(threads, Progress.NONE);
  }

  @Benchmark
  public float[] copy() {
    int length = source.length / PARTS;
    job.forEach(
        PARTS, part -> System.arraycopy(source, part * length, target, part * length, length));
    return target;
  }

  @TearDown
  public void close() {
    job.close();
  }
}
