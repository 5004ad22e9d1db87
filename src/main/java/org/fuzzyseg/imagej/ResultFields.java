package org.fuzzyseg.imagej;

import java.util.List;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.output.ModelOutput;
import org.fuzzyseg.output.Output;
import org.fuzzyseg.output.Outputs;
import org.fuzzyseg.output.PlotOutput;
import org.fuzzyseg.output.ReportOutput;
import org.fuzzyseg.render.ClassOverlay;

/** The part of a dialog in which results are chosen. */
final class ResultFields {
  private static final int COLUMNS = 3;

  /** The plots share one box, and the model is always saved. */
  private static final List<OptionForm.Box> BOXES =
      Outputs.ALL.stream()
          .filter(output -> !output.equals(ModelOutput.OUTPUT))
          .filter(output -> !output.equals(ReportOutput.OUTPUT))
          .map(ResultFields::box)
          .distinct()
          .toList();

  private ResultFields() {}

  /** Adds the outputs, the overlay's style and the folder to save in. */
  static void addForOpenImage(OptionForm form) {
    form.addBoxes(ImageOptions.OUTPUTS, BOXES, COLUMNS);
    form.add(ClassOverlay.STYLE);
    form.addFolder(ImageOptions.OUT);
    form.add(BatchOptions.OVERWRITE);
    form.enableWhen(form.control(BatchOptions.OVERWRITE), () -> !form.isEmpty(ImageOptions.OUT));
  }

  private static OptionForm.Box box(Output output) {
    return output instanceof PlotOutput
        ? new OptionForm.Box(
            "plots",
            "Plots",
            "The histogram with the class boundaries, the convergence of the fit and, if the number of classes is automatic, the scores behind it.")
        : new OptionForm.Box(output.word(), output.info().caption(), output.info().help());
  }
}
