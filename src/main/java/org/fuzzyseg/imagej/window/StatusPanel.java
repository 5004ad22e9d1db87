package org.fuzzyseg.imagej.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;
import org.fuzzyseg.imagej.preview.Verdict;

/**
 * The sentence that says what was found or what is wrong, and the warnings and remarks below it.
 */
final class StatusPanel {
  private static final int LINES = 5;

  private final JTextArea sentence = Widgets.paragraph("status", "");
  private final JTextArea warnings = Widgets.paragraph("warnings", "");
  private final JTextArea remarks = Widgets.paragraph("remarks", "");
  private final JScrollPane pane;

  StatusPanel(int width) {
    sentence.setFont(sentence.getFont().deriveFont(Font.BOLD));
    warnings.setForeground(Widgets.WARNING);
    JPanel texts = new JPanel(new BorderLayout());
    texts.add(sentence, BorderLayout.NORTH);
    texts.add(warnings);
    texts.add(remarks, BorderLayout.SOUTH);
    for (JTextArea text : List.of(sentence, warnings, remarks)) {
      ((DefaultCaret) text.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
      // Wrapped text keeps its width unless it is told one; this leaves room for a scroll bar.
      text.setSize(Widgets.scaled(width - 20), 1);
    }
    pane = Widgets.scrolling(Widgets.leftRow(texts), width, LINES * 15 + 2);
  }

  JComponent component() {
    return pane;
  }

  void show(Verdict verdict) {
    show(verdict.sentence(), UIManager.getColor("Label.foreground"));
    warnings.setText(
        verdict.warnings().stream()
            .map(text -> "Warning: " + text)
            .collect(Collectors.joining("\n")));
    warnings.setVisible(!verdict.warnings().isEmpty());
    remarks.setText(String.join(" ", verdict.remarks()));
  }

  /** Says something, and leaves the warnings. */
  void say(String text) {
    show(text, UIManager.getColor("Label.foreground"));
  }

  void object(String reason) {
    show(reason, Widgets.ERROR);
    warnings.setText("");
    remarks.setText("");
  }

  private void show(String text, Color colour) {
    sentence.setForeground(colour);
    sentence.setText(text);
  }
}
