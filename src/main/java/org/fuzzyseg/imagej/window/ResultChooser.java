package org.fuzzyseg.imagej.window;

import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.fuzzyseg.batch.BatchOptions;
import org.fuzzyseg.output.LabelsOutput;
import org.fuzzyseg.output.Output;
import org.fuzzyseg.output.Outputs;
import org.fuzzyseg.output.ReportOutput;

/** A tick for each result, and the options that say how results look and where they go. */
final class ResultChooser {
  private static final int COLUMNS = 3;
  private static final List<String> MANNER = List.of("style", "format", "out", "overwrite");

  private final WindowValues values;

  ResultChooser(WindowValues values) {
    this.values = values;
  }

  /** The keys of the options that it sets. */
  static List<String> keys() {
    return Stream.concat(Stream.of(BatchOptions.OUTPUTS.key()), MANNER.stream()).toList();
  }

  /** The options with these keys are left out. */
  JComponent component(Set<String> shownElsewhere) {
    JPanel ticks = new JPanel(new GridLayout(0, COLUMNS));
    Outputs.ALL.stream()
        .filter(
            output ->
                !output.equals(ReportOutput.OUTPUT)
                    || values.declared(BatchOptions.SUBFOLDERS.key()).isPresent())
        .forEach(output -> ticks.add(tick(output, output.info().caption())));
    FieldGrid grid = new FieldGrid();
    grid.add(ticks);
    OptionControls controls = new OptionControls(values);
    MANNER.stream()
        .filter(key -> !shownElsewhere.contains(key))
        .flatMap(key -> values.declared(key).stream())
        .forEach(option -> grid.add(option.label(), controls.of(option)));
    return grid.panel();
  }

  /** A box that asks for one output. */
  JCheckBox tick(Output output, String caption) {
    return new OptionControls(values)
        .box(
            output.word(), caption, output.info().help(), () -> has(output), on -> set(output, on));
  }

  boolean has(Output output) {
    return chosen().contains(output);
  }

  /** No result at all is not offered: the labels take the place of the last. */
  private void set(Output output, boolean wanted) {
    List<Output> chosen = new ArrayList<>(chosen());
    chosen.remove(output);
    if (wanted || chosen.isEmpty()) {
      chosen.add(wanted ? output : LabelsOutput.OUTPUT);
    }
    values.replace(
        values
            .options()
            .with(
                BatchOptions.OUTPUTS,
                chosen.stream().map(Output::word).collect(Collectors.joining(","))));
  }

  private List<Output> chosen() {
    return BatchOptions.OUTPUTS.parse(values.text(BatchOptions.OUTPUTS)).chosen();
  }
}
