package org.fuzzyseg.benchmark;

import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;
import org.fuzzyseg.spatial.Refinement;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One whole iteration: penalties, robust weights, memberships, centres and the stopping test. */
@State(Scope.Benchmark)
public class IterationBenchmark {
  @Param public Workload workload;

  @Param({"1", "2"})
  public int threads;

  private Job job;
  private Refinement refinement;

  @Setup
  public void prepare() {
    job = new Job(threads, Progress.NONE);
    refinement = workload.start(job);
  }

  @Benchmark
  public double iterate() {
    return refinement.iterate(Refinement.Centres.LEARNED);
  }

  @TearDown
  public void close() {
    job.close();
  }
}
