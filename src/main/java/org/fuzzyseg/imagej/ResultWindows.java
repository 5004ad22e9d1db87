package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fuzzyseg.ClassTable;
import org.fuzzyseg.PixelMap;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.batch.Output;
import org.fuzzyseg.batch.Outputs;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassOverlay;
import org.fuzzyseg.render.ClassRois;
import org.fuzzyseg.render.Plots;
import org.fuzzyseg.render.ResultImages;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Progress;

/** Turns a segmentation of an open image into the windows, overlay and ROIs that were asked for. */
final class ResultWindows {

  private static final int TABLE_DIGITS = 4;

  private final ImagePlus source;
  private final Segmentation result;
  private final Outputs wanted;
  private final String name;
  private final ResultImages images;
  private final List<Runnable> steps = new ArrayList<>();

  /** Does all the work that takes time, so that a run which is stopped leaves nothing behind. */
  ResultWindows(ImagePlus source, Segmentation result, Options options, Progress progress) {
    this.source = source;
    this.result = result;
    wanted = options.get(ImageOptions.OUTPUTS);
    name = Windows.nameOf(source);
    images = new ResultImages(name, result, source.getCalibration());
    wanted.checkMaps(result.maps().stream().map(PixelMap::name).toList());
    try (Job job = new Job(1, progress)) {
      prepareOverlay(options.get(ImageOptions.STYLE), job);
      prepareRois(job);
      preparePlots(job);
      if (wanted.has(Output.CLASSES)) {
        steps.add(() -> Windows.showTable(name + "-classes", table(result.classTable())));
      }
      prepareImages(job);
    }
  }

  /** The labels come last, which makes them the current image. */
  void show() {
    result.notes().forEach(note -> IJ.log(name + ": " + MacroOptions.respell(note)));
    steps.forEach(Runnable::run);
  }

  private void prepareOverlay(ClassOverlay.Style style, Job job) {
    if (!wanted.has(Output.OVERLAY)) {
      return;
    }
    Extent extent = result.extent();
    IntFunction<List<Roi>> ofPlane =
        plane -> {
          int slice = plane % extent.depth();
          int frame = plane / extent.depth();
          return ClassOverlay.draw(
              style, result.labelPlane(slice, frame), extent, source.getNChannels(), slice, frame);
        };
    if (result.isOnDisk()) {
      steps.add(() -> LazyOverlay.attach(source, ofPlane));
      return;
    }
    List<Roi> elements = new ArrayList<>();
    for (int plane = 0; plane < extent.planes(); plane++) {
      job.report("Drawing the overlay", (double) plane / extent.planes());
      elements.addAll(ofPlane.apply(plane));
    }
    steps.add(() -> LazyOverlay.detach(source));
    steps.add(() -> ClassOverlay.replace(source, elements));
  }

  private void prepareRois(Job job) {
    if (wanted.has(Output.ROIS)) {
      List<Roi> rois =
          ClassRois.of(
              result.extent(), source.getNChannels(), result.classes(), result::labelPlane, job);
      steps.add(() -> Windows.addToRoiManager(rois));
    }
  }

  private void preparePlots(Job job) {
    if (wanted.has(Output.HISTOGRAM)) {
      add(
          Plots.histogram(
              name + "-histogram", result.source(), result.classes(), result::labelPlane, job));
    }
    if (wanted.has(Output.CONVERGENCE)) {
      add(Plots.convergence(name + "-convergence", result.model().convergence()));
    }
    if (wanted.has(Output.CLASS_COUNTS)) {
      result
          .model()
          .classCounts()
          .ifPresent(
              tried ->
                  add(
                      Plots.classCounts(
                          name + "-class-counts", tried.counts(), tried.scores(), tried.chosen())));
    }
  }

  private void prepareImages(Job job) {
    for (PixelMap map : result.maps()) {
      if (wanted.hasMap(map.name())) {
        job.report("Making the map of " + map.name(), 0);
        add(images.map(map));
      }
    }
    if (wanted.has(Output.UNCERTAINTY)) {
      add(images.uncertainty());
    }
    for (int label = 1; wanted.has(Output.MASKS) && label <= result.classes(); label++) {
      job.report("Making masks", (label - 1.0) / result.classes());
      add(images.mask(label));
    }
    if (wanted.has(Output.MEMBERSHIPS)) {
      add(images.memberships());
    }
    if (wanted.has(Output.LABELS)) {
      add(images.labels());
    }
  }

  private void add(Plot plot) {
    steps.add(() -> Windows.showPlot(plot));
  }

  private void add(ImagePlus image) {
    steps.add(() -> Windows.showImage(image));
  }

  private static ResultsTable table(ClassTable classes) {
    ResultsTable table = new ResultsTable(classes.classes());
    table.setPrecision(TABLE_DIGITS);
    for (String column : classes.columns()) {
      table.setValues(column, classes.column(column));
      if (column.equals("size")) {
        IntStream.range(0, classes.classes())
            .forEach(row -> table.setValue("size_unit", row, classes.sizeUnit()));
      }
    }
    return table;
  }
}
