package org.fuzzyseg.output;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.fuzzyseg.Segmentation;
import org.fuzzyseg.SegmentationModel;

/** The model file. It has no window. */
public enum ModelOutput implements Output {
  OUTPUT;

  public static final String ENDING = "model.json";

  @Override
  public Info info() {
    return new Info("model", "Model", "The classes, saved for labelling other images.");
  }

  @Override
  public List<String> endings(Optional<SegmentationModel> model, String extension) {
    return List.of(ENDING);
  }

  @Override
  public void write(Segmentation result, Destination files) {
    files.write(ENDING, out -> out.write(result.model().toJson().getBytes(StandardCharsets.UTF_8)));
  }
}
