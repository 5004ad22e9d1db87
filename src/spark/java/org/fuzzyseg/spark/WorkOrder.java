package org.fuzzyseg.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.TaskContext;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.batch.BatchRequest;
import org.fuzzyseg.batch.FileSegmenter;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/**
 * What an executor needs to work as the driver would. Paths are absolute, since an executor has a
 * working folder of its own.
 *
 * @param model the shared model as JSON; empty if each image is fitted
 * @param counts the class count for each type of image
 */
record WorkOrder(
    Map<String, String> options, String model, Set<String> inputFiles, Map<String, Integer> counts)
    implements Serializable {

  static WorkOrder of(FileSegmenter segmenter) {
    BatchRequest request = segmenter.request();
    Options options = request.options();
    for (Option<String> option :
        List.of(BatchOptions.OUT, BatchOptions.MASK, BatchOptions.EXAMPLES, BatchOptions.PAIRS)) {
      Optional<Path> path = request.path(option);
      if (path.isPresent()) {
        options = options.with(option, path.get().toAbsolutePath().toString());
      }
    }
    return new WorkOrder(
        Map.copyOf(options.given()),
        segmenter.shared().map(SegmentationModel::toJson).orElse(""),
        Set.copyOf(segmenter.inputFiles()),
        segmenter.counts());
  }

  /** The segmenter for the task that is running on this thread. */
  FileSegmenter segmenter(TaskContext task) {
    System.setProperty("java.awt.headless", "true");
    Options own = Options.of(options);
    if (!own.has(GeneralOptions.THREADS)) {
      own = own.with(GeneralOptions.THREADS, task.cpus());
    }
    // An earlier attempt may have put some results in place before it died.
    if (task.attemptNumber() > 0 && !own.get(BatchOptions.OVERWRITE)) {
      own = own.with(BatchOptions.RESUME, "true");
    }
    return new FileSegmenter(
            BatchRequest.of(List.of(), own),
            model.isEmpty() ? Optional.empty() : Optional.of(SegmentationModel.fromJson(model)),
            inputFiles)
        .withCounts(counts);
  }
}
