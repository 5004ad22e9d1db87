package org.fuzzyseg.batch;

import ij.gui.Plot;
import ij.gui.Roi;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fuzzyseg.ClassTable;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.io.AtomicFile;
import org.fuzzyseg.io.CsvWriter;
import org.fuzzyseg.render.ClassRois;
import org.fuzzyseg.render.LabelPlanes;
import org.fuzzyseg.render.OverlayPicture;
import org.fuzzyseg.render.Picture;
import org.fuzzyseg.render.Plots;
import org.fuzzyseg.run.Job;

/** The results that are not images to measure on: the table, the model, ROIs and pictures. */
final class Documents {
  /** An image with its labels, or a reduced copy of both. */
  record View(SourceImage image, LabelPlanes labels) {}

  private final SegmentationModel model;
  private final ClassTable table;
  private final Supplier<View> middle;
  private final Supplier<View> whole;

  /** The overlay shows the middle of the first view; the others stand for the whole image. */
  Documents(
      SegmentationModel model, ClassTable table, Supplier<View> middle, Supplier<View> whole) {
    this.model = model;
    this.table = table;
    this.middle = middle;
    this.whole = whole;
  }

  /** The content of one kind of result; nothing where this model has none. */
  Optional<AtomicFile.Content> content(Output kind, Job job) {
    return switch (kind) {
      case OVERLAY -> Optional.of(out -> overlay().writePng(out));
      case CLASSES -> Optional.of(CsvWriter.content(Measurements.of(table)::write));
      case MODEL -> Optional.of(out -> out.write(model.toJson().getBytes(StandardCharsets.UTF_8)));
      case ROIS -> Optional.of(out -> ClassRois.writeZip(rois(job), out));
      case HISTOGRAM -> png(() -> histogram(job));
      case CONVERGENCE -> png(() -> Plots.convergence("Convergence", model.convergence()));
      case CLASS_COUNTS -> classCounts(model);
      default -> Optional.empty();
    };
  }

  static Optional<AtomicFile.Content> classCounts(SegmentationModel model) {
    return model
        .classCounts()
        .flatMap(
            scores ->
                png(
                    () ->
                        Plots.classCounts(
                            "Number of classes",
                            scores.counts(),
                            scores.scores(),
                            scores.chosen())));
  }

  private Picture overlay() {
    View view = middle.get();
    return OverlayPicture.of(view.image, model.classes(), view.labels);
  }

  private List<Roi> rois(Job job) {
    View view = whole.get();
    return ClassRois.of(
        view.image.extent(), view.image.channels(), model.classes(), view.labels, job);
  }

  private Plot histogram(Job job) {
    View view = whole.get();
    return Plots.histogram("Histogram", view.image, model.classes(), view.labels, job);
  }

  private static Optional<AtomicFile.Content> png(Supplier<Plot> plot) {
    return Optional.of(out -> Plots.picture(plot.get()).writePng(out));
  }
}
