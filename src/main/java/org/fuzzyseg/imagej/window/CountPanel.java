package org.fuzzyseg.imagej.window;

import java.util.List;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.fuzzyseg.object.ObjectOptions;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.output.ObjectsOutput;

/** The tick that counts and measures objects, and what counts as one. */
final class CountPanel {
  static final List<String> KEYS = ObjectOptions.ALL.stream().map(Option::key).toList();

  private CountPanel() {}

  static JPanel row(WindowValues values, FurtherButtons further) {
    JCheckBox count =
        new ResultChooser(values).tick(ObjectsOutput.OUTPUT, "Count and measure objects");
    JButton limits =
        further.button(
            "Objects",
            "Choose the objects' class and size, and how readily they are split.",
            CountPanel::limits);
    values.follow(
        () -> {
          long set = ObjectOptions.ALL.stream().filter(values.options()::has).count();
          limits.setText(set == 0 ? "Objects..." : "Objects (" + set + " set)...");
          limits.setEnabled(count.isSelected());
        });
    return Widgets.row(count, limits);
  }

  private static JComponent limits(WindowValues values) {
    FieldGrid grid = new FieldGrid();
    OptionControls controls = new OptionControls(values);
    for (Option<?> option : ObjectOptions.ALL) {
      grid.add(option.label(), controls.of(option));
      JTextArea help = Widgets.paragraph(option.key() + " help", option.help());
      help.setSize(Widgets.scaled(SegmentWindow.WIDTH), 1);
      grid.add("", help);
    }
    return grid.panel();
  }
}
