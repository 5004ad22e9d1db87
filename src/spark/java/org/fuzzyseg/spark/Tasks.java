package org.fuzzyseg.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.VoidFunction;
import org.fuzzyseg.batch.Attempts;
import org.fuzzyseg.batch.Input;
import org.fuzzyseg.batch.Outcome;
import org.fuzzyseg.run.Progress;

/** What executors run: the calls of a local run, and safe to repeat. */
final class Tasks {
  private Tasks() {}

  /** An input in a form that can travel. */
  record Item(String path, String name) implements Serializable {
    static Item of(Input input) {
      return new Item(input.path().toAbsolutePath().toString(), input.name().toString());
    }

    Input input() {
      return new Input(Path.of(path), Path.of(name));
    }
  }

  /** Segments one file, which is a partition of its own. */
  record WholeFile(WorkOrder order, Attempts attempts) implements Function<Item, Outcome> {
    @Override
    public Outcome call(Item item) {
      TaskContext task = TaskContext.get();
      Kill kill = new Kill(task);
      return attempts.once(
          task.partitionId(),
          kill,
          () -> order.segmenter(task).segment(item.input(), kill, note -> {}));
    }
  }

  /** Makes some blocks of a volume, or some chunks of one level of its pyramid. */
  record Pieces(WorkOrder order, Item item, int level) implements VoidFunction<Iterator<Integer>> {
    @Override
    public void call(Iterator<Integer> indices) {
      IntStream.Builder pieces = IntStream.builder();
      indices.forEachRemaining(pieces::add);
      TaskContext task = TaskContext.get();
      order
          .segmenter(task)
          .fileRun(item.input(), new Kill(task))
          .join(level, pieces.build().toArray());
    }
  }

  /** Stops the work when Spark kills its task. */
  private record Kill(TaskContext task) implements Progress {
    @Override
    public void report(String stage, double fraction) {
      // Spark shows progress in tasks.
    }

    @Override
    public boolean isCancelled() {
      return task.isInterrupted();
    }
  }
}
