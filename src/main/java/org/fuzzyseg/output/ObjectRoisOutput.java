package org.fuzzyseg.output;

import ij.gui.Roi;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;
import org.fuzzyseg.SegmentedObjects;
import org.fuzzyseg.image.SourceImage;
import org.fuzzyseg.option.Options;
import org.fuzzyseg.render.ClassRois;
import org.fuzzyseg.render.ObjectRois;

/** A selection for each object, as a file. In ImageJ, {@link ObjectsOutput} brings them too. */
public enum ObjectRoisOutput implements Output {
  OUTPUT;

  private static final String ENDING = "object-rois.zip";

  @Override
  public Info info() {
    return new Info(
        "object-rois", "Object ROIs", "A selection of each object, for the ROI Manager.");
  }

  @Override
  public void check(Options options) {
    ObjectsOutput.OUTPUT.check(options);
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(ENDING);
  }

  @Override
  public void write(Segmentation result, Destination files) {
    SourceImage source = result.source();
    SegmentedObjects objects = ObjectsOutput.find(result, files.options(), files.job());
    List<Roi> rois = ObjectRois.of(objects, source.isRgb() ? 1 : source.channels(), files.job());
    files.write(ENDING, out -> ClassRois.writeZip(rois, out));
  }

  @Override
  public void show(Segmentation result, Display display) {
    Options options = display.options();
    if (Outputs.isNamed(this, options) && !Outputs.isNamed(ObjectsOutput.OUTPUT, options)) {
      SegmentedObjects objects = ObjectsOutput.find(result, options, display.job());
      display.addRois(ObjectRois.of(objects, display.channels(), display.job()));
    }
  }
}
