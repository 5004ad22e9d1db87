package org.fuzzyseg.imagej;

import java.util.List;
import java.util.stream.Stream;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.batch.Output;
import org.fuzzyseg.option.Domain;

/** The part of a dialog in which results are chosen. */
final class ResultFields {
  private static final int COLUMNS = 3;

  private static final List<OptionForm.Box> BOXES =
      List.of(
          box(
              Output.LABELS,
              "Labels",
              "An image in which each pixel holds the number of its class."),
          box(
              Output.OVERLAY,
              "Overlay",
              "The classes drawn over the image, whose pixels stay as they are."),
          box(
              Output.CLASSES,
              "Class table",
              "The size and brightness of each class, in calibrated units."),
          box(
              Output.MEMBERSHIPS,
              "Memberships",
              "How much each pixel belongs to each class, from 0 to 1."),
          box(
              Output.UNCERTAINTY,
              "Uncertainty",
              "An image that is bright where the class is in doubt."),
          box(Output.MASKS, "Masks", "A 0/255 image of each class, ready for Analyze Particles."),
          box(Output.ROIS, "ROIs", "A selection of each class in each slice, for the ROI Manager."),
          new OptionForm.Box(
              "plots",
              "Plots",
              "The histogram with the class boundaries, the convergence of the fit and, if the number of classes is automatic, the scores behind it."),
          box(
              Output.MAPS,
              "Other maps",
              "The shading, if it is estimated, and any maps of the method's own, such as typicality."));

  private ResultFields() {}

  /** Adds the outputs and the folder to write them to. */
  static void addForFiles(OptionForm form) {
    OptionForm.Box model =
        box(Output.MODEL, "Model", "The classes, saved for labelling other images.");
    form.addBoxes(
        ImageOptions.OUTPUTS.withDefault(ImageOptions.OUTPUTS.defaultText() + "," + model.value()),
        Stream.concat(BOXES.stream(), Stream.of(model)).toList(),
        COLUMNS);
    form.addFolder(BatchOptions.OUT);
  }

  /** Adds the outputs, the overlay's style and the folder to save in. */
  static void addForOpenImage(OptionForm form) {
    form.addBoxes(ImageOptions.OUTPUTS, BOXES, COLUMNS);
    form.add(ImageOptions.STYLE);
    form.addFolder(ImageOptions.OUT);
    form.add(BatchOptions.OVERWRITE);
    form.enableWhen(form.control(BatchOptions.OVERWRITE), () -> !form.isEmpty(ImageOptions.OUT));
  }

  private static OptionForm.Box box(Output output, String caption, String help) {
    return new OptionForm.Box(Domain.word(output), caption, help);
  }
}
