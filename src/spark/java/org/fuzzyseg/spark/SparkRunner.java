package org.fuzzyseg.spark;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.fuzzyseg.batch.Attempts;
import org.fuzzyseg.batch.BatchRequest;
import org.fuzzyseg.batch.FileSegmenter;
import org.fuzzyseg.batch.Input;
import org.fuzzyseg.batch.Outcome;
import org.fuzzyseg.output.ImageFormat;
import org.fuzzyseg.run.FuzzySegException;
import org.fuzzyseg.run.Progress;

/**
 * Spreads inputs over executors: an OME-Zarr image that was named itself by its blocks, and all
 * others by files. Only indices and outcomes travel; pixels stay on the shared file system.
 */
final class SparkRunner {
  /** Few enough that a lost task costs little, and enough to pay for opening the image. */
  private static final int PIECES_PER_TASK = 16;

  private static final int TASKS_PER_CORE = 4;

  private final JavaSparkContext spark;
  private final FileSegmenter segmenter;
  private final WorkOrder order;
  private final Attempts attempts;
  private final Consumer<String> notes;

  private SparkRunner(
      JavaSparkContext spark, FileSegmenter segmenter, Attempts attempts, Consumer<String> notes) {
    this.attempts = attempts;
    this.spark = spark;
    this.segmenter = segmenter;
    this.order = WorkOrder.of(segmenter);
    this.notes = notes;
  }

  static void run(
      FileSegmenter segmenter,
      List<Input> inputs,
      Consumer<String> notes,
      Consumer<Outcome> outcomes) {
    Map<Boolean, List<Input>> byBlocks =
        inputs.stream()
            .collect(Collectors.partitioningBy(input -> goesByBlocks(segmenter.request(), input)));
    Attempts attempts = Attempts.in(segmenter.request().out());
    try (JavaSparkContext spark =
        new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "fuzzyseg"))) {
      SparkRunner runner = new SparkRunner(spark, segmenter, attempts, notes);
      byBlocks.get(true).forEach(volume -> outcomes.accept(runner.byBlocks(volume)));
      runner.byFiles(byBlocks.get(false), outcomes);
    } finally {
      attempts.forget();
    }
  }

  /** Several machines cannot safely write to one TIFF or NIfTI file. */
  private static boolean goesByBlocks(BatchRequest request, Input input) {
    return input.isZarr()
        && request.paths().contains(input.path())
        && ImageFormat.of(request.options(), true) == ImageFormat.ZARR;
  }

  private Outcome byBlocks(Input volume) {
    return segmenter.segment(
        volume,
        Progress.NONE,
        notes,
        Optional.of((level, pieces) -> spread(volume, level, pieces)));
  }

  private void spread(Input volume, int level, int[] pieces) {
    int tasks =
        Math.min(
            pieces.length,
            Math.max(pieces.length / PIECES_PER_TASK, TASKS_PER_CORE * spark.defaultParallelism()));
    if (tasks > 0) {
      submit(
          () ->
              spark
                  .parallelize(IntStream.of(pieces).boxed().toList(), tasks)
                  .foreachPartition(new Tasks.Pieces(order, Tasks.Item.of(volume), level)));
    }
  }

  private void byFiles(List<Input> files, Consumer<Outcome> outcomes) {
    if (files.isEmpty()) {
      return;
    }
    submit(
        () -> {
          List<Outcome> remote =
              spark
                  .parallelize(files.stream().map(Tasks.Item::of).toList(), files.size())
                  .map(new Tasks.WholeFile(order, attempts))
                  .collect();
          for (int i = 0; i < files.size(); i++) {
            Outcome own = remote.get(i);
            own.messages().forEach(notes);
            outcomes.accept(
                segmenter.outcome(files.get(i), own.status(), own.notes(), own.measurements()));
          }
        });
  }

  /** A Spark action. Scala declares no checked exceptions, but throws them. */
  private interface Action {
    void run() throws SparkException;
  }

  private static void submit(Action action) {
    try {
      action.run();
    } catch (SparkException e) {
      if (e.getCause() instanceof FuzzySegException ours) {
        throw ours;
      }
      throw new FuzzySegException(
          "Spark gave up: "
              + e.getMessage().lines().findFirst().orElse("")
              + " Check the executors' logs, then run again with resume.",
          e);
    }
  }
}
