package org.fuzzyseg.imagej;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.GridLayout;
import java.awt.Label;
import java.awt.Panel;
import java.util.List;
import java.util.stream.Stream;

/** A few lines of wrapped text in a dialog, whose size does not change with the text. */
final class HintArea {
  private static final int WIDTH_IN_EMS = 36;
  private static final Color ERROR = new Color(0xB00020);
  private static final Color HINT = new Color(0x404040);

  private final List<Label> lines;
  private final Panel panel;

  HintArea(int rows) {
    lines = Stream.generate(Label::new).limit(rows).toList();
    panel =
        new Panel(new GridLayout(rows, 1)) {
          private static final long serialVersionUID = 1L;

          @Override
          public Dimension getPreferredSize() {
            Font font = getFont();
            return new Dimension(
                WIDTH_IN_EMS * font.getSize(), rows * (getFontMetrics(font).getHeight() + 2));
          }
        };
    lines.forEach(panel::add);
  }

  Panel panel() {
    return panel;
  }

  void show(String text, boolean isError) {
    FontMetrics metrics = panel.getFontMetrics(panel.getFont());
    int width = (WIDTH_IN_EMS - 1) * panel.getFont().getSize();
    String rest = text;
    for (Label line : lines) {
      int end = rest.length();
      while (metrics.stringWidth(rest.substring(0, end)) > width
          && rest.lastIndexOf(' ', end - 1) > 0) {
        end = rest.lastIndexOf(' ', end - 1);
      }
      line.setForeground(isError ? ERROR : HINT);
      boolean cutShort = end < rest.length() && line.equals(lines.get(lines.size() - 1));
      line.setText(rest.substring(0, end) + (cutShort ? "..." : ""));
      rest = rest.substring(end).strip();
    }
  }
}
