package org.fuzzyseg.imagej.window;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.JPanel;
import javax.swing.JSeparator;

/** Labels in a left column and controls in a right one, under headings. */
final class FieldGrid {
  private final JPanel panel = new JPanel(new GridBagLayout());
  private int rows;

  JPanel panel() {
    return panel;
  }

  void add(String label, Component control) {
    panel.add(Widgets.label(label), cell(0, 1, 2));
    panel.add(control, cell(1, 1, 2));
    rows++;
  }

  /** Adds a component across both columns. */
  void add(Component wide) {
    panel.add(wide, cell(0, 2, 2));
    rows++;
  }

  /** Begins a group, with a rule beside its title. */
  void heading(String title) {
    JPanel line = new JPanel(new BorderLayout(Widgets.scaled(6), 0));
    line.add(Widgets.heading(title), BorderLayout.WEST);
    line.add(Widgets.row(new JSeparator()));
    panel.add(line, cell(0, 2, rows == 0 ? 0 : 9));
    rows++;
  }

  private GridBagConstraints cell(int column, int columns, int above) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = column;
    cell.gridy = rows;
    cell.gridwidth = columns;
    cell.weightx = column + columns - 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets =
        new Insets(Widgets.scaled(above), column * Widgets.scaled(8), Widgets.scaled(2), 0);
    return cell;
  }
}
