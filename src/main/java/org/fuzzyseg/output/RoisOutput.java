package org.fuzzyseg.output;

import ij.gui.Roi;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassColours;
import org.fuzzyseg.render.ClassRois;
import org.fuzzyseg.run.Job;

/** A selection for each class in each plane. */
public enum RoisOutput implements Output {
  OUTPUT;

  private static final String ENDING = "rois.zip";

  @Override
  public Info info() {
    return new Info(
        "rois", "ROIs", "A selection of each class in each slice, for the ROI Manager.");
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(ENDING);
  }

  @Override
  public void write(Segmentation result, Destination files) {
    List<Roi> rois = trace(result, result.source().channels(), files.options(), files.job());
    files.write(ENDING, out -> ClassRois.writeZip(rois, out));
  }

  @Override
  public void show(Segmentation result, Display display) {
    display.addRois(trace(result, display.channels(), display.options(), display.job()));
  }

  private static List<Roi> trace(Segmentation result, int channels, Options options, Job job) {
    List<String> names =
        result.model().hasClassNames()
            ? result.model().classNames()
            : Collections.nCopies(result.classes(), "");
    return ClassRois.of(
        result.extent(),
        channels,
        names,
        ClassColours.of(result, options),
        result::labelPlane,
        job);
  }
}
