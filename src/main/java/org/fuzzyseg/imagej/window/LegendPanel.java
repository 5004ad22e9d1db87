package org.fuzzyseg.imagej.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.fuzzyseg.render.ClassColours;

/** A row for each class: whether it shows, its colour, name and share, and what to do with it. */
final class LegendPanel {
  private static final int ROWS_IN_VIEW = 4;
  private static final int ROW_HEIGHT = 28;

  private final ClassEdits edits;
  private final StrokeEditor strokes;
  private final JPanel list = new JPanel(new GridLayout(0, 1, 0, 2));
  private final List<Line> lines = new ArrayList<>();
  private final JScrollPane pane;
  private ClassColours colours = ClassColours.PLAIN;
  private double[] shares = {};

  LegendPanel(ClassEdits edits, StrokeEditor strokes, int width) {
    this.edits = edits;
    this.strokes = strokes;
    pane = Widgets.scrolling(list, width, ROWS_IN_VIEW * ROW_HEIGHT);
  }

  JComponent component() {
    return pane;
  }

  /** Takes the colours and shares of a result. */
  void show(ClassColours present, double[] fractions) {
    colours = present;
    shares = fractions;
    refresh();
  }

  void refresh() {
    int classes = strokes.classes();
    while (lines.size() > classes) {
      lines.remove(lines.size() - 1);
      list.remove(lines.size());
    }
    while (lines.size() < classes) {
      Line line = new Line(lines.size() + 1);
      lines.add(line);
      list.add(line.panel);
    }
    lines.forEach(Line::refresh);
    list.revalidate();
    pane.repaint();
  }

  private List<JMenuItem> actions(int label) {
    List<JMenuItem> items = new ArrayList<>();
    for (Line other : lines) {
      if (other.label != label) {
        items.add(
            Widgets.item(
                "Merge with " + edits.name(other.label),
                lines.size() > 2,
                () -> strokes.merge(label, other.label)));
      }
    }
    items.add(Widgets.item("Undo the merging", edits.hasMerges(), edits::unmerge));
    items.add(
        Widgets.item(
            "Remove its strokes", strokes.count(label) > 0, () -> strokes.removeClass(label)));
    return items;
  }

  private final class Line {
    private final int label;
    private final JCheckBox shown;
    private final JButton swatch;
    private final JTextField name;
    private final JLabel share;
    private final JLabel marked;
    private final JPanel panel;

    Line(int label) {
      this.label = label;
      shown = Widgets.named(new JCheckBox(), "show " + label, "Draw this class on the image.");
      shown.addActionListener(
          event ->
              edits.hide(
                  lines.stream()
                      .filter(line -> !line.shown.isSelected())
                      .map(line -> line.label)
                      .toList()));
      swatch =
          Widgets.named(
              Widgets.button("", "", this::chooseColour),
              "colour " + label,
              "Choose another colour.");
      swatch.setMargin(new Insets(2, 2, 2, 2));
      name =
          Widgets.field(
              "name " + label,
              "The name in tables, ROIs and the model.",
              6,
              text -> edits.rename(label, text, lines.size()));
      share = figure("share " + label, "This class's share of the pixels.", 48);
      marked = figure("strokes " + label, "", 64);
      JButton mark =
          Widgets.button(
              "Mark " + label,
              "Make the selection an example of this class"
                  + (label < 10 ? " (key " + label + ")." : "."),
              () -> strokes.markOrExplain(label));
      JButton more =
          Widgets.named(
              Widgets.menuButton("...", "", () -> actions(label)),
              "class " + label + " menu",
              "Merge this class with another, or remove its strokes.");
      panel = new JPanel(new BorderLayout(Widgets.scaled(5), 0));
      panel.add(Widgets.row(shown, swatch), BorderLayout.WEST);
      panel.add(Widgets.row(name, share, marked, mark, more));
    }

    void refresh() {
      shown.setSelected(colours.isShown(label));
      BufferedImage square =
          new BufferedImage(Widgets.scaled(16), Widgets.scaled(14), BufferedImage.TYPE_INT_RGB);
      Graphics2D pen = square.createGraphics();
      pen.setBackground(new Color(colours.rgb(label)));
      pen.clearRect(0, 0, square.getWidth(), square.getHeight());
      pen.dispose();
      swatch.setIcon(new ImageIcon(square));
      Widgets.show(name, edits.name(label));
      share.setText(
          label <= shares.length
              ? String.format(Locale.ROOT, "%.1f%%", 100 * shares[label - 1])
              : "");
      int count = strokes.count(label);
      marked.setText(count == 0 ? "" : count + (count == 1 ? " stroke" : " strokes"));
    }

    private void chooseColour() {
      Color chosen =
          JColorChooser.showDialog(
              pane, "Colour of " + edits.name(label), new Color(colours.rgb(label)), false);
      if (chosen != null) {
        edits.recolour(label, chosen.getRGB(), colours);
      }
    }

    private static JLabel figure(String name, String help, int width) {
      JLabel figure = Widgets.named(new JLabel("", SwingConstants.RIGHT), name, help);
      figure.setPreferredSize(new Dimension(Widgets.scaled(width), Widgets.scaled(16)));
      return figure;
    }
  }
}
