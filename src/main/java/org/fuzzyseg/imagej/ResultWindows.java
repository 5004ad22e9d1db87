package org.fuzzyseg.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.engine.GeneralOptions;
import org.fuzzyseg.image.Extent;
import org.fuzzyseg.imagej.preview.Glimpse;
import org.fuzzyseg.option.MacroOptions;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.output.Display;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ClassOverlay;
import org.fuzzyseg.render.ObjectResults;
import org.fuzzyseg.render.ResultImages;
import org.fuzzyseg.run.Job;
import org.fuzzyseg.run.Note;
import org.fuzzyseg.run.Progress;

/** Turns a segmentation of an open image into the windows, overlay and ROIs that were asked for. */
final class ResultWindows implements Display {

  private final ImagePlus source;
  private final Segmentation result;
  private final Options options;
  private final Progress progress;
  private final Job job;
  private final String name;
  private final ClassColours colours;
  private final ResultImages images;
  private final List<Note> notes;
  private final List<Runnable> steps = new ArrayList<>();

  /** Does all the work that takes time, so that a run which is stopped leaves nothing behind. */
  ResultWindows(ImagePlus source, Segmentation result, Options options, Progress progress) {
    this.source = source;
    this.result = result;
    this.options = options;
    this.progress = progress;
    job = new Job(options.get(GeneralOptions.THREADS), progress);
    name = Windows.nameOf(source);
    notes = new ArrayList<>(result.typedNotes());
    colours = ClassColours.of(result, options);
    images = new ResultImages(name, result, source.getCalibration(), colours);
    try (job) {
      options.get(ImageOptions.OUTPUTS).show(result, this);
    }
  }

  /** Logs the notes of these kinds. The labels come last, which makes them the current image. */
  void show(Predicate<Note.Kind> logged) {
    notes.stream()
        .filter(note -> logged.test(note.kind()))
        .forEach(note -> IJ.log(name + ": " + MacroOptions.respell(note.line())));
    steps.forEach(Runnable::run);
  }

  @Override
  public Options options() {
    return options;
  }

  @Override
  public Job job() {
    return job;
  }

  @Override
  public String title(String ending) {
    return name + "-" + ending;
  }

  @Override
  public ResultImages images() {
    return images;
  }

  @Override
  public int channels() {
    return source.getNChannels();
  }

  @Override
  public void addTable(String title, ResultsTable table) {
    steps.add(() -> Windows.showTable(title, table));
  }

  @Override
  public void addRois(List<Roi> rois) {
    steps.add(() -> Windows.addToRoiManager(rois));
  }

  @Override
  public void addResults(SegmentedObjects objects) {
    notes.add(new Note(Note.Kind.CHOICES, String.join(" ", objects.notes())));
    steps.add(() -> ObjectResults.add(objects, source.getTitle()));
  }

  @Override
  public void addOverlay() {
    Extent extent = result.extent();
    Optional<SegmentedObjects> objects = Glimpse.objectsOf(result, options, progress);
    IntFunction<List<Roi>> ofPlane =
        plane ->
            new Glimpse(
                    result, result.model(), objects, plane % extent.depth(), plane / extent.depth())
                .drawn(options.get(ClassOverlay.STYLE), colours, source);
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

  @Override
  public void add(Plot plot) {
    steps.add(() -> Windows.showPlot(plot));
  }

  @Override
  public void add(ImagePlus image) {
    steps.add(() -> Windows.showImage(image));
  }
}
