package org.fuzzyseg.imagej.window;

import ij.Prefs;
import java.awt.Window;
import java.util.List;
import javax.swing.JPanel;
import org.fuzzyseg.option.Option;
import org.fuzzyseg.option.Options;

/** A dialog with a plain list of options, which scrolls if it is too long for a laptop's screen. */
public final class OptionList {
  private static final int GREATEST_HEIGHT = 480;

  private OptionList() {}

  /** Waits for the user, on the event thread. Gives the initial values if it is cancelled. */
  public static Options ask(Window owner, String title, List<Option<?>> options, Options initial) {
    WindowValues values = new WindowValues(initial, method -> options);
    OptionControls controls = new OptionControls(values);
    FieldGrid grid = new FieldGrid();
    options.forEach(option -> grid.add(option.label(), controls.of(option)));
    grid.add(
        "",
        Widgets.leftRow(Widgets.button("Use defaults", "", () -> values.replace(Options.NONE))));
    JPanel list = Widgets.padded(grid.panel());
    int height =
        Math.min(
            GREATEST_HEIGHT, (int) Math.ceil(list.getPreferredSize().height / Prefs.getGuiScale()));
    boolean accepted =
        FurtherDialog.show(
            owner,
            title,
            Widgets.scrolling(list, SegmentWindow.WIDTH + 60, height),
            values,
            set -> options.forEach(set::get));
    return accepted ? values.options() : initial;
  }
}
