package org.fuzzyseg.reports;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.fuzzyseg.benchmark.CommonsMathBenchmark;
import org.fuzzyseg.benchmark.CopyBenchmark;
import org.fuzzyseg.benchmark.IterationBenchmark;
import org.fuzzyseg.benchmark.Workload;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The time of an iteration beside Commons Math's and a plain copy, by JMH with no JVM flags. */
public final class SpeedReport {
  private SpeedReport() {}

  public static void main(String[] arguments) throws RunnerException {
    double peer = peerNanosPerPixel();
    double[] copy = nanosPerPixel(timed(CopyBenchmark.class));
    System.out.println(
        "| ns per pixel and iteration | One thread | Two | Gain from the second | Two, times as fast as Commons Math | Two, times a copy |");
    System.out.println("|---|--:|--:|--:|--:|--:|");
    System.out.printf(
        Locale.ROOT, "| Commons Math `FuzzyKMeansClusterer` | %.0f | | | | |%n", peer);
    print("Plain copy of 20 bytes", copy, peer, copy);
    for (Workload workload : Workload.values()) {
      print(workload.title(), nanosPerPixel(iterating(workload)), peer, copy);
    }
    print(
        "`pmfcm` with `-XX:-UseSuperWord`",
        nanosPerPixel(iterating(Workload.PMFCM).jvmArgsAppend("-XX:-UseSuperWord")),
        peer,
        copy);
  }

  /** One iteration of Commons Math, without its set-up. */
  private static double peerNanosPerPixel() throws RunnerException {
    double[] runs =
        nanosPerPixel(
            of(CommonsMathBenchmark.class)
                .mode(Mode.SingleShotTime)
                .warmupIterations(1)
                .measurementIterations(3));
    return (runs[1] - runs[0]) / 3;
  }

  private static void print(String title, double[] byThreads, double peer, double[] copy) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.2f | %.0f | %.1f |%n",
        title,
        byThreads[0],
        byThreads[1],
        byThreads[0] / byThreads[1],
        peer / byThreads[1],
        byThreads[1] / copy[1]);
  }

  private static ChainedOptionsBuilder iterating(Workload workload) {
    return timed(IterationBenchmark.class).param("workload", workload.name());
  }

  private static ChainedOptionsBuilder timed(Class<?> benchmark) {
    return of(benchmark)
        .mode(Mode.AverageTime)
        .warmupIterations(2)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(5)
        .measurementTime(TimeValue.seconds(1));
  }

  private static ChainedOptionsBuilder of(Class<?> benchmark) {
    return new OptionsBuilder()
        .include(benchmark.getName())
        .forks(1)
        .timeUnit(TimeUnit.NANOSECONDS)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  /** The median for each value of the benchmark's parameter. */
  private static double[] nanosPerPixel(ChainedOptionsBuilder options) throws RunnerException {
    return new Runner(options.build())
        .run().stream()
            .map(RunResult::getPrimaryResult)
            .mapToDouble(result -> result.getStatistics().getPercentile(50) / Workload.PIXELS)
            .toArray();
  }
}
