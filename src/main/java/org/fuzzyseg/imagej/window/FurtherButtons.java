package org.fuzzyseg.imagej.window;

import java.awt.Window;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.fuzzyseg.option.Options;

/** The buttons behind which lie the options that a window does not show itself. */
final class FurtherButtons {
  private final Window owner;
  private final WindowValues values;
  private final Consumer<Options> check;
  private final Set<String> shown;

  /** The keys are those of the options that the window shows. */
  FurtherButtons(Window owner, WindowValues values, Consumer<Options> check, Set<String> shown) {
    this.owner = owner;
    this.values = values;
    this.check = check;
    this.shown = shown;
  }

  /** Its caption tells how many values are set behind it. */
  JButton method() {
    Set<String> elsewhere = new HashSet<>(shown);
    elsewhere.addAll(ResultChooser.keys());
    elsewhere.addAll(CountPanel.KEYS);
    JButton button =
        button(
            "Method",
            "Choose the method yourself, and set its options.",
            copy -> new MethodChooser(copy, elsewhere).component());
    values.follow(
        () -> {
          long set =
              values.options().given().keySet().stream()
                  .filter(key -> !elsewhere.contains(key))
                  .count();
          button.setText(set == 0 ? "Method..." : "Method (" + set + " set)...");
        });
    return button;
  }

  JButton results() {
    return button(
        "Results", "Choose what OK gives you.", copy -> new ResultChooser(copy).component(shown));
  }

  /** Opens a dialog of this title, whose content is made for a copy of the values. */
  JButton button(String title, String help, Function<WindowValues, JComponent> content) {
    return Widgets.button(
        title + "...",
        help,
        () -> {
          WindowValues copy = values.copy();
          if (FurtherDialog.show(owner, title, content.apply(copy), copy, check)) {
            values.replace(copy.options());
          }
        });
  }
}
